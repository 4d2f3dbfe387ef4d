package org.toastspec.ipc;

import org.jspecify.annotations.Nullable;
import org.toastspec.os.Endpoint;
import org.toastspec.os.Token;

/** What the notification service may ask of SystemUI. Both calls are one-way. */
public interface StatusBar {
  void showToast(TextToast toast);

  void hideToast(Endpoint callback);

  /** All that SystemUI needs to draw a toast for an app. */
  record TextToast(
      String pkg, Endpoint callback, String text, @Nullable Token token, int duration) {}
}
