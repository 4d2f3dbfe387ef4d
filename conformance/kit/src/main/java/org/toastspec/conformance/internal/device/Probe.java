package org.toastspec.conformance.internal.device;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.State;

/**
 * A device's state, a piece at a time, for runs too large to {@code observe()} at each step. It is
 * good until the device's next step.
 */
public interface Probe extends Variables {
  boolean isInTransit(String toast);

  /** What a toast that is on the screen says. */
  String wordsOf(String toast);

  /** What a pending Deliver, DispatchMessage or HandleCommand would take. */
  State.Call takenBy(Action action);

  /** The delivery of the oldest call in transit to an app that is not held. */
  Optional<Action> oldestDelivery(Set<String> heldApps);

  /** Whether an app's looper has a message waiting. */
  boolean hasMessage(String app);

  /** Whether SystemUI has a command waiting. */
  boolean hasCommand();

  Set<Deadline> deadlines();

  /**
   * The timer due first, with or without the end of SystemUI's fade. Of several at once: NMS's
   * before WMS's, then the one armed first.
   */
  Optional<Deadline> nextDeadline(boolean withFade);

  /** Whether a call, command or message waits anywhere. */
  default boolean hasMessages() {
    return oldestDelivery(Set.of()).isPresent()
        || hasCommand()
        || cast().apps().keySet().stream().anyMatch(this::hasMessage);
  }

  /** Whether no timer is armed, and no call, command or message waits. */
  default boolean isIdle() {
    return nextDeadline(true).isEmpty() && !hasMessages();
  }

  /** The steps that the system or a looper could take now. */
  default Set<Action> pending() {
    Set<Action> pending = new HashSet<>();
    for (String toast : cast().toasts().keySet()) {
      if (isInTransit(toast)) {
        pending.add(Action.of(Action.Kind.DELIVER, toast));
      }
    }
    for (String app : cast().apps().keySet()) {
      if (hasMessage(app)) {
        pending.add(Action.of(Action.Kind.DISPATCH_MESSAGE, app));
      }
    }
    if (hasCommand()) {
      pending.add(Action.of(Action.Kind.HANDLE_COMMAND, ""));
    }
    deadlines().forEach(deadline -> pending.add(deadline.alarm()));
    return pending;
  }
}
