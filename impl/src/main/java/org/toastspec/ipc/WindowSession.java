package org.toastspec.ipc;

import org.toastspec.os.ProcessState;

/** What a process may ask of the window manager. */
public interface WindowSession {
  /**
   * Asks for a window.
   *
   * @param key any object, by which the caller can remove the window
   * @param name what the window shows
   */
  Result addWindow(ProcessState caller, Object key, String name, LayoutParams params);

  /** Removes a window, if it is still there. */
  void removeWindow(Object key);

  /** The window manager's answer. */
  enum Result {
    OKAY,
    BAD_TOKEN,
    DUPLICATE,
    PERMISSION_DENIED
  }
}
