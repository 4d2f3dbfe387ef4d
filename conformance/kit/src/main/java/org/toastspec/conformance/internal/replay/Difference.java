package org.toastspec.conformance.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.trace.ItfValues;
import org.toastspec.conformance.internal.trace.TlaText;

/** A field in which a driver and the spec disagree, with both values as TLA+. */
public record Difference(String field, String spec, String driver) {
  /** The fields, and the entries of maps, in which two states differ. */
  public static List<Difference> between(State spec, State driver) {
    List<Difference> differences = new ArrayList<>();
    Map<String, Object> actual = ItfValues.fields(driver);
    ItfValues.fields(spec)
        .forEach((name, expected) -> add(differences, name, expected, actual.get(name)));
    return differences;
  }

  static void add(
      List<Difference> differences,
      String field,
      @Nullable Object expected,
      @Nullable Object actual) {
    if (expected instanceof Map<?, ?> wanted
        && actual instanceof Map<?, ?> found
        && wanted.keySet().equals(found.keySet())) {
      wanted.forEach(
          (key, value) -> add(differences, field + "[" + key + "]", value, found.get(key)));
    } else if (!Objects.equals(expected, actual)) {
      differences.add(new Difference(field, show(expected), show(actual)));
    }
  }

  /** A value as TLA+, but with actions and events as people write them. */
  public static String show(@Nullable Object value) {
    if (value instanceof Set<?> set
        && set.stream().allMatch(member -> member instanceof Action || member instanceof Event)) {
      return set.stream()
          .map(Object::toString)
          .sorted()
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return value == null ? "nothing" : TlaText.shown(value);
  }
}
