package org.toastspec.app;

import org.toastspec.ipc.LayoutParams;

/** A window that the app shows and dismisses itself, with no queue and no second hop. */
public final class Dialog {
  private final Context context;
  private final View view;
  private final LayoutParams params = new LayoutParams();

  /** Makes a dialog that will show with the context's activity token, if it has one. */
  public Dialog(Context context, String title) {
    this.context = context;
    this.view = new View(title);
    params.token = context.activityToken();
  }

  /** Makes this a system window, which needs a permission in place of a token. */
  public void makeSystemWindow() {
    params.type = LayoutParams.TYPE_SYSTEM_OVERLAY;
    params.token = null;
  }

  /**
   * Shows the dialog, unless it is showing.
   *
   * @throws BadTokenException if it has neither a live activity nor the permission
   */
  public void show() {
    if (!view.hasParent()) {
      context.windowManager().addView(view, params);
    }
  }

  public void dismiss() {
    if (view.hasParent()) {
      context.windowManager().removeViewImmediate(view);
    }
  }
}
