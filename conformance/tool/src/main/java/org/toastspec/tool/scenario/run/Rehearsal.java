package org.toastspec.tool.scenario.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.conformance.internal.replay.TraceReplay;

/**
 * Plays a counterexample's actions on a clock, with as little lateness as it is allowed. No
 * scenario could stand for it: a scenario cannot use up a quota in one step, nor act at a timer's
 * instant before that timer.
 */
final class Rehearsal {
  private final ScenarioDriver device;
  private final Needs lateness;
  private final Playback playback;

  private Rehearsal(ScenarioDriver device, Needs lateness, Playback playback) {
    this.device = device;
    this.lateness = lateness;
    this.playback = playback;
  }

  /** Takes those of the actions that are possible, and then lets everything run out. */
  static void play(
      ScenarioDriver device,
      Cast cast,
      List<Action> actions,
      Needs lateness,
      StepListener listener) {
    Rehearsal rehearsal = new Rehearsal(device, lateness, new Playback(device, cast, listener));
    actions.forEach(rehearsal::attempt);
    rehearsal.drain();
    for (Optional<Deadline> next = rehearsal.nextDeadline();
        next.isPresent();
        next = rehearsal.nextDeadline()) {
      rehearsal.await(next.get());
      rehearsal.drain();
    }
  }

  private void attempt(Action action) {
    if (action.name() == Action.Kind.ELAPSE) {
      pass(action.n());
    } else if (action.name().isAlarm()) {
      // With a call left out, records have other numbers.
      device.deadlines().stream()
          .filter(
              each -> each.alarm().name() == action.name() && each.alarm().on().equals(action.on()))
          .min(Comparator.comparingInt(Deadline::left).thenComparingInt(each -> each.alarm().n()))
          .ifPresent(this::await);
    } else if (TraceReplay.isPossible(device, action)) {
      playback.take(action);
    }
    if (lateness == Needs.NOTHING) {
      drain();
    }
  }

  private void await(Deadline deadline) {
    pass(deadline.left());
    if (device.deadlines().contains(new Deadline(deadline.alarm(), 0))) {
      playback.take(deadline.alarm());
    }
  }

  /** Fires the timers on the way, but not those that are due at the very end. */
  private void pass(int millis) {
    for (long end = playback.now() + millis; playback.now() < end; ) {
      if (lateness != Needs.STALL) {
        drain();
      }
      Optional<Deadline> next = nextDeadline();
      int jump = (int) Math.min(end - playback.now(), next.map(Deadline::left).orElse(millis));
      if (jump == 0) {
        playback.take(next.orElseThrow().alarm());
      } else {
        playback.elapse(jump);
      }
    }
  }

  private void drain() {
    for (Optional<Action> next = nextMessage(); next.isPresent(); next = nextMessage()) {
      playback.take(next.get());
    }
  }

  private Optional<Deadline> nextDeadline() {
    return playback.probe().nextDeadline(true);
  }

  private Optional<Action> nextMessage() {
    return playback
        .probe()
        .oldestDelivery(Set.of())
        .or(() -> playback.nextHandling(true, app -> true));
  }
}
