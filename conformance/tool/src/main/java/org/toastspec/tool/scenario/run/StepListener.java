package org.toastspec.tool.scenario.run;

import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.tool.scenario.parse.Statement;

/** Watches a scenario as it plays. */
public interface StepListener {
  /** Why a statement that was meant to take a step took none. */
  record Skip(String reason, boolean isAppDead) {
    static Skip because(String reason) {
      return new Skip(reason, false);
    }
  }

  /** A step was taken. The probe is good only during this call. */
  void moved(PlayedStep step, Probe after);

  /** A statement took no step of its own; {@code skipped} says why, if it was meant to. */
  default void passed(long at, Statement statement, @Nullable Skip skipped) {}

  /** A toast whose text was set has appeared, or was on the screen when it was set. */
  default void reads(long at, String toast, String words) {}

  /** Tells this listener of each thing, and then another. */
  default StepListener and(StepListener second) {
    StepListener first = this;
    return new StepListener() {
      @Override
      public void moved(PlayedStep step, Probe after) {
        first.moved(step, after);
        second.moved(step, after);
      }

      @Override
      public void passed(long at, Statement statement, @Nullable Skip skipped) {
        first.passed(at, statement, skipped);
        second.passed(at, statement, skipped);
      }

      @Override
      public void reads(long at, String toast, String words) {
        first.reads(at, toast, words);
        second.reads(at, toast, words);
      }
    };
  }
}
