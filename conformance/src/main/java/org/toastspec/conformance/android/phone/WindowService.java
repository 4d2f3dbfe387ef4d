package org.toastspec.conformance.android.phone;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.android.loader.Framework;
import org.toastspec.conformance.android.loader.Hollow;
import org.toastspec.conformance.android.loader.Invocation;
import org.toastspec.conformance.android.loader.Slot;
import org.toastspec.conformance.android.wms.WindowToken;
import org.toastspec.conformance.android.wms.Wms;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.State;

/**
 * Carries calls from NMS and from each process to the real WMS, as Binder would, and reads the
 * screen from its replies. It decides one thing itself: WMS has no activities here, so the dialog
 * of a live activity is kept out of it.
 */
final class WindowService {
  private static final int TYPE_APPLICATION = 2;
  private static final int TYPE_TOAST = 2005;
  private static final int TYPE_SYSTEM_OVERLAY = 2006;
  private static final int TYPE_APPLICATION_OVERLAY = 2038;
  private static final int FLAG_NOT_FOCUSABLE = 8;
  private static final String PARAMS = "android.view.WindowManager$LayoutParams";

  final Slot type;
  final Slot token;
  final Object activityToken;

  private final Framework framework;
  private final Wms wms;
  private final Loopers clock;
  private final Journal journal;
  private final Slot flags;
  private final List<Slot> numbersOfParams;
  private final Map<String, Proc> activityDialogs = new HashMap<>();

  /** When the limit runs out on each toast on the screen that has one, in the order of arming. */
  private final Map<String, Long> due = new LinkedHashMap<>();

  private Wms.Contents contents = Wms.Contents.EMPTY;
  private Map<String, Wms.Window> onScreen = Map.of();
  private String fading = "";
  private int tokensSeen;

  WindowService(Framework framework, Wms wms, Loopers clock, Journal journal) {
    this.framework = framework;
    this.wms = wms;
    this.clock = clock;
    this.journal = journal;
    type = framework.field(PARAMS, "type");
    token = framework.field(PARAMS, "token");
    flags = framework.field(PARAMS, "flags");
    numbersOfParams =
        framework.fields(PARAMS).stream()
            .filter(field -> field.type() == int.class || field.type() == long.class)
            .toList();
    activityToken = framework.hollow("android.os.Binder", WindowToken.ACTIVITY);
    framework.upon(
        "WindowManagerInternal.addWindowToken",
        call -> {
          ((Hollow) call.object(0)).standFor(new WindowToken(++tokensSeen));
          forward("addWindowToken", call);
        });
    framework.upon(
        "WindowManagerInternal.removeWindowToken", call -> forward("removeWindowToken", call));
  }

  void reset() {
    wms.reset();
    activityDialogs.clear();
    due.clear();
    contents = Wms.Contents.EMPTY;
    onScreen = Map.of();
    fading = "";
    tokensSeen = 0;
  }

  /** A dialog takes no focus here, since the cast says which apps have it. */
  Object newDialogParams(boolean isSystemWindow) {
    Object params = framework.hollow(PARAMS);
    int overlay = framework.api() < Api.OREO ? TYPE_SYSTEM_OVERLAY : TYPE_APPLICATION_OVERLAY;
    type.set(params, isSystemWindow ? overlay : TYPE_APPLICATION);
    flags.set(params, FLAG_NOT_FOCUSABLE);
    return params;
  }

  /** Asks for a window, and returns 0 or WMS's code of refusal. */
  int add(Proc owner, String name, Object params) {
    if (token.find(params) == activityToken && owner.hasActivity) {
      activityDialogs.put(name, owner);
      return 0;
    }
    Map<String, Object> numbers = new HashMap<>();
    for (Slot field : numbersOfParams) {
      if (field.number(params) != 0) {
        numbers.put(field.name(), field.get(params));
      }
    }
    int refusal =
        call(
            new Wms.AddWindow(
                clientOf(owner),
                owner.focused,
                name,
                WindowToken.numberOf(token.find(params)),
                numbers));
    if (refusal != 0 && type.number(params) == TYPE_TOAST) {
      journal.saw(refusal == Wms.DUPLICATE_ADD ? "secondWindow" : "badToken", name);
    }
    return refusal;
  }

  void remove(String name) {
    if (activityDialogs.remove(name) == null) {
      call(new Wms.RemoveWindow(name));
    }
  }

  /** Names the toast that SystemUI fades out, or none. WMS holds its window, but it is not seen. */
  void setFading(String toast) {
    fading = toast;
    readScreen();
  }

  void hideTimeout(String toast) {
    call(new Wms.HideTimeout(toast));
  }

  void focusLost(Proc app) {
    call(new Wms.LoseFocus(clientOf(app)));
  }

  void activityFinished(Proc app) {
    activityDialogs.values().removeIf(owner -> owner == app);
  }

  void processDied(Proc app) {
    activityFinished(app);
    call(new Wms.Die(clientOf(app)));
  }

  Set<Integer> tokens() {
    return contents.tokens();
  }

  Stream<State.Window> toasts() {
    return onScreen.values().stream()
        .map(
            window ->
                new State.Window(
                    window.name(),
                    window.revocable() ? window.token() : 0,
                    window.limit(),
                    window.timer().isPresent()));
  }

  Set<String> dialogs() {
    Set<String> names = new HashSet<>(activityDialogs.keySet());
    for (Wms.Window window : contents.windows()) {
      if (window.type() != TYPE_TOAST && window.onScreen()) {
        Journal.addOnce(names, window.name());
      }
    }
    return names;
  }

  Stream<Deadline> deadlines() {
    return due.entrySet().stream()
        .map(
            timer ->
                new Deadline(
                    Action.of(Action.Kind.WINDOW_HIDE_TIMEOUT, timer.getKey()),
                    (int) (timer.getValue() - clock.now())));
  }

  private void forward(String method, Invocation call) {
    List<@Nullable Object> arguments = Arrays.asList(call.arguments());
    call(
        new Wms.TokenCall(
            method, WindowToken.numberOf(call.object(0)), arguments.subList(1, arguments.size())));
  }

  private int call(Wms.Request request) {
    Wms.Reply reply = wms.call(request);
    reply.log().forEach(line -> journal.log(line.level(), line.tag(), line.message()));
    contents = reply.after();
    readScreen();
    return reply.refusal();
  }

  private void readScreen() {
    Map<String, Wms.Window> before = onScreen;
    onScreen = new LinkedHashMap<>();
    for (Wms.Window window : contents.windows()) {
      if (window.type() == TYPE_TOAST && window.onScreen() && !window.name().equals(fading)) {
        onScreen.put(window.name(), window);
      }
    }
    for (String toast : before.keySet()) {
      if (!onScreen.containsKey(toast)) {
        due.remove(toast);
        journal.saw("removed", toast);
      }
    }
    onScreen.forEach(
        (toast, window) -> {
          if (!before.containsKey(toast)) {
            journal.saw("added", toast);
          }
          if (window.timer().isPresent()) {
            due.putIfAbsent(toast, clock.now() + window.timer().getAsInt());
          } else {
            due.remove(toast);
          }
        });
  }

  /** The system holds every permission. */
  private static Wms.Client clientOf(Proc process) {
    return new Wms.Client(
        process.name, process.spec.target(), process.spec.overlay() || process.spec.system());
  }
}
