package org.toastspec.app;

import org.toastspec.ipc.LayoutParams;

/** The port through which a process puts views on the screen. */
public interface WindowManager {
  /**
   * Puts a view in a new window.
   *
   * @throws BadTokenException if the window is refused
   * @throws IllegalStateException if the view is registered already
   */
  void addView(View view, LayoutParams params);

  /** Takes the view's window away with a later looper message. */
  void removeView(View view);

  void removeViewImmediate(View view);
}
