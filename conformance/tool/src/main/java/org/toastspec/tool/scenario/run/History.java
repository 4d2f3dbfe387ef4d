package org.toastspec.tool.scenario.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;

/**
 * The ledger of a run: the history variables of spec/History.tla and spec/TimedHistory.tla. Only
 * this class writes it; properties and causes read it. A step costs no more than the queue is long,
 * however many toasts there are.
 */
final class History {
  /** Long ago, but not so long that subtracting it overflows. */
  static final long NEVER = Long.MIN_VALUE / 2;

  private static final int GRACE = 1000;
  private static final int SHORT = 2000;
  private static final int LONG = 3500;

  /** Steps in which NMS does nothing to its queue. */
  private static final Set<Kind> AWAY_FROM_NMS = EnumSet.of(Kind.ELAPSE, Kind.DELIVER);

  private final CastRules rules;
  private final Map<String, ToastHistory> toasts = new LinkedHashMap<>();
  private final Set<String> dead = new HashSet<>();
  private final Outcomes outcomes;
  private final Map<ToastHistory, Long> screen = new LinkedHashMap<>();
  private final Map<ToastHistory, Long> screenView = Collections.unmodifiableMap(screen);
  private long now;
  private List<State.Queued> queue = List.of();
  private long turnBegan;

  // Of the last step.
  private List<State.Queued> queueBefore = List.of();
  private boolean queueChanged;
  private @Nullable String died;
  private @Nullable ToastHistory newTurn;
  private final List<Departure> departures = new ArrayList<>();
  private final List<ToastHistory> overstayed = new ArrayList<>();

  /** What is remembered of one toast. Times are absolute, so none needs a tick. */
  static final class ToastHistory {
    private final String name;
    private final String app;
    private final int index;
    private boolean drawn;
    private long dueAt;
    private long endedAt = NEVER;

    private ToastHistory(String name, String app, int index) {
      this.name = name;
      this.app = app;
      this.index = index;
    }

    String name() {
      return name;
    }

    String app() {
      return app;
    }

    /** Its place among the toasts met so far, by which a reader can keep notes of its own. */
    int index() {
      return index;
    }

    /** When its promised time on the screen ends. */
    long dueAt() {
      return dueAt;
    }

    boolean hasEndedATurn() {
      return endedAt != NEVER;
    }
  }

  /**
   * A window that left the screen.
   *
   * @param isCutShort whether it left before its time, with no cancel and no death to excuse that
   * @param isFlash whether it had only just come, with no such excuse, and was promised nothing
   */
  record Departure(ToastHistory toast, long came, boolean isCutShort, boolean isFlash) {}

  History(CastRules rules) {
    this.rules = rules;
    this.outcomes = new Outcomes(rules, this);
  }

  ToastHistory toast(String name) {
    return toasts.computeIfAbsent(
        name, unseen -> new ToastHistory(name, rules.owner(name), toasts.size()));
  }

  Collection<ToastHistory> toasts() {
    return toasts.values();
  }

  Outcomes outcomes() {
    return outcomes;
  }

  /** The windows on the screen, each with the time at which it came. */
  Map<ToastHistory, Long> screen() {
    return screenView;
  }

  long now() {
    return now;
  }

  List<State.Queued> queue() {
    return queue;
  }

  long turnBegan() {
    return turnBegan;
  }

  List<State.Queued> queueBefore() {
    return queueBefore;
  }

  boolean queueChanged() {
    return queueChanged;
  }

  /** The app that died in the last step. */
  @Nullable String died() {
    return died;
  }

  /** The toast whose turn began in the last step. */
  @Nullable ToastHistory newTurn() {
    return newTurn;
  }

  List<Departure> departures() {
    return departures;
  }

  /** The windows that the last step found to have stayed too long. */
  List<ToastHistory> overstayed() {
    return overstayed;
  }

  boolean isDead(String app) {
    return dead.contains(app);
  }

  boolean hasTurn(ToastHistory toast) {
    return isFirst(toast, queue);
  }

  /** Whether more than the grace has passed since a toast's turn ended. */
  boolean isOverdue(ToastHistory toast) {
    return !hasTurn(toast) && now - toast.endedAt > GRACE;
  }

  void remember(PlayedStep step, Probe after) {
    now = step.at();
    queueBefore = queue;
    queue = AWAY_FROM_NMS.contains(step.action().name()) ? queue : after.queue();
    queueChanged = !queue.equals(queueBefore);
    newTurn = null;
    departures.clear();
    overstayed.clear();
    noteDeath(step, after);
    keepScreen(step);
    keepTime(step);
    outcomes.see(step, after);
  }

  private void noteDeath(PlayedStep step, Probe after) {
    String on = step.action().on();
    String app =
        switch (step.action().name()) {
          case KILL, DISPATCH_MESSAGE -> on;
          case ADD_OWN_WINDOW -> rules.owner(on);
          case SHOW_DIALOG -> rules.cast().dialog(on).app();
          default -> null;
        };
    died = app != null && !after.life(app).alive() && dead.add(app) ? app : null;
  }

  /** Reads the turns as they were before the step, as NeverCutShort does. */
  private void keepScreen(PlayedStep step) {
    for (String name : step.seen(Event.REMOVED)) {
      ToastHistory toast = toast(name);
      long came = Objects.requireNonNull(screen.remove(toast), name);
      boolean excused = isCancelled(step, toast) || isDead(toast.app);
      boolean isCutShort = toast.drawn && toast.dueAt > now && !excused;
      departures.add(
          new Departure(toast, came, isCutShort, came == now && !isCutShort && !excused));
      noteOverstay(toast);
    }
    if (queueChanged && !queue.isEmpty() && screen.containsKey(toast(queue.get(0).toast()))) {
      noteOverstay(toast(queue.get(0).toast()));
    }
    step.seen(Event.ADDED).forEach(name -> screen.put(toast(name), now));
  }

  /** A window is found to have stayed too long when it goes, or when its toast gets a new turn. */
  private void noteOverstay(ToastHistory toast) {
    if (!isFirst(toast, queueBefore) && now - toast.endedAt > GRACE) {
      overstayed.add(toast);
    }
  }

  private void keepTime(PlayedStep step) {
    if (queueChanged && !queueBefore.isEmpty()) {
      toast(queueBefore.get(0).toast()).endedAt = now;
    }
    List<String> armed = step.seen(Event.ARMED);
    for (Event event : step.events()) {
      boolean added = event.what().equals(Event.ADDED);
      if (event.what().equals(Event.ARMED)) {
        arm(toast(event.who()));
      } else if ((added || event.what().equals(Event.REMOVED)) && !armed.contains(event.who())) {
        ToastHistory toast = toast(event.who());
        toast.drawn = screen.containsKey(toast) && hasTurn(toast);
      }
    }
    if (step.is(Kind.CANCEL)) {
      ToastHistory toast = toast(step.action().on());
      toast.dueAt = now;
      toast.drawn = false;
    }
  }

  private void arm(ToastHistory toast) {
    long full = now + promised(queue.get(0).isLong());
    if (isFirst(toast, queueBefore) && queueBefore.get(0).id() == queue.get(0).id()) {
      toast.dueAt = Math.min(toast.dueAt, full);
    } else {
      toast.dueAt = full;
      toast.drawn = false;
      turnBegan = now;
      newTurn = toast;
    }
  }

  static int promised(boolean isLong) {
    return isLong ? LONG : SHORT;
  }

  static boolean isQueued(String toast, List<State.Queued> queue) {
    for (State.Queued record : queue) {
      if (record.toast().equals(toast)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFirst(ToastHistory toast, List<State.Queued> queue) {
    return !queue.isEmpty() && queue.get(0).toast().equals(toast.name);
  }

  private static boolean isCancelled(PlayedStep step, ToastHistory toast) {
    return step.is(Kind.CANCEL) && step.action().on().equals(toast.name);
  }
}
