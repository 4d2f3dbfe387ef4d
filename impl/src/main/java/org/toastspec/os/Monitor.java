package org.toastspec.os;

/** The port for what an onlooker can see: the log, and the moments that matter to a toast. */
public interface Monitor {
  /** Sees nothing. */
  Monitor NONE = new Monitor() {};

  /** A line for logcat, with its level as one letter. */
  default void log(char level, String tag, String message) {}

  /** Something happened to the named toast. */
  default void saw(Moment moment, String toast) {}

  /** An exception that nothing caught has killed an app. */
  default void crashed(String packageName, RuntimeException exception) {}

  /** The moments that leave no line in the log. */
  enum Moment {
    /** Its window came on the screen. */
    ADDED,
    /** Its window left the screen. */
    REMOVED,
    /** Its window was refused for want of a token. */
    BAD_TOKEN,
    /** Its window was refused as the second of an app without focus. */
    SECOND_WINDOW,
    /** Its timeout was armed. */
    ARMED,
    /** The accessibility event was sent. */
    ANNOUNCED,
    /** The shown callback was set on its way. */
    REPORTED_SHOWN,
    /** The drawer set the failed callback on its way. */
    REPORTED_FAILED
  }
}
