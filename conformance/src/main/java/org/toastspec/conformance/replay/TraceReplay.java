package org.toastspec.conformance.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.trace.Step;
import org.toastspec.conformance.trace.Trace;

/** Replays one trace. */
public final class TraceReplay {
  private TraceReplay() {}

  /** The first step that differs, if any; each step before it is passed to {@code agreed}. */
  public static Optional<Divergence> run(Trace trace, Driver driver, Consumer<Step> agreed) {
    for (int i = 0; i < trace.steps().size(); i++) {
      Step step = trace.steps().get(i);
      List<Difference> differences =
          i > 0 && !isPossible(driver, step.action())
              ? List.of(
                  new Difference("enabled actions", step.action() + " is enabled", "it is not"))
              : Comparison.afterStep(driver, trace.cast(), step, step.choices());
      if (!differences.isEmpty()) {
        return Optional.of(
            new Divergence(
                new Trace(
                    trace.design(),
                    trace.description(),
                    trace.cast(),
                    trace.steps().subList(0, i + 1),
                    null),
                differences));
      }
      agreed.accept(step);
    }
    return Optional.empty();
  }

  private static boolean isPossible(Driver driver, Action action) {
    return action.name().isInternal() ? driver.pending().contains(action) : driver.allows(action);
  }
}
