package org.toastspec.design;

/** The values of the decisions that are more than a yes or a no. */
public final class Choices {
  private Choices() {}

  /** When an app whose notifications are off loses its toasts. */
  public enum SuppressMuted {
    ALWAYS,
    IN_BACKGROUND
  }

  /** When a background app's custom toast is blocked. */
  public enum BackgroundBlock {
    NONE,
    ON_ENQUEUE,
    ON_ENQUEUE_AND_TURN
  }

  /** Whether a package's new toast takes its old one's record. */
  public enum Takeover {
    NONE,
    SILENT,
    HIDE_OLD
  }

  /** Which apps need a token for a toast window. */
  public enum Tokens {
    NONE,
    NEW_TARGETS,
    EVERY_APP
  }

  /** Whether ending a record arms a timer that revokes its token. */
  public enum KillTimer {
    NONE,
    KEEPS_TIMEOUT,
    REPLACES_TIMEOUT
  }

  /** How {@code cancel()} reaches the service. */
  public enum Cancel {
    DIRECT,
    POSTED
  }

  /** When the {@code TN} forgets the view that it is to show. */
  public enum ClearNextView {
    ON_HIDE,
    ON_HIDE_OR_REFUSAL,
    NEVER
  }

  /** What becomes of {@code BadTokenException}. */
  public enum BadToken {
    CRASH,
    IGNORE,
    LOG
  }

  /** When the shown callback fires. */
  public enum Callbacks {
    NONE,
    ON_SUCCESS,
    ALWAYS
  }
}
