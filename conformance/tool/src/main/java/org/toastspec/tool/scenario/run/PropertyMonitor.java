package org.toastspec.tool.scenario.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.design.Decision;
import org.toastspec.tool.scenario.run.History.ToastHistory;

/** Judges one run by the spec's properties, a step at a time. */
final class PropertyMonitor {
  private final CastRules rules;
  private final History history;

  /** Only a toast that was shown since things were last quiet can have leaked a view since. */
  private final List<String> shownLately = new ArrayList<>();

  private final Set<String> cancelled = new HashSet<>();
  private final TimeOwed timeOwed;
  private final Map<Property, Integer> brokenAt = new EnumMap<>(Property.class);

  /** The toasts that appeared though cancelled, and are still on the screen. */
  private final Set<String> unwanted = new HashSet<>();

  private final Set<Property> lasted = EnumSet.noneOf(Property.class);
  private int steps;
  private Set<String> needed = Set.of();

  PropertyMonitor(CastRules rules, History history) {
    this.rules = rules;
    this.history = history;
    this.timeOwed = new TimeOwed(rules, history);
  }

  /** Judges a step that the history has just taken in. */
  void see(PlayedStep step, Probe after) {
    steps++;
    timeOwed.see(step, after);
    require(Property.TURN_ENDS_ON_TIME, !timeOwed.missedTurn());
    if (step.is(Kind.ELAPSE)) {
      noteWhatLasts();
      return;
    }
    judgeStep(step);
    judgeWindows(step, after);
    if (history.queueChanged()) {
      judgeQueue();
    }
    require(Property.KEPT_ALIVE_WHILE_QUEUED, after.important().equals(needed));
    if (step.is(Kind.SHOW) || step.is(Kind.BYPASS_SHOW) || step.is(Kind.ADD_OWN_WINDOW)) {
      shownLately.add(step.action().on());
    }
    if (history.queue().isEmpty() && after.isIdle()) {
      judgeQuiet(after);
    }
  }

  /** What was broken, given whether the last state lasts for ever. */
  Set<Property> finish(boolean forever) {
    noteWhatLasts();
    require(Property.QUEUE_DRAINS, !forever || history.queue().isEmpty());
    require(Property.EVENTUALLY_HIDDEN, !forever || history.screen().isEmpty());
    for (ToastHistory window : history.screen().keySet()) {
      require(
          Property.BOUNDED_ON_SCREEN,
          forever ? history.hasTurn(window) : !history.isOverdue(window));
      if (forever && !history.hasTurn(window)) {
        lasted.add(Property.BOUNDED_ON_SCREEN);
      }
    }
    return brokenAt.keySet();
  }

  /** The properties of the screen that were broken, but never for any length of time. */
  Set<Property> momentary() {
    Set<Property> momentary =
        EnumSet.of(
            Property.AT_MOST_ONE_SHOWING,
            Property.CANCELLED_STAYS_HIDDEN,
            Property.BOUNDED_ON_SCREEN);
    momentary.retainAll(brokenAt.keySet());
    momentary.removeAll(lasted);
    return momentary;
  }

  private void noteWhatLasts() {
    if (history.screen().size() > 1) {
      lasted.add(Property.AT_MOST_ONE_SHOWING);
    }
    if (!unwanted.isEmpty()) {
      lasted.add(Property.CANCELLED_STAYS_HIDDEN);
    }
    if (!lasted.contains(Property.BOUNDED_ON_SCREEN)
        && history.screen().keySet().stream().anyMatch(history::isOverdue)) {
      lasted.add(Property.BOUNDED_ON_SCREEN);
    }
  }

  int stepsToBreak(Property property) {
    return brokenAt.getOrDefault(property, steps);
  }

  private void judgeStep(PlayedStep step) {
    if (step.is(Kind.CANCEL)) {
      cancelled.add(step.action().on());
    } else if (step.is(Kind.SHOW) || step.is(Kind.BYPASS_SHOW)) {
      cancelled.remove(step.action().on());
    }
    step.seen(Event.REMOVED).forEach(unwanted::remove);
    step.seen(Event.ADDED).stream().filter(cancelled::contains).forEach(unwanted::add);
    require(Property.CANCELLED_STAYS_HIDDEN, unwanted.isEmpty());
    for (String toast : step.seen(Event.BAD_TOKEN)) {
      String app = rules.owner(toast);
      require(
          Property.NO_SILENT_BAD_TOKEN,
          step.saw(Event.LOGGED, app)
              || step.saw(Event.REPORTED_FAILED, toast)
              || (!rules.bySystemUi(toast) && step.saw(Event.BAD_TOKEN_EXCEPTION, app)));
    }
    // No record that waits has a timer: only the first is armed, and it never goes back to wait.
    for (String toast : step.seen(Event.ARMED)) {
      require(Property.FIFO_ORDER, history.hasTurn(history.toast(toast)));
    }
    for (String toast : step.seen(Event.REPORTED_SHOWN)) {
      require(Property.SHOWN_MEANS_VISIBLE, step.saw(Event.ADDED, toast));
    }
    require(Property.NO_CRASH, !step.is(Kind.DISPATCH_MESSAGE) || history.died() == null);
    require(
        Property.TOAST_OUTLIVES_ACTIVITY,
        !step.is(Kind.FINISH_ACTIVITY) || step.seen(Event.REMOVED).isEmpty());
  }

  private void judgeWindows(PlayedStep step, Probe after) {
    require(Property.AT_MOST_ONE_SHOWING, history.screen().size() <= 1);
    history.departures().forEach(gone -> require(Property.NEVER_CUT_SHORT, !gone.isCutShort()));
    require(Property.BOUNDED_ON_SCREEN, history.overstayed().isEmpty());
    if (history.died() != null) {
      for (ToastHistory window : history.screen().keySet()) {
        require(
            Property.TOAST_DIES_WITH_PROCESS,
            rules.bySystemUi(window.name()) || !history.isDead(window.app()));
      }
    }
    if (history.died() != null || step.is(Kind.SHOW_DIALOG) || step.is(Kind.FINISH_ACTIVITY)) {
      for (String name : after.dialogs()) {
        Cast.DialogSpec dialog = rules.cast().dialog(name);
        Cast.AppSpec app = rules.cast().app(dialog.app());
        State.Life life = after.life(dialog.app());
        boolean hasPermit =
            (dialog.kind().equals(Cast.DialogSpec.ACTIVITY) && life.activity())
                || (dialog.kind().equals(Cast.DialogSpec.SYSTEM)
                    && (app.overlay() || app.system()));
        require(Property.DIALOG_NEEDS_PERMIT, hasPermit && life.alive());
      }
    }
  }

  private void judgeQueue() {
    boolean systemFirst = rules.design().has(Decision.SYSTEM_FIRST);
    Map<String, Integer> held = new HashMap<>();
    needed = new HashSet<>();
    int wasFirst = history.queueBefore().isEmpty() ? 0 : history.queueBefore().get(0).id();
    int newest = 0;
    int newestOfApps = 0;
    for (State.Queued record : history.queue()) {
      String app = rules.owner(record.toast());
      // With system priority, an app's record may stand behind newer ones of the system's.
      boolean mayBePassed = systemFirst && !rules.cast().app(app).system();
      require(Property.FIFO_ORDER, record.id() > (mayBePassed ? newestOfApps : newest));
      require(Property.FIFO_ORDER, newest == 0 || record.id() != wasFirst);
      newest = Math.max(newest, record.id());
      newestOfApps = mayBePassed ? record.id() : newestOfApps;
      held.merge(app, 1, Integer::sum);
      if (rules.needsProcess(record.toast())) {
        needed.add(app);
      }
    }
    held.forEach(
        (app, count) ->
            require(Property.QUEUE_BOUNDED, !rules.isCapped(app) || count <= rules.cap(app)));
  }

  private void judgeQuiet(Probe after) {
    require(
        Property.NO_LOST_TOAST,
        brokenAt.containsKey(Property.NO_LOST_TOAST) || !history.outcomes().owesAny());
    require(Property.HEALTHY_TOAST_IS_SHOWN, !timeOwed.anyUnkept());
    // Leaked tokens pile up, so they are not read again.
    require(
        Property.NO_TOKEN_LEAK,
        brokenAt.containsKey(Property.NO_TOKEN_LEAK) || after.tokens().isEmpty());
    for (String toast : shownLately) {
      State.Client client = after.client(toast);
      require(Property.NO_VIEW_LEAK, !client.view() && client.root().equals(State.Client.NONE));
    }
    shownLately.clear();
  }

  private void require(Property property, boolean holds) {
    if (!holds) {
      brokenAt.putIfAbsent(property, steps);
    }
  }
}
