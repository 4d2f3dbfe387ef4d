package org.toastspec.device;

import java.util.concurrent.Executor;
import org.toastspec.app.Context;
import org.toastspec.app.Dialog;
import org.toastspec.app.Services;
import org.toastspec.app.WindowManagerGlobal;
import org.toastspec.os.Binder;
import org.toastspec.os.Looper;
import org.toastspec.os.ProcessState;
import org.toastspec.os.Token;
import org.toastspec.server.WindowManagerService;

/** A running app: its process, its main looper and its activity, and what may befall them. */
public final class App {
  private final WindowManagerService windowManager;
  private final Binder binder;
  private final ProcessState process;
  private final Token activityToken = new Token(0);
  private final Looper looper = new Looper(this::crash);
  private final WindowManagerGlobal views;
  private final Context context;
  private final Executor dying;

  App(
      Services services,
      WindowManagerService windowManager,
      Binder binder,
      ProcessState process,
      Executor dying) {
    this.dying = dying;
    this.windowManager = windowManager;
    this.binder = binder;
    this.process = process;
    this.views =
        new WindowManagerGlobal(services.design(), process, windowManager, services.monitor());
    this.context = new Context(services, process, views, activityToken);
    windowManager.addActivityToken(activityToken);
  }

  /** The activity's context. */
  public Context context() {
    return context;
  }

  public Looper looper() {
    return looper;
  }

  public ProcessState process() {
    return process;
  }

  public WindowManagerGlobal views() {
    return views;
  }

  public boolean hasActivity() {
    return windowManager.hasActivityToken(activityToken);
  }

  /** Shows a dialog from the main thread, where a refusal is a crash. */
  public void showDialog(Dialog dialog) {
    looper.run(dialog::show);
  }

  public void dismissDialog(Dialog dialog) {
    looper.run(dialog::dismiss);
  }

  public void gainFocus() {
    process.setFocused(true);
  }

  public void loseFocus() {
    process.setFocused(false);
    windowManager.focusLost(process);
  }

  /** Ends the activity. Its dialogs go with it; toasts do not. */
  public void finishActivity() {
    loseFocus();
    dropActivityToken();
  }

  /** Ends the process. The window manager notices at once; the notification service does not. */
  public void kill() {
    process.die();
    looper.quit();
    binder.processDied(process);
    windowManager.processDied(process);
    dropActivityToken();
  }

  private void dropActivityToken() {
    if (hasActivity()) {
      windowManager.removeWindowToken(activityToken);
    }
  }

  private void crash(RuntimeException uncaught) {
    context.services().monitor().crashed(context.getPackageName(), uncaught);
    dying.execute(this::kill);
  }
}
