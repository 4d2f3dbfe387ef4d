package org.toastspec.tool.scenario.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.LogLine;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.device.StepLog;

/**
 * One step of the spec, as it happened in a scenario.
 *
 * @param at the time after it, in milliseconds
 * @param message the call, message or command that it took, if it took one
 */
public record PlayedStep(
    long at, Action action, State.@Nullable Call message, List<Event> events, List<LogLine> log) {
  /** What an action is about to take. The end of a fade takes the SHOW that waited for it. */
  static State.@Nullable Call messageOf(Action action, Probe before) {
    if (action.name() == Action.Kind.ON_ANIMATION_END) {
      return before.systemUi().waiting().stream().map(State.Order::asCall).findFirst().orElse(null);
    }
    return action.name().isInternal() && !action.name().isAlarm() ? before.takenBy(action) : null;
  }

  /** Whether a message only tells an app that its toast has come or gone. */
  public static boolean isCallback(State.Call message) {
    return message.what().equals(State.Call.SHOWN) || message.what().equals(State.Call.HIDDEN);
  }

  boolean saw(String what, String who) {
    return events.contains(new Event(what, who));
  }

  /** To whom something happened in this step. */
  List<String> seen(String what) {
    List<String> seen = List.of();
    for (Event event : events) {
      if (event.what().equals(what)) {
        seen = seen.isEmpty() ? new ArrayList<>(2) : seen;
        seen.add(event.who());
      }
    }
    return seen;
  }

  boolean is(Action.Kind kind) {
    return action.name() == kind;
  }

  boolean handles(String what) {
    return message != null && !is(Action.Kind.DELIVER) && message.what().equals(what);
  }

  /** The exception that killed an app in this step, and the app. */
  Optional<Event> crash() {
    return events.stream().filter(Event::isCrash).findFirst();
  }

  /** The class and message of that exception. */
  String thrown() {
    return log.stream()
        .filter(line -> line.tag().equals(StepLog.CRASH_TAG))
        .reduce((earlier, later) -> later)
        .map(LogLine::message)
        .orElse("");
  }
}
