package org.toastspec.tool.scenario.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.server.Quota;

/**
 * The spec leaves the rate limiter's arithmetic out, and so a driver only says what it was last
 * told to. This runs the device's own limiter, and says when the driver must be told otherwise.
 */
final class QuotaSync {
  private final Quota limiter;
  private final Set<String> over = new TreeSet<>();

  /** Only a charge can put an app over its quota, and only time can bring it back. */
  private final Set<String> inDoubt = new TreeSet<>();

  QuotaSync(Quota limiter) {
    this.limiter = limiter;
  }

  void see(PlayedStep step) {
    if (step.is(Action.Kind.ELAPSE)) {
      inDoubt.addAll(over);
    }
    for (String app : step.seen(Event.CHARGED)) {
      // NMS always asks before it counts. Android's limiter relies on that, or it counts twice.
      limiter.isWithinQuota(app);
      limiter.noteEvent(app);
      inDoubt.add(app);
    }
  }

  /** The steps that bring the driver into line with the limiter. */
  List<Action> corrections() {
    if (inDoubt.isEmpty()) {
      return List.of();
    }
    List<Action> corrections = new ArrayList<>();
    for (String app : inDoubt) {
      boolean within = limiter.isWithinQuota(app);
      if (within ? over.remove(app) : over.add(app)) {
        corrections.add(
            Action.of(within ? Action.Kind.RESTORE_QUOTA : Action.Kind.EXCEED_QUOTA, app));
      }
    }
    inDoubt.clear();
    return corrections;
  }
}
