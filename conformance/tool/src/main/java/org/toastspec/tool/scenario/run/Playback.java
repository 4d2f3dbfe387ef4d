package org.toastspec.tool.scenario.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.device.ScenarioDriver;

/** Moves a device along a clock, and tells a listener of each step. */
final class Playback {
  private final ScenarioDriver device;
  private final Cast cast;
  private final StepListener listener;
  private Probe probe;
  private long now;

  /** Resets the device, with the clock at 0. */
  Playback(ScenarioDriver device, Cast cast, StepListener listener) {
    this.device = device;
    this.cast = cast;
    this.listener = listener;
    device.reset(cast);
    probe = device.probe();
  }

  long now() {
    return now;
  }

  Probe probe() {
    return probe;
  }

  void take(Action action) {
    State.Call message = PlayedStep.messageOf(action, probe);
    tell(action, message, device.perform(action));
  }

  void elapse(int millis) {
    now += millis;
    take(new Action(Action.Kind.ELAPSE, "", millis));
  }

  /** To the spec, a crash in the app's own code is a death like any other. */
  void dieOf(List<Event> events) {
    events.stream()
        .filter(Event::isCrash)
        .findFirst()
        .ifPresent(crash -> tell(Action.of(Action.Kind.KILL, crash.who()), null, events));
  }

  /** SystemUI's next command, or else the next message of the first app that is free to take it. */
  Optional<Action> nextHandling(boolean isSystemUiFree, Predicate<String> isAppFree) {
    if (isSystemUiFree && probe.hasCommand()) {
      return Optional.of(Action.of(Action.Kind.HANDLE_COMMAND, ""));
    }
    for (String app : cast.apps().keySet()) {
      if (probe.hasMessage(app) && isAppFree.test(app)) {
        return Optional.of(Action.of(Action.Kind.DISPATCH_MESSAGE, app));
      }
    }
    return Optional.empty();
  }

  private void tell(Action action, State.@Nullable Call message, List<Event> events) {
    PlayedStep step = new PlayedStep(now, action, message, events, device.log());
    probe = device.probe();
    listener.moved(step, probe);
  }
}
