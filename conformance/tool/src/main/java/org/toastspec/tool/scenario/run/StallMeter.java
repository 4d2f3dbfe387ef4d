package org.toastspec.tool.scenario.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.device.ScenarioDriver;

/** Measures the longest time for which someone had work waiting. A callback is no work. */
final class StallMeter implements StepListener {
  private final Cast cast;
  private final ScenarioDriver device;

  /** For each app with work waiting, and for SystemUI under no name, since when it has had some. */
  private final Map<String, Long> since = new HashMap<>();

  private long longest;

  StallMeter(Cast cast, ScenarioDriver device) {
    this.cast = cast;
    this.device = device;
  }

  @Override
  public void moved(PlayedStep step, Probe after) {
    since.values().forEach(start -> longest = Math.max(longest, step.at() - start));
    State state = device.observe();
    Set<String> behind = new HashSet<>();
    Stream.concat(state.transit().values().stream(), state.looper().values().stream())
        .flatMap(List::stream)
        .filter(call -> !PlayedStep.isCallback(call))
        .forEach(call -> behind.add(cast.toast(call.toast()).app()));
    if (after.hasCommand()
        || device
            .deadlines()
            .contains(
                new Deadline(
                    Action.of(Action.Kind.ON_ANIMATION_END, state.systemUi().fading()), 0))) {
      behind.add("");
    }
    since.keySet().retainAll(behind);
    behind.forEach(party -> since.putIfAbsent(party, step.at()));
  }

  long longest() {
    return since.isEmpty() ? longest : Transcript.FOR_EVER;
  }
}
