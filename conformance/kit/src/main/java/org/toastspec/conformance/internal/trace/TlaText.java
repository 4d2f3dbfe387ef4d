package org.toastspec.conformance.internal.trace;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the driver's values as TLA+. A string stays a string, whatever is in it. */
public final class TlaText {
  private TlaText() {}

  public static String of(Object value) {
    if (value instanceof Record record) {
      return join(
          ItfValues.fields(record).entrySet().stream()
              .map(field -> field.getKey() + " |-> " + of(field.getValue())),
          "[",
          ", ",
          "]");
    }
    if (value instanceof Map<?, ?> map) {
      return map.isEmpty()
          ? "<<>>"
          : join(
              map.entrySet().stream()
                  .map(entry -> of(entry.getKey()) + " :> " + of(entry.getValue()))
                  .sorted(),
              "(",
              " @@ ",
              ")");
    }
    if (value instanceof Set<?> set) {
      return join(set.stream().map(TlaText::of).sorted(), "{", ", ", "}");
    }
    if (value instanceof List<?> list) {
      return join(list.stream().map(TlaText::of), "<<", ", ", ">>");
    }
    if (value instanceof Boolean || value instanceof Integer) {
      return value.toString().toUpperCase(Locale.ROOT);
    }
    return quote(value.toString());
  }

  /** TLC's parser knows only ASCII, so any other character is spelt out, each in its own way. */
  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            letter -> {
              boolean plain = letter >= ' ' && letter <= '~' && "\"\\%".indexOf(letter) < 0;
              quoted.append(
                  plain ? Character.toString(letter) : "%" + Integer.toHexString(letter) + ";");
            });
    return quoted.append('"').toString();
  }

  private static String join(Stream<String> parts, String open, String between, String close) {
    return parts.collect(Collectors.joining(between, open, close));
  }
}
