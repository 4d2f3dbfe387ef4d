package org.toastspec.conformance.android.phone;

import java.util.Map;
import java.util.regex.Pattern;
import org.toastspec.conformance.android.loader.Answer;
import org.toastspec.conformance.android.loader.Framework;
import org.toastspec.conformance.android.wms.Wms;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.driver.Cast;

/** The parties of one phone, wired together, and what may befall an app on it. */
final class Handset {
  /** A record prints its address, process and user, which differ from run to run. */
  private static final Pattern RECORD =
      Pattern.compile("ToastRecord\\{\\w+ \\d+:(\\S+)/\\w+ (isSystemToast=\\w+ token=(\\S+))");

  final Journal journal = new Journal();
  final Processes processes;
  final Loopers loopers;
  final Transit transit;
  final WindowService windows;
  final Notifications notifications;
  final StatusBar statusBar;
  final AppMessages messages;
  final Toasts toasts;
  final Dialogs dialogs;
  private final Contexts contexts;
  private final Views views;
  Cast cast = new Cast(Map.of(), Map.of(), Map.of());

  Handset(Framework framework, Wms wms) {
    Platform.install(framework);
    for (char level : "vdiwe".toCharArray()) {
      Answer log =
          call -> {
            journal.log(
                Character.toUpperCase(level),
                call.text(0),
                RECORD.matcher(call.text(1)).replaceFirst("ToastRecord{$3 pid:$1/uid $2"));
            if (call.arguments().length > 2) {
              journal.log(Character.toUpperCase(level), call.text(0), call.text(2));
            }
            return 0;
          };
      framework.on("Log." + level, log);
      framework.on("Slog." + level, log);
    }
    processes = new Processes(framework);
    loopers = new Loopers(framework, processes);
    transit = new Transit(framework, processes);
    windows = new WindowService(framework, wms, loopers, journal);
    contexts = new Contexts(framework, processes, windows);
    views = new Views(framework, loopers, contexts, windows, journal);
    notifications = new Notifications(framework, processes, loopers, contexts, journal);
    Proxies proxies = new Proxies(framework, processes, transit, notifications::binder, journal);
    statusBar = new StatusBar(framework, processes, loopers, contexts, windows, proxies, journal);
    messages = new AppMessages(loopers, transit, journal);
    SafeHandlers safeHandlers = new SafeHandlers(framework, loopers, contexts);
    toasts = new Toasts(framework, processes, contexts, views, messages, safeHandlers, journal);
    dialogs = new Dialogs(contexts, views, windows);
    reset(cast);
  }

  void reset(Cast newCast) {
    cast = newCast;
    processes.reset(cast.apps());
    loopers.reset();
    transit.reset();
    windows.reset();
    contexts.reset();
    views.reset();
    notifications.reset();
    statusBar.reset();
    messages.reset();
    toasts.reset(cast);
    dialogs.reset();
    journal.beginStep();
  }

  Proc ownerOfDialog(String dialog) {
    return processes.app(cast.dialog(dialog).app());
  }

  void showDialog(String name) {
    Proc app = ownerOfDialog(name);
    onMainThread(app, () -> dialogs.show(name, cast.dialog(name).kind(), app));
  }

  void dismissDialog(String name) {
    Proc app = ownerOfDialog(name);
    onMainThread(app, () -> dialogs.dismiss(name, app));
  }

  void dispatchMessage(Proc app) {
    Loopers.Waiting first = loopers.waitingIn(app).iterator().next();
    onMainThread(app, () -> loopers.dispatch(app, first));
  }

  void loseFocus(Proc app) {
    if (app.focused) {
      app.focused = false;
      windows.focusLost(app);
    }
  }

  void finishActivity(Proc app) {
    loseFocus(app);
    app.hasActivity = false;
    windows.activityFinished(app);
  }

  /** Ends a process. NMS is not told. */
  void kill(Proc app) {
    app.alive = false;
    app.hasActivity = false;
    app.focused = false;
    loopers.quit(app);
    transit.processDied(app);
    windows.processDied(app);
  }

  /** An exception that reaches the top of the main thread kills the app. */
  private void onMainThread(Proc app, Runnable code) {
    try {
      processes.run(app, code);
    } catch (RuntimeException uncaught) {
      journal.crashed(app.name, uncaught.getClass().getName(), uncaught.getMessage());
      kill(app);
    }
  }
}
