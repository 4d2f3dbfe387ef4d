package org.toastspec.conformance.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.app.Toast;
import org.toastspec.app.View;
import org.toastspec.app.WindowManagerGlobal;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.driver.State;
import org.toastspec.design.Decision;
import org.toastspec.device.App;
import org.toastspec.device.Phone;
import org.toastspec.device.VirtualClock;
import org.toastspec.ipc.LayoutParams;
import org.toastspec.ipc.StatusBar;
import org.toastspec.os.Clock;
import org.toastspec.os.Endpoint;
import org.toastspec.os.Message;
import org.toastspec.os.Token;
import org.toastspec.os.What;
import org.toastspec.server.WindowManagerService;

/** Reads the spec's variables out of the Java implementation's dumps. */
final class StateReader {
  private static final List<String> WHATS = Stream.of(What.values()).map(Decision::spell).toList();
  private static final List<String> ROOTS =
      Stream.of(WindowManagerGlobal.Registration.values()).map(Decision::spell).toList();

  private final Stage stage;
  private final Phone phone;

  StateReader(Stage stage) {
    this.stage = stage;
    this.phone = stage.phone.phone();
  }

  State read() {
    Set<String> important = new HashSet<>();
    Set<String> overQuota = new HashSet<>();
    Map<String, State.Life> process = new HashMap<>();
    Map<String, List<State.Call>> looper = new HashMap<>();
    stage.apps.forEach(
        (name, app) -> {
          if (app.process().isImportant()) {
            important.add(name);
          }
          if (!stage.quota.isWithinQuota(name)) {
            overQuota.add(name);
          }
          process.put(
              name,
              new State.Life(
                  app.process().isAlive(),
                  app.process().hasFocus(),
                  app.hasActivity(),
                  app.looper().isLooping()));
          looper.put(
              name,
              each(
                  app.looper().dump(),
                  message ->
                      call(message.what(), message.target().name(), (Token) message.payload())));
        });
    Map<String, List<State.Call>> transit = new HashMap<>();
    Map<String, State.Client> client = new HashMap<>();
    for (String toast : stage.cast.toasts().keySet()) {
      transit.put(
          toast,
          each(stage.phone.binder().dump(toast), call -> call(call.what(), toast, call.token())));
      client.put(toast, client(toast));
    }
    return new State(
        each(
            phone.notifications().dump(),
            entry -> new State.Queued(entry.id(), entry.toast(), isLong(entry.duration()))),
        phone.notifications().issued(),
        timers(),
        important,
        overQuota,
        tokens(),
        windows(),
        dialogs(),
        transit,
        process,
        looper,
        client,
        new State.TextDrawer(
            each(phone.systemUiLooper().dump(), StateReader::order),
            phone.systemUi().dumpCurrent().orElse("")));
  }

  private Set<State.Timer> timers() {
    Set<State.Timer> timers = new HashSet<>();
    for (VirtualClock.Timer timer : stage.phone.clocks().get(0).armed()) {
      Clock.Purpose purpose = timer.purpose();
      Journal.addOnce(
          timers,
          new State.Timer(
              purpose.kind() == Clock.Kind.TIMEOUT ? "timeout" : "kill",
              purpose.toast(),
              purpose.recordId(),
              timer.delay()));
    }
    return timers;
  }

  private Set<Integer> tokens() {
    Set<Integer> tokens = new HashSet<>();
    phone.windowManager().dumpTokens().forEach(token -> Journal.addOnce(tokens, token.number()));
    return tokens;
  }

  private Set<State.Window> windows() {
    Set<State.Window> windows = new HashSet<>();
    for (WindowManagerService.Entry window : phone.windowManager().dump()) {
      if (window.type() == LayoutParams.TYPE_TOAST) {
        Journal.addOnce(
            windows,
            new State.Window(
                window.name(), number(window.token()), window.limit(), window.timed()));
      }
    }
    return windows;
  }

  Set<String> dialogs() {
    Set<String> dialogs = new HashSet<>();
    for (WindowManagerService.Entry window : phone.windowManager().dump()) {
      if (window.type() != LayoutParams.TYPE_TOAST) {
        Journal.addOnce(dialogs, window.name());
      }
    }
    return dialogs;
  }

  private State.Client client(String name) {
    App app = stage.ownerOf(name);
    if (!app.process().isAlive()) {
      return State.Client.GONE;
    }
    Toast toast = stage.toast(name);
    Toast.Dump dump = toast.dump();
    View view = toast.getView();
    return new State.Client(
        isLong(dump.duration()),
        isLong(dump.tnDuration()),
        dump.nextView(),
        dump.view(),
        view == null ? "none" : ROOTS.get(app.views().registrationOf(view).ordinal()));
  }

  private static State.Order order(Message message) {
    if (message.payload() instanceof StatusBar.TextToast toast) {
      return new State.Order(
          "show", toast.callback().name(), number(toast.token()), isLong(toast.duration()));
    }
    return new State.Order(
        "hide", ((Endpoint) Objects.requireNonNull(message.payload())).name(), 0, false);
  }

  private static State.Call call(What what, String toast, @Nullable Token token) {
    return new State.Call(WHATS.get(what.ordinal()), toast, number(token));
  }

  private static int number(@Nullable Token token) {
    return token == null ? 0 : token.number();
  }

  private static boolean isLong(int duration) {
    return duration == Toast.LENGTH_LONG;
  }

  private static <A, B> List<B> each(List<A> items, Function<A, B> convert) {
    List<B> converted = new ArrayList<>(items.size());
    for (A item : items) {
      converted.add(convert.apply(item));
    }
    return converted;
  }
}
