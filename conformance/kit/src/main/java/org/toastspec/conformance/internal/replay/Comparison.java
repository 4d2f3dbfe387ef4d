package org.toastspec.conformance.internal.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.support.ToolException;
import org.toastspec.conformance.internal.trace.Step;

/** Compares a driver with the spec after one step. */
final class Comparison {
  private Comparison() {}

  /** Takes a step, or for {@code Init} resets, and returns what differs. */
  static List<Difference> afterStep(
      Driver driver, Cast cast, Step step, Step.@Nullable Choices choices) {
    List<Difference> differences = new ArrayList<>();
    try {
      if (step.action().name() == Action.Kind.INIT) {
        driver.reset(cast);
      } else {
        Difference.add(
            differences, "events", step.events(), new HashSet<>(driver.perform(step.action())));
      }
      State state = driver.observe();
      if (!step.state().equals(state)) {
        differences.addAll(Difference.between(step.state(), state));
      }
      if (step.deadlines() != null) {
        Difference.add(differences, "deadlines", step.deadlines(), driver.deadlines());
      }
      if (choices != null) {
        Difference.add(
            differences,
            "enabled actions",
            choices.enabled(),
            enabledIn(driver, choices.offered(), step.deadlines()));
      }
    } catch (ToolException toolFailed) {
      throw toolFailed;
    } catch (RuntimeException thrown) {
      differences.add(new Difference("outcome", "the step completes", "throws " + thrown));
    }
    return differences;
  }

  /**
   * What the driver can do of itself, and of what is offered. With a clock, a timer must be due.
   */
  private static Set<Action> enabledIn(
      Driver driver, Set<Action> offered, @Nullable Set<Deadline> deadlines) {
    Set<Action> enabled = new HashSet<>(driver.pending());
    for (Action action : offered) {
      if (driver.allows(action)) {
        enabled.add(action);
      }
    }
    if (deadlines != null) {
      deadlines.stream()
          .filter(deadline -> deadline.left() > 0)
          .forEach(deadline -> enabled.remove(deadline.alarm()));
    }
    return enabled;
  }
}
