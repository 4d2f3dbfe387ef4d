package org.toastspec.conformance.internal.graph;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.conformance.internal.support.ToolException;

/** The graph's values, each decoded once however many states share it. Any thread may call it. */
final class Values {

  private final Map<Integer, String> texts;

  /** By column, since the empty set is one value but has many types; then by number. */
  private final AtomicReferenceArray<Object> decoded;

  Values(Map<Integer, String> texts, int columns) {
    this.texts = texts;
    this.decoded = new AtomicReferenceArray<>(columns * texts.size());
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A column holds one type.
  <T> T get(int column, int number, Function<JsonNode, Object> decoder) {
    int index = column * texts.size() + number;
    Object value = decoded.get(index);
    if (value == null) {
      value = decode(number, decoder);
      decoded.set(index, value);
    }
    return (T) value;
  }

  private Object decode(int number, Function<JsonNode, Object> decoder) {
    try {
      return decoder.apply(Json.MAPPER.readTree(Objects.requireNonNull(texts.get(number))));
    } catch (IOException | IllegalArgumentException e) {
      throw new ToolException(
          "the spec's state no longer has the shape that drivers report: "
              + e.getMessage()
              + " in "
              + texts.get(number),
          e);
    }
  }
}
