package org.toastspec.conformance.internal.replay;

import java.util.List;
import java.util.Optional;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.internal.trace.Step;
import org.toastspec.conformance.internal.trace.Trace;

/** Replays one trace. */
public final class TraceReplay {
  private TraceReplay() {}

  /** The first step that differs, if any. */
  public static Optional<Divergence> run(Trace trace, Driver driver) {
    for (int i = 0; i < trace.steps().size(); i++) {
      Step step = trace.steps().get(i);
      List<Difference> differences =
          i > 0 && !isPossible(driver, step.action())
              ? List.of(
                  new Difference("enabled actions", step.action() + " is enabled", "it is not"))
              : Comparison.afterStep(driver, trace.cast(), step, step.choices());
      if (!differences.isEmpty()) {
        return Optional.of(new Divergence(trace.upTo(i), differences));
      }
    }
    return Optional.empty();
  }

  /** Whether a driver could take a step now. */
  public static boolean isPossible(Driver driver, Action action) {
    return action.name().isInternal() ? driver.pending().contains(action) : driver.allows(action);
  }
}
