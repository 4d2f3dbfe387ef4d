package org.toastspec.conformance.android.phone;

import java.util.Map;
import org.toastspec.conformance.android.loader.Answer;
import org.toastspec.conformance.android.loader.Framework;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.driver.Cast;

/** The parties of one phone, wired together, and what may befall an app on it. */
final class Handset {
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

  Handset(Framework framework) {
    Platform.install(framework);
    for (char level : "vdiwe".toCharArray()) {
      Answer log =
          call -> {
            journal.log(Character.toUpperCase(level), call.text(0), call.text(1));
            return 0;
          };
      framework.on("Log." + level, log);
      framework.on("Slog." + level, log);
    }
    processes = new Processes(framework);
    loopers = new Loopers(framework, processes);
    transit = new Transit(framework, processes);
    windows = new WindowService(framework, loopers, journal);
    contexts = new Contexts(framework, processes, windows);
    views = new Views(framework, loopers, contexts, windows, journal);
    notifications = new Notifications(framework, processes, loopers, contexts, journal);
    Proxies proxies = new Proxies(framework, processes, transit, notifications::binder, journal);
    statusBar = new StatusBar(framework, processes, contexts, proxies, journal);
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
    windows.reset(processes.apps());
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
    app.focused = false;
    windows.focusLost(app);
  }

  void finishActivity(Proc app) {
    loseFocus(app);
    windows.activityFinished(app);
  }

  /** Ends a process. NMS is not told. */
  void kill(Proc app) {
    app.alive = false;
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
      String name = uncaught.getClass().getSimpleName();
      journal.log(
          'E', "AndroidRuntime", "FATAL EXCEPTION: main " + name + ": " + uncaught.getMessage());
      journal.saw(name, app.name);
      kill(app);
    }
  }
}
