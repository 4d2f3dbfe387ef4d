package org.toastspec.conformance.android.phone;

import org.toastspec.conformance.android.loader.Code;
import org.toastspec.conformance.android.loader.Framework;

/** The workaround that puts a handler of the app's own in front of a TN's. */
final class SafeHandlers {
  private final Framework framework;
  private final Loopers loopers;
  private final Code newHandler;

  SafeHandlers(Framework framework, Loopers loopers, Contexts contexts) {
    this.framework = framework;
    this.loopers = loopers;
    newHandler =
        framework.method(
            Loopers.HANDLER, "<init>(Landroid/os/Looper;Landroid/os/Handler$Callback;)");
    Code handleMessage = framework.method(Loopers.HANDLER, "handleMessage");
    framework.on(
        "Handler$Callback.handleMessage",
        call -> {
          contexts.swallowBadToken(
              () -> handleMessage.call(call.self(Object.class), call.object(0)));
          return true;
        });
  }

  /** A handler that passes its messages on to another, and swallows a {@code BadTokenException}. */
  Object around(Object unsafe, Proc app) {
    return newHandler.make(
        loopers.looperOf(app), framework.hollow(Loopers.HANDLER + "$Callback", unsafe));
  }
}
