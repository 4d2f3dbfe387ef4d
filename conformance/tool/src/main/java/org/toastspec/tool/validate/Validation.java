package org.toastspec.tool.validate;

import java.util.List;
import java.util.Optional;
import org.toastspec.conformance.driver.Action;

/**
 * TLC's verdict on a run.
 *
 * @param step the first step, from 1, that no order gets past; 0 for the first state; one more than
 *     the last step for the final state. Of no meaning if there is no fault
 * @param overlapping the later steps that overlap it and that no order could take either. The
 *     mistake may lie in one of them
 */
public record Validation(
    Recording run, int step, List<Fault> faults, List<Validation> overlapping) {
  public boolean accepted() {
    return faults.isEmpty();
  }

  /** The rejected step's action, unless a state was rejected, or nothing was. */
  public Optional<Action> action() {
    return accepted() || step < 1 || step > run.steps().size()
        ? Optional.empty()
        : Optional.of(run.steps().get(step - 1).action());
  }
}
