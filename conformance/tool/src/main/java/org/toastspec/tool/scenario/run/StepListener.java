package org.toastspec.tool.scenario.run;

import org.jspecify.annotations.Nullable;
import org.toastspec.tool.drivers.Probe;
import org.toastspec.tool.scenario.parse.Statement;

/** Watches a scenario as it plays. */
public interface StepListener {
  /** A step was taken. The probe is good only during this call. */
  void moved(PlayedStep move, Probe after);

  /** A statement took no step of its own; {@code skipped} says why, if it was meant to. */
  default void passed(long at, Statement statement, @Nullable String skipped) {}
}
