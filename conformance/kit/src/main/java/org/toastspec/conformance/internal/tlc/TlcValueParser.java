package org.toastspec.conformance.internal.tlc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import org.toastspec.conformance.internal.support.ToolException;

/** Reads values as TLC prints them, into ITF's JSON. */
final class TlcValueParser {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private final String text;
  private int at;

  TlcValueParser(String text, int start) {
    this.text = text;
    this.at = start;
  }

  /** Reads a state, printed as a conjunction of equations. */
  ObjectNode state() {
    ObjectNode variables = JSON.objectNode();
    while (accept("/\\")) {
      String name = word();
      expect("=");
      variables.set(name, value());
    }
    return variables;
  }

  JsonNode value() {
    if (accept("<<")) {
      return members(">>");
    }
    if (accept("{")) {
      return JSON.objectNode().set("#set", members("}"));
    }
    if (accept("[")) {
      return record();
    }
    if (accept("(")) {
      return function();
    }
    if (accept("\"")) {
      return string();
    }
    String word = word();
    if (word.equals("TRUE") || word.equals("FALSE")) {
      return JSON.booleanNode(word.equals("TRUE"));
    }
    if (!word.matches("-?[0-9]+")) {
      return JSON.textNode(word);
    }
    int number = Integer.parseInt(word);
    if (!accept("..")) {
      return JSON.numberNode(number);
    }
    ObjectNode interval = JSON.objectNode();
    IntStream.rangeClosed(number, Integer.parseInt(word())).forEach(interval.putArray("#set")::add);
    return interval;
  }

  private ArrayNode members(String close) {
    ArrayNode members = JSON.arrayNode();
    while (!accept(close)) {
      members.add(value());
      accept(",");
    }
    return members;
  }

  private JsonNode record() {
    ObjectNode record = JSON.objectNode();
    while (!accept("]")) {
      String field = word();
      expect("|->");
      record.set(field, value());
      accept(",");
    }
    return record;
  }

  private JsonNode function() {
    ObjectNode function = JSON.objectNode();
    ArrayNode pairs = function.putArray("#map");
    while (!accept(")")) {
      ArrayNode pair = pairs.addArray().add(value());
      expect(":>");
      pair.add(value());
      accept("@@");
    }
    return function;
  }

  private JsonNode string() {
    StringBuilder string = new StringBuilder();
    for (; text.charAt(at) != '"'; at++) {
      if (text.charAt(at) == '\\') {
        at++;
      }
      string.append(text.charAt(at));
    }
    at++;
    return JSON.textNode(string.toString());
  }

  private String word() {
    skipSpace();
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at))
            || text.charAt(at) == '_'
            || text.charAt(at) == '-')) {
      at++;
    }
    if (at == start) {
      throw unreadable("a value");
    }
    return text.substring(start, at);
  }

  private boolean accept(String symbol) {
    skipSpace();
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private void expect(String symbol) {
    if (!accept(symbol)) {
      throw unreadable(symbol);
    }
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private ToolException unreadable(String expected) {
    return new ToolException(
        "cannot read TLC's output: expected "
            + expected
            + " at '"
            + text.substring(at, Math.min(text.length(), at + 40))
            + "'");
  }
}
