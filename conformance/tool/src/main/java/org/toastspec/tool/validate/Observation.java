package org.toastspec.tool.validate;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.trace.Itf;
import org.toastspec.conformance.internal.trace.ItfReader;
import org.toastspec.conformance.internal.trace.ItfValues;

/**
 * One thing that was seen: a step's events or message, or a variable of the spec.
 *
 * @param key for a variable that has an entry for each app or toast, which entry; otherwise null
 */
public record Observation(String field, @Nullable String key, Object value) {
  static final String EVENTS = "events";
  static final String MESSAGE = "message";
  static final String DEADLINES = "deadlines";

  private static final Map<String, Type> TYPES = new HashMap<>();

  /** Lends its fields' types to what is not in a {@link State}. */
  private record Others(Set<Event> events, State.Call message, Set<Deadline> deadlines) {}

  static {
    for (Class<?> type : List.of(State.class, Others.class)) {
      for (RecordComponent field : type.getRecordComponents()) {
        TYPES.put(field.getName(), field.getGenericType());
      }
    }
  }

  public static Observation of(String field, Object value) {
    return new Observation(field, null, value);
  }

  public static Observation events(Collection<Event> events) {
    return of(EVENTS, Set.copyOf(events));
  }

  /** The message that a step took from its queue. */
  public static Observation message(State.Call message) {
    return of(MESSAGE, message);
  }

  /** Every variable of a state. */
  public static List<Observation> all(State state) {
    List<Observation> facts = new ArrayList<>();
    ItfValues.fields(state).forEach((field, value) -> facts.addAll(split(field, value)));
    return facts;
  }

  /** Reads a field's value, as one fact or as one for each entry. */
  static List<Observation> read(String field, JsonNode value) {
    return Itf.at(field, () -> split(field, ItfReader.FROM_FILE.readAs(value, typeOf(field))));
  }

  private static List<Observation> split(String field, Object value) {
    return value instanceof Map<?, ?> entries
        ? entries.entrySet().stream()
            .map(entry -> new Observation(field, (String) entry.getKey(), entry.getValue()))
            .toList()
        : List.of(of(field, value));
  }

  private static Type typeOf(String field) {
    Type type = TYPES.get(field);
    if (type == null) {
      throw new IllegalArgumentException("the spec has no such variable");
    }
    return type;
  }

  /** Another value for the same field. */
  Object decode(JsonNode other) {
    Type type = typeOf(field);
    return ItfReader.FROM_TLC.readAs(
        other, key == null ? type : ((ParameterizedType) type).getActualTypeArguments()[1]);
  }

  /** Refuses an entry for someone who is not in the cast. */
  void check(Cast cast) {
    if (key != null && (field.equals("process") || field.equals("looper"))) {
      cast.app(key);
    } else if (key != null) {
      cast.toast(key);
    }
  }

  /** {@code queue}, or {@code looper[mail]}. */
  public String name() {
    return key == null ? field : field + "[" + key + "]";
  }
}
