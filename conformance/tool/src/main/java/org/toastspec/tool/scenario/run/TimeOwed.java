package org.toastspec.tool.scenario.run;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.design.Choices;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.run.History.ToastHistory;

/** The time that toasts and turns are owed, as hNeeds and hLeft are in spec/TimedHistory.tla. */
final class TimeOwed {
  private static final int FADE_IN = 333;
  static final int FADE_OUT = 250;
  private static final int CUSTOM_BLOCK_API = 30;
  private static final Set<Kind> CALLS =
      EnumSet.of(Kind.SHOW, Kind.CANCEL, Kind.BYPASS_SHOW, Kind.BYPASS_HIDE);
  private static final Set<Kind> SETBACKS =
      EnumSet.of(Kind.LOSE_FOCUS, Kind.FINISH_ACTIVITY, Kind.QUIT, Kind.EXCEED_QUOTA);

  private final CastRules rules;
  private final History history;
  private final Set<String> overQuota = new HashSet<>();

  /** The milliseconds on the screen that each healthy toast is still owed. */
  private final Map<String, Integer> needs = new HashMap<>();

  private final BitSet used = new BitSet();
  private boolean stalled;
  private long turnDue;
  private int leastTime;
  private String fading = "";
  private long fadeDue;
  private boolean missedTurn;

  TimeOwed(CastRules rules, History history) {
    this.rules = rules;
    this.history = history;
  }

  /** Whether a healthy toast has had too little time. Ask once things are quiet. */
  boolean anyUnkept() {
    return !needs.isEmpty();
  }

  /** Whether the last step ran past the end of a turn, or was a timeout that ended one early. */
  boolean missedTurn() {
    return missedTurn;
  }

  void see(PlayedStep step, Probe after) {
    timeTurn(step);
    String on = step.action().on();
    if (step.is(Kind.HANDLE_COMMAND) || step.is(Kind.ON_ANIMATION_END)) {
      fadeDue = fading.isEmpty() ? history.now() + FADE_OUT : fadeDue;
      fading = after.systemUi().fading();
    } else if (step.is(Kind.SET_ACCESSIBILITY_TIMEOUT)
        && rules.design().has(Decision.ACCESSIBLE_TIMEOUT)) {
      leastTime = step.action().n();
    } else if (step.is(Kind.EXCEED_QUOTA)) {
      overQuota.add(on);
    } else if (step.is(Kind.RESTORE_QUOTA)) {
      overQuota.remove(on);
    }
    if (step.is(Kind.ELAPSE)) {
      pass(step.action().n(), after);
    } else if (CALLS.contains(step.action().name())) {
      needs.remove(on);
      int index = history.toast(on).index();
      boolean isNew = !used.get(index);
      used.set(index);
      if (isNew && !stalled && step.is(Kind.SHOW) && hasRoom(on) && isHealthy(on, after)) {
        needs.put(on, History.promised(after.client(on).isLong()));
      }
    } else if (history.died() != null || SETBACKS.contains(step.action().name())) {
      needs.keySet().removeIf(toast -> !isHealthy(toast, after));
    }
  }

  private void pass(int millis, Probe after) {
    stalled = stalled || after.hasMessages() || (!fading.isEmpty() && history.now() > fadeDue);
    if (stalled) {
      needs.clear();
    }
    for (ToastHistory window : history.screen().keySet()) {
      needs.computeIfPresent(window.name(), (same, left) -> left > millis ? left - millis : null);
    }
  }

  private void timeTurn(PlayedStep step) {
    State.Queued was = history.queueBefore().isEmpty() ? null : history.queueBefore().get(0);
    State.Queued first = history.queue().isEmpty() ? null : history.queue().get(0);
    boolean goesOn =
        was != null && first != null && was.id() == first.id() && was.toast().equals(first.toast());
    boolean timedOut = step.is(Kind.HANDLE_TIMEOUT) || step.is(Kind.HANDLE_FIRED_TIMEOUT);
    missedTurn =
        goesOn ? history.now() > turnDue : was != null && timedOut && history.now() < turnDue;
    if (first != null && !goesOn) {
      int animation =
          (rules.bySystemUi(first.toast()) ? FADE_IN : 0)
              + (was != null && rules.bySystemUi(was.toast()) ? FADE_OUT : 0);
      turnDue =
          history.now()
              + Math.max(History.promised(first.isLong()), leastTime)
              + (rules.design().has(Decision.ANIMATION_DELAY) ? animation : 0);
    }
  }

  private boolean hasRoom(String toast) {
    String app = rules.owner(toast);
    return !rules.isCapped(app)
        || history.queueBefore().stream()
                .filter(record -> rules.owner(record.toast()).equals(app))
                .count()
            < rules.design().get(Decision.CAP);
  }

  private boolean isHealthy(String toast, Probe after) {
    Design design = rules.design();
    String name = rules.owner(toast);
    Cast.AppSpec app = rules.appOf(toast);
    boolean behind = !after.life(name).focused();
    boolean muted =
        app.muted()
            && (behind || design.get(Decision.SUPPRESS_MUTED) == Choices.SuppressMuted.ALWAYS);
    boolean suspended = app.suspended() && design.has(Decision.SUPPRESS_SUSPENDED);
    boolean blocked =
        behind
            && app.target() >= CUSTOM_BLOCK_API
            && !rules.bySystemUi(toast)
            && design.get(Decision.BACKGROUND_BLOCK) != Choices.BackgroundBlock.NONE;
    boolean limited =
        behind && overQuota.contains(name) && !app.unlimited() && !name.equals("android");
    return after.life(name).looping()
        && !limited
        && (app.system() || !(muted || suspended || blocked));
  }
}
