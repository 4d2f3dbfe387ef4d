package org.toastspec.app;

/**
 * The workaround that swallows {@link BadTokenException} on the toast's looper. A {@code try}
 * around {@code show()} cannot, since the throw comes two hops later.
 */
public final class SafeHandler {
  private SafeHandler() {}

  public static void install(Toast toast) {
    toast.tn.handler.wrap(
        unsafe ->
            message -> {
              try {
                unsafe.accept(message);
              } catch (BadTokenException swallowed) {
                // The toast is lost in silence: that is the price of this workaround.
              }
            });
  }
}
