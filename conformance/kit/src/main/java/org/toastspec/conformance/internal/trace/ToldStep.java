package org.toastspec.conformance.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;

/**
 * A step of a trace with the state before it, from which a row, a page or a diagram tells it.
 *
 * @param at the milliseconds that have passed by its end
 */
public record ToldStep(long at, State before, Step step) {
  /** The order in which things happen within one step. */
  private static final List<String> ORDER =
      List.of(
          Event.REMOVED,
          Event.BAD_TOKEN,
          Event.SECOND_WINDOW,
          Event.LOGGED,
          Event.APP_DIED,
          Event.OVER_QUOTA,
          Event.BLOCKED,
          Event.ADDED,
          Event.ARMED);

  /** Each step but {@code Init}. */
  public static List<ToldStep> of(Trace trace) {
    List<ToldStep> told = new ArrayList<>();
    long at = 0;
    for (Step step : trace.steps().subList(1, trace.steps().size())) {
      at += step.action().name() == Action.Kind.ELAPSE ? step.action().n() : 0;
      told.add(new ToldStep(at, trace.steps().get(told.size()).state(), step));
    }
    return told;
  }

  public Action action() {
    return step.action();
  }

  /** The call, message or command that it takes from its queue, if any. */
  public State.@Nullable Call message() {
    Stream<State.Call> waiting =
        switch (action().name()) {
          case DELIVER -> before.transit().getOrDefault(action().on(), List.of()).stream();
          case DISPATCH_MESSAGE -> before.looper().getOrDefault(action().on(), List.of()).stream();
          case HANDLE_COMMAND -> before.systemUi().inbox().stream().map(State.Order::asCall);
          case ON_ANIMATION_END -> before.systemUi().waiting().stream().map(State.Order::asCall);
          default -> Stream.empty();
        };
    return waiting.findFirst().orElse(null);
  }

  /** What happened, beyond what the action's label says. */
  public String words() {
    List<String> parts = new ArrayList<>();
    if (message() != null || action().name() == Action.Kind.ELAPSE) {
      parts.add(TraceReport.describe(action(), message()));
    }
    State after = step.state();
    parts.addAll(
        TraceReport.changes(before.queue(), after.queue(), before.tokens(), after.tokens()));
    if (!after.systemUi().waiting().equals(before.systemUi().waiting())) {
      for (State.Order show : after.systemUi().waiting()) {
        parts.add(show.toast() + " waits for the fade of " + after.systemUi().fading());
      }
    }
    step.events().stream()
        .filter(event -> !event.what().equals(Event.ANNOUNCED))
        .sorted(Comparator.comparingInt(ToldStep::placeOf).thenComparing(Event::toString))
        .forEach(event -> parts.add(TraceReport.describe(event)));
    return String.join("; ", parts);
  }

  private static int placeOf(Event event) {
    return ORDER.contains(event.what()) ? ORDER.indexOf(event.what()) : ORDER.size();
  }
}
