package org.toastspec.app;

import org.toastspec.ipc.LayoutParams;

/** The workaround that swallows {@link BadTokenException} around {@code addView}. */
public final class SafeWindowManager implements WindowManager {
  private final WindowManager unsafe;

  private SafeWindowManager(WindowManager unsafe) {
    this.unsafe = unsafe;
  }

  /** A context in which to make toasts that never throw for their token. */
  public static Context wrap(Context context) {
    return new Context(
        context.services(),
        context.process(),
        new SafeWindowManager(context.windowManager()),
        context.activityToken());
  }

  @Override
  public void addView(View view, LayoutParams params) {
    try {
      unsafe.addView(view, params);
    } catch (BadTokenException swallowed) {
      // The caller goes on as if it had its window.
    }
  }

  @Override
  public void removeView(View view) {
    unsafe.removeView(view);
  }

  @Override
  public void removeViewImmediate(View view) {
    unsafe.removeViewImmediate(view);
  }
}
