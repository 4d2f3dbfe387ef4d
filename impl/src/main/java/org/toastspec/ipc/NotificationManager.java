package org.toastspec.ipc;

import org.jspecify.annotations.Nullable;
import org.toastspec.os.Endpoint;

/** What apps and SystemUI may ask of the notification service. */
public interface NotificationManager {
  /** The duration that asks for a long turn. Any other value is short. */
  int LENGTH_LONG = 1;

  /**
   * Asks for a turn on the screen, and says whether the request was taken.
   *
   * @param text the text for SystemUI to draw, or null if the app draws the toast
   */
  boolean enqueueToast(
      @Nullable String pkg, @Nullable Endpoint callback, @Nullable String text, int duration);

  void cancelToast(@Nullable String pkg, @Nullable Endpoint callback);

  /** Says that the toast's window is gone, so that its token can go too. */
  void finishToken(String pkg, Endpoint callback);
}
