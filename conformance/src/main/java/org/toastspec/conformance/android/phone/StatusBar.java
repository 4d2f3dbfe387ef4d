package org.toastspec.conformance.android.phone;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.android.loader.Code;
import org.toastspec.conformance.android.loader.Framework;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.driver.State;

/**
 * Stands in for SystemUI, which is not in the jar. It keeps one text toast at a time, and draws it
 * with the release's real {@code ToastPresenter}.
 */
final class StatusBar {
  private static final String PRESENTER = "android.widget.ToastPresenter";

  private final Processes processes;
  private final Journal journal;
  private final Deque<Command> inbox = new ArrayDeque<>();
  private @Nullable Showing current;

  private record Command(State.Order order, Runnable handle) {}

  private record Showing(ToastId toast, Runnable hide) {}

  StatusBar(
      Framework framework,
      Processes processes,
      Contexts contexts,
      Proxies proxies,
      Journal journal) {
    this.processes = processes;
    this.journal = journal;
    if (framework.api() < Api.R) {
      return;
    }
    Code newPresenter = framework.method(PRESENTER, "<init>");
    Code newView = framework.method(PRESENTER, "getTextToastView");
    Code show =
        framework.method(
            PRESENTER,
            "show(Landroid/view/View;Landroid/os/IBinder;Landroid/os/IBinder;IIIIFFLandroid/app/ITransientNotificationCallback;)");
    Code hide = framework.method(PRESENTER, "hide");
    framework.upon(
        "StatusBarManagerInternal.showToast",
        call -> {
          String pkg = call.text(1);
          Object token = call.object(2);
          Object text = call.object(3);
          Object windowToken = call.object(4);
          int duration = call.number(5);
          Object callback = call.object(6);
          ToastId toast = ToastId.of(token);
          State.Order order =
              new State.Order(
                  "show",
                  toast.name(),
                  WindowService.numberOf(windowToken),
                  Toasts.isLong(duration));
          Runnable draw =
              () -> {
                hideCurrent();
                Object context = contexts.of(processes.systemUi);
                Object presenter = newPresenter.make(context, null, proxies.manager, pkg);
                current = new Showing(toast, () -> hide.call(presenter, callback));
                Object view = newView.make(context, text);
                show.call(presenter, view, token, windowToken, duration, 0, 0, 0, 0f, 0f, callback);
              };
          inbox.addLast(new Command(order, draw));
        });
    framework.upon(
        "StatusBarManagerInternal.hideToast",
        call -> {
          ToastId toast = ToastId.of(call.object(1));
          inbox.addLast(
              new Command(new State.Order("hide", toast.name(), 0, false), () -> hide(toast)));
        });
  }

  void reset() {
    inbox.clear();
    current = null;
  }

  boolean hasCommand() {
    return !inbox.isEmpty();
  }

  void handleCommand() {
    processes.run(processes.systemUi, inbox.removeFirst().handle);
  }

  Stream<State.Order> orders() {
    return inbox.stream().map(Command::order);
  }

  String currentToast() {
    return current == null ? "" : current.toast.name();
  }

  private void hide(ToastId toast) {
    if (current != null && current.toast.equals(toast)) {
      hideCurrent();
    } else {
      journal.log('W', "ToastUI", "Attempt to hide non-current toast from package " + toast.app());
    }
  }

  private void hideCurrent() {
    if (current != null) {
      current.hide.run();
      current = null;
    }
  }
}
