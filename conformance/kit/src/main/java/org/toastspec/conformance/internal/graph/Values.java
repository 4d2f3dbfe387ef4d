package org.toastspec.conformance.internal.graph;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.conformance.internal.support.ToolException;

/** The graph's values, each decoded once however many states share it. Any thread may call it. */
final class Values {

  private final Map<Integer, String> texts;

  /** By column, since the empty set is one value but has many types; then by number. */
  private final @Nullable Object[][] decoded;

  Values(Map<Integer, String> texts, int columns) {
    this.texts = texts;
    this.decoded = new Object[columns][texts.size()];
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A column holds one type.
  <T> T get(int column, int number, Function<JsonNode, Object> decoder) {
    Object value = decoded[column][number];
    if (value == null) {
      value = decode(column, number, decoder);
    }
    return (T) ((Holder) value).value;
  }

  /** Its final field makes a value safe to read from a thread that did not decode it. */
  private record Holder(Object value) {}

  private Object decode(int column, int number, Function<JsonNode, Object> decoder) {
    try {
      Holder holder =
          new Holder(
              decoder.apply(Json.MAPPER.readTree(Objects.requireNonNull(texts.get(number)))));
      decoded[column][number] = holder;
      return holder;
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
