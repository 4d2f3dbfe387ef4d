package org.toastspec.app;

/** The window manager service refused a window. */
public final class BadTokenException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadTokenException(String why) {
    // No stack trace: a replay makes a great many of these, and the trace never varies.
    super("Unable to add window " + why, null, false, false);
  }
}
