package org.toastspec.conformance.trace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Converts between ITF's values and the driver's records, by the names of their fields. */
public final class ItfValues {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private ItfValues() {}

  /**
   * Reads a value as a record, enum, string, number or boolean.
   *
   * @throws IllegalArgumentException if it has another shape
   */
  public static <T> T decode(JsonNode value, Class<T> type) {
    return type.cast(decodeClass(value, type));
  }

  /** Reads a value as any type that a record's field may have. */
  public static Object decodeAs(JsonNode value, Type type) {
    if (!(type instanceof ParameterizedType generic)) {
      return decodeClass(value, (Class<?>) type);
    }
    Type[] arguments = generic.getActualTypeArguments();
    if (generic.getRawType().equals(Map.class)) {
      Map<String, Object> map = new LinkedHashMap<>();
      entries(value).forEach((key, entry) -> map.put(key, decodeAs(entry, arguments[1])));
      return map;
    }
    boolean isSet = generic.getRawType().equals(Set.class);
    Collection<Object> members = isSet ? new LinkedHashSet<>() : new ArrayList<>();
    array(isSet ? value.path("#set") : value)
        .forEach(member -> members.add(decodeAs(member, arguments[0])));
    return members;
  }

  public static <T> Set<T> decodeSet(JsonNode value, Class<T> type) {
    Set<T> members = new LinkedHashSet<>();
    array(value.path("#set")).forEach(member -> members.add(decode(member, type)));
    return members;
  }

  /** The entries of a function from strings. TLC writes one as a record, or if empty as a tuple. */
  public static Map<String, JsonNode> entries(JsonNode function) {
    Map<String, JsonNode> entries = new LinkedHashMap<>();
    if (function.has("#map")) {
      array(function.path("#map"))
          .forEach(pair -> entries.put(decode(pair.path(0), String.class), pair.path(1)));
    } else {
      expect(function.isObject() || (function.isArray() && function.isEmpty()), "a map");
      function.properties().forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
    }
    return entries;
  }

  private static Object decodeClass(JsonNode value, Class<?> type) {
    if (type == String.class) {
      expect(value.isTextual(), "a string");
      return value.asText();
    }
    if (type == boolean.class) {
      expect(value.isBoolean(), "true or false");
      return value.asBoolean();
    }
    if (type == int.class || type == Integer.class) {
      String digits = value.isInt() ? value.asText() : value.path("#bigint").asText();
      expect(digits.matches("-?[0-9]{1,10}"), "a whole number");
      return Integer.valueOf(digits);
    }
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .filter(constant -> constant.toString().equals(value.asText()))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException(value + " is unknown"));
    }
    return decodeRecord(value, type);
  }

  private static Object decodeRecord(JsonNode value, Class<?> type) {
    expect(value.isObject(), "a record");
    RecordComponent[] components = COMPONENTS.get(type);
    Constructor<?> constructor = constructorFor(value, type);
    Object[] fields = new Object[constructor.getParameterCount()];
    for (int i = 0; i < fields.length; i++) {
      try {
        expect(value.has(components[i].getName()), "this field");
        fields[i] = decodeAs(value.path(components[i].getName()), components[i].getGenericType());
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(components[i].getName() + ": " + e.getMessage(), e);
      }
    }
    try {
      return constructor.newInstance(fields);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A record that has gained fields keeps its earlier constructor, which reads earlier files. */
  private static Constructor<?> constructorFor(JsonNode value, Class<?> type) {
    RecordComponent[] components = COMPONENTS.get(type);
    return Stream.of(type.getDeclaredConstructors())
        .filter(
            each ->
                Stream.of(components)
                    .skip(each.getParameterCount())
                    .noneMatch(later -> value.has(later.getName())))
        .min(Comparator.comparingInt(Constructor::getParameterCount))
        .orElseThrow();
  }

  private static JsonNode array(JsonNode value) {
    expect(value.isArray(), "a set or a sequence");
    return value;
  }

  private static void expect(boolean met, String what) {
    if (!met) {
      throw new IllegalArgumentException("expected " + what);
    }
  }

  /** A record's fields, by name and in order. */
  public static Map<String, Object> fields(Record record) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (RecordComponent component : COMPONENTS.get(record.getClass())) {
      try {
        fields.put(component.getName(), component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return fields;
  }

  /** Writes a value in ITF, with sets and maps sorted so that equal values look alike. */
  public static JsonNode encode(Object value) {
    ObjectNode object = JSON.objectNode();
    if (value instanceof Record record) {
      fields(record).forEach((name, field) -> object.set(name, encode(field)));
    } else if (value instanceof Map<?, ?> map) {
      ArrayNode pairs = object.putArray("#map");
      new TreeMap<>(map)
          .forEach((key, entry) -> pairs.addArray().add(encode(key)).add(encode(entry)));
    } else if (value instanceof Set<?> set) {
      object
          .putArray("#set")
          .addAll(
              set.stream()
                  .sorted(Comparator.comparing(Object::toString))
                  .map(ItfValues::encode)
                  .toList());
    } else if (value instanceof List<?> list) {
      return JSON.arrayNode().addAll(list.stream().map(ItfValues::encode).toList());
    } else if (value instanceof Integer number) {
      object.put("#bigint", number.toString());
    } else {
      return value instanceof Boolean truth
          ? JSON.booleanNode(truth)
          : JSON.textNode(value.toString());
    }
    return object;
  }
}
