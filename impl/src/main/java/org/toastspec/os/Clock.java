package org.toastspec.os;

/** The port for timers. */
public interface Clock {
  /** Runs a task after a delay in milliseconds, unless it is cancelled first. */
  Alarm schedule(Purpose purpose, int delay, Runnable task);

  /** An armed timer. */
  interface Alarm {
    Purpose purpose();

    /** The milliseconds for which it was armed. */
    int delay();

    /** Disarms the timer, if it has not fired. */
    void cancel();
  }

  /** The kinds of timer. */
  enum Kind {
    TIMEOUT,
    KILL_TOKEN,
    WINDOW_HIDE,
    FADE
  }

  /**
   * What a timer is for.
   *
   * @param recordId the record's number, or 0 for a timer of a window's
   */
  record Purpose(Kind kind, String toast, int recordId) {}
}
