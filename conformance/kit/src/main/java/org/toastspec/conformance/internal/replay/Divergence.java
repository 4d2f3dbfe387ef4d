package org.toastspec.conformance.internal.replay;

import java.util.List;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.internal.trace.Trace;

/** A trace whose last step a driver takes differently from the spec. */
public record Divergence(Trace trace, List<Difference> differences) {
  /** The action of the step that differs. */
  public Action action() {
    return trace.steps().get(trace.steps().size() - 1).action();
  }
}
