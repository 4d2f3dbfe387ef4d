package org.toastspec.conformance.scenario.play;

import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.scenario.Statement;

/** Watches a scenario as it plays. */
public interface Onlooker {
  /** A step was taken. The probe is good only during this call. */
  void moved(Move move, Probe after);

  /** A statement took no step of its own; {@code skipped} says why, if it was meant to. */
  default void passed(long at, Statement statement, @Nullable String skipped) {}
}
