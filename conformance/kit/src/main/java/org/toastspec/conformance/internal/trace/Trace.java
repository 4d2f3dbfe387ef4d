package org.toastspec.conformance.internal.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.design.Design;

/**
 * A behaviour of one design. The first step is {@code Init}.
 *
 * @param description what it shows, in a few words
 * @param loop for a behaviour without end, the step that follows the last; otherwise null
 */
public record Trace(
    Design design, String description, Cast cast, List<Step> steps, @Nullable Integer loop) {
  /** The actions, without {@code Init}. */
  public List<Action> actions() {
    return steps.stream().skip(1).map(Step::action).toList();
  }

  /** The trace that ends with the step of some number. */
  public Trace upTo(int last) {
    return new Trace(design, description, cast, steps.subList(0, last + 1), null);
  }
}
