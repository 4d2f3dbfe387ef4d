package org.toastspec.conformance.internal.trace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;

/**
 * An action, and what the spec says follows from it.
 *
 * @param deadlines null in an untimed trace
 * @param choices what may come next, if the trace says
 */
public record Step(
    Action action,
    Set<Event> events,
    State state,
    @Nullable Set<Deadline> deadlines,
    @Nullable Choices choices) {
  /** What the bounds offer the environment after a step, and all that is enabled there. */
  public record Choices(Set<Action> offered, Set<Action> enabled) {}

  public Step(Action action, Set<Event> events, State state, @Nullable Set<Deadline> deadlines) {
    this(action, events, state, deadlines, null);
  }

  public Step withChoices(Choices next) {
    return new Step(action, events, state, deadlines, next);
  }

  /** Reads a state of the spec, given as an ITF object. */
  public static Step of(JsonNode variables, ItfReader reader) {
    ItfValues.expect(variables.isObject(), "a state");
    ObjectNode state =
        ((ObjectNode) variables)
            .deepCopy()
            .remove(List.of("#meta", "action", "events", "deadlines"));
    return new Step(
        reader.read(variables.path("action"), Action.class),
        reader.readSet(variables.path("events"), Event.class),
        reader.read(state, State.class),
        variables.has("deadlines")
            ? reader.readSet(variables.path("deadlines"), Deadline.class)
            : null,
        variables.path("#meta").has("choices")
            ? reader.read(variables.path("#meta").path("choices"), Choices.class)
            : null);
  }
}
