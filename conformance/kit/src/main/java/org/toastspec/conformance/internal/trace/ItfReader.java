package org.toastspec.conformance.internal.trace;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;

/** Reads ITF's values as the driver's records. It refuses one with IllegalArgumentException. */
public enum ItfReader {
  /** An edited spec may have more fields and events than drivers know of. */
  FROM_TLC,
  /** In a file an unknown field or word is a slip, which must not pass for an absent one. */
  FROM_FILE;

  /** The fields that hold one of a few words, each with the record whose constants those are. */
  private static final Map<String, List<String>> WORDS =
      Map.of(
          "AppSpec.guard", constantsOf(Cast.AppSpec.class),
          "DialogSpec.kind", constantsOf(Cast.DialogSpec.class),
          "Event.what", constantsOf(Event.class),
          "Timer.kind", constantsOf(State.Timer.class),
          "Client.root", constantsOf(State.Client.class),
          "Call.what", constantsOf(State.Call.class),
          "Order.what", constantsOf(State.Call.class));

  /** Reads a record, enum, string, number or boolean. */
  public <T> T read(JsonNode value, Class<T> type) {
    return type.cast(readAs(value, type));
  }

  public <T> Set<T> readSet(JsonNode value, Class<T> type) {
    Set<T> members = new LinkedHashSet<>();
    ItfValues.array(value.path("#set")).forEach(member -> members.add(read(member, type)));
    return members;
  }

  /** Reads any type that a record's field may have. */
  public Object readAs(JsonNode value, Type type) {
    if (!(type instanceof ParameterizedType generic)) {
      return readClass(value, (Class<?>) type);
    }
    Type[] arguments = generic.getActualTypeArguments();
    if (generic.getRawType().equals(Map.class)) {
      Map<String, Object> map = new LinkedHashMap<>();
      ItfValues.entries(value).forEach((key, entry) -> map.put(key, readAs(entry, arguments[1])));
      return map;
    }
    return generic.getRawType().equals(Set.class)
        ? readSet(value, (Class<?>) arguments[0])
        : ItfValues.array(value).valueStream().map(member -> readAs(member, arguments[0])).toList();
  }

  private Object readClass(JsonNode value, Class<?> type) {
    if (type == String.class) {
      ItfValues.expect(value.isTextual(), "a string");
      return value.asText();
    }
    if (type == boolean.class) {
      ItfValues.expect(value.isBoolean(), "true or false");
      return value.asBoolean();
    }
    if (type == int.class || type == Integer.class) {
      String digits = value.isInt() ? value.asText() : value.path("#bigint").asText();
      ItfValues.expect(digits.matches("-?[0-9]{1,10}"), "a whole number");
      return Integer.valueOf(digits);
    }
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .filter(constant -> constant.toString().equals(value.asText()))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException(value + " is unknown"));
    }
    return readRecord(value, type);
  }

  private Object readRecord(JsonNode value, Class<?> type) {
    ItfValues.expect(value.isObject(), "a record");
    List<RecordComponent> components = List.of(ItfValues.COMPONENTS.get(type));
    // A record that has gained fields keeps its earlier constructor, which reads earlier files.
    Constructor<?> constructor =
        Stream.of(type.getDeclaredConstructors())
            .filter(
                each ->
                    components.stream()
                        .skip(each.getParameterCount())
                        .noneMatch(later -> value.has(later.getName())))
            .min(Comparator.comparingInt(Constructor::getParameterCount))
            .orElseThrow();
    Object[] fields =
        components.stream()
            .limit(constructor.getParameterCount())
            .map(
                field ->
                    Itf.at(field.getName(), () -> readField(value.path(field.getName()), field)))
            .toArray();
    if (this == FROM_FILE) {
      Itf.requireOnly(components.stream().map(RecordComponent::getName).toList(), value);
    }
    try {
      return constructor.newInstance(fields);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object readField(JsonNode value, RecordComponent field) {
    ItfValues.expect(!value.isMissingNode(), "this field");
    Class<?> record = field.getDeclaringRecord();
    List<String> words = WORDS.get(record.getSimpleName() + "." + field.getName());
    if (words != null && (this == FROM_FILE || record.getNestHost() == Cast.class)) {
      ItfValues.expect(
          words.contains(value.asText()),
          "one of " + String.join(", ", words) + ", but found " + value);
    }
    return readAs(value, field.getGenericType());
  }

  private static List<String> constantsOf(Class<?> record) {
    List<String> words = new ArrayList<>();
    for (Field field : record.getFields()) {
      try {
        if (field.get(null) instanceof String word) {
          words.add(word);
        }
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return words;
  }
}
