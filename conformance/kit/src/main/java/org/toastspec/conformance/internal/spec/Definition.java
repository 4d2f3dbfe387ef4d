package org.toastspec.conformance.internal.spec;

import java.util.List;
import java.util.Set;

/**
 * A top-level definition in a module.
 *
 * @param comment the prose just above it, on one line
 * @param text the definition itself
 * @param parameters as they are written, with their parentheses; empty if it has none
 * @param symbols the names, operators and strings in its body
 * @param conditions the conjuncts of its body before the first that speaks of the next state
 */
public record Definition(
    String name,
    String file,
    int line,
    String comment,
    String text,
    String parameters,
    Set<String> symbols,
    List<Conjunct> conditions) {
  /** A conjunct, indented to the column in which it stands, since layout has meaning in TLA+. */
  public record Conjunct(String text, int line) {}

  /** An action labels its step with its own name. */
  public boolean isAction() {
    return symbols.containsAll(List.of("action", "'", "Label", '"' + name + '"'));
  }

  public boolean isLiveness() {
    return symbols.contains("~>") || symbols.contains("<>");
  }
}
