package org.toastspec.conformance.android.phone;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.android.loader.Framework;
import org.toastspec.conformance.android.loader.Hollow;
import org.toastspec.conformance.android.loader.Slot;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.State;

/** Stands in for WMS. It knows the release by its API level alone. */
final class WindowService {
  static final int TYPE_APPLICATION = 2;
  static final int TYPE_TOAST = 2005;
  static final int TYPE_SYSTEM_OVERLAY = 2006;
  private static final String PARAMS = "android.view.WindowManager$LayoutParams";
  private static final String TAG = "WindowManager";

  final Slot type;
  final Slot token;

  private final Framework framework;
  private final Loopers clock;
  private final Journal journal;
  private final @Nullable Slot hideTimeout;
  private final Set<Object> toastTokens = new HashSet<>();
  private final Map<Proc, Object> activityTokens = new HashMap<>();
  private final Set<Window> windows = new LinkedHashSet<>();
  private int tokensSeen;
  private long timersArmed;

  /** What a toast's token stands for: its place among those that NMS has registered. */
  private record Numbered(int number) {
    @Override
    public String toString() {
      return "token " + number;
    }
  }

  /** A window, with what its real {@code LayoutParams} said when it was added. */
  final class Window {
    final Proc owner;
    final String name;
    final int kind;
    final @Nullable Object permit;
    final int limit;
    boolean timed;
    private long due;
    private long order;

    Window(Proc owner, String name, Object params) {
      this.owner = owner;
      this.name = name;
      kind = type.number(params);
      permit = token.find(params);
      limit = hideTimeout == null ? 0 : hideTimeout.number(params);
    }

    State.Window read() {
      return new State.Window(name, numberOf(permit), limit, timed);
    }

    Deadline deadline() {
      return new Deadline(
          Action.of(Action.Kind.WINDOW_HIDE_TIMEOUT, name), (int) (due - clock.now()));
    }
  }

  WindowService(Framework framework, Loopers clock, Journal journal) {
    this.framework = framework;
    this.clock = clock;
    this.journal = journal;
    type = framework.field(PARAMS, "type");
    token = framework.field(PARAMS, "token");
    hideTimeout = policesToasts() ? framework.field(PARAMS, "hideTimeoutMilliseconds") : null;
    framework.upon(
        "WindowManagerInternal.addWindowToken",
        call -> {
          ((Hollow) call.object(0)).standFor(new Numbered(++tokensSeen));
          toastTokens.add(call.object(0));
        });
    framework.upon(
        "WindowManagerInternal.removeWindowToken",
        call -> {
          toastTokens.remove(call.object(0));
          removeAll(window -> window.permit == call.object(0));
        });
  }

  void reset(Collection<Proc> apps) {
    toastTokens.clear();
    activityTokens.clear();
    windows.clear();
    tokensSeen = 0;
    apps.forEach(app -> activityTokens.put(app, framework.hollow("android.os.Binder")));
  }

  /** Whether this release has toast tokens, time limits and the one-window rule. */
  private boolean policesToasts() {
    return framework.api() >= Api.NOUGAT_MR1;
  }

  static int numberOf(@Nullable Object toastToken) {
    return toastToken == null ? 0 : Hollow.meaningOf(toastToken, Numbered.class).number;
  }

  Object newParams(int windowType) {
    Object params = framework.hollow(PARAMS);
    type.set(params, windowType);
    return params;
  }

  /** Puts a window on the screen, or says why not. */
  Optional<String> add(Window window) {
    Optional<String> refusal =
        window.kind == TYPE_TOAST ? refuseToast(window) : refuseOther(window);
    if (refusal.isEmpty()) {
      windows.add(window);
      if (window.kind == TYPE_TOAST) {
        journal.saw("added", window.name);
        if (window.owner.spec.target() >= Api.OREO || !window.owner.focused) {
          startTimer(window);
        }
      }
    }
    return refusal;
  }

  private Optional<String> refuseToast(Window window) {
    if (!policesToasts()) {
      return Optional.empty();
    }
    if (window.owner.spec.target() >= Api.OREO && !toastTokens.contains(window.permit)) {
      journal.saw("badToken", window.name);
      journal.log(
          'W',
          TAG,
          "Attempted to add a toast window with unknown token " + window.permit + ".  Aborting.");
      return Optional.of(window.permit + " is not valid");
    }
    if (!window.owner.focused && toasts().anyMatch(other -> other.owner == window.owner)) {
      journal.saw("secondWindow", window.name);
      journal.log('W', TAG, "Adding more than one toast window for UID at a time.");
      return Optional.of("the app has a toast window already");
    }
    return Optional.empty();
  }

  private Optional<String> refuseOther(Window window) {
    if (window.kind == TYPE_APPLICATION) {
      boolean valid = window.permit != null && window.permit == activityTokens.get(window.owner);
      return valid ? Optional.empty() : Optional.of("the token is no running activity's");
    }
    return window.owner.spec.overlay() ? Optional.empty() : Optional.of("permission denied");
  }

  void remove(Window window) {
    if (windows.remove(window) && window.kind == TYPE_TOAST) {
      journal.saw("removed", window.name);
    }
  }

  void hideTimeout(String toast) {
    remove(timed().filter(window -> window.name.equals(toast)).findFirst().orElseThrow());
  }

  void focusLost(Proc app) {
    toasts().filter(window -> window.owner == app).forEach(this::startTimer);
  }

  @Nullable Object activityTokenOf(Proc app) {
    return activityTokens.get(app);
  }

  void activityFinished(Proc app) {
    Object gone = activityTokens.remove(app);
    removeAll(window -> window.kind == TYPE_APPLICATION && window.permit == gone);
  }

  void processDied(Proc app) {
    activityTokens.remove(app);
    removeAll(window -> window.owner == app);
  }

  Collection<Object> toastTokens() {
    return toastTokens;
  }

  Collection<Window> windows() {
    return windows;
  }

  /** The windows whose limit is running, in the order in which it was started. */
  Stream<Window> timed() {
    return toasts()
        .filter(window -> window.timed)
        .sorted(Comparator.comparingLong(window -> window.order));
  }

  Stream<Window> toasts() {
    return windows.stream().filter(window -> window.kind == TYPE_TOAST);
  }

  private void startTimer(Window window) {
    if (policesToasts() && !window.timed) {
      window.timed = true;
      window.due = clock.now() + window.limit;
      window.order = timersArmed++;
    }
  }

  private void removeAll(Predicate<Window> doomed) {
    windows.stream().filter(doomed).toList().forEach(this::remove);
  }
}
