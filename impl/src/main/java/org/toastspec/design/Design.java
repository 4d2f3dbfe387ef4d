package org.toastspec.design;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value for each {@link Decision}. Immutable.
 *
 * <pre>{@code
 * Design whatIf = Designs.named("14").with(Decision.REVOKE_AT_END, true);
 * }</pre>
 */
public final class Design {
  private final String name;
  private final Object[] values;

  private Design(String name, Object[] values) {
    this.name = name;
    this.values = values;
  }

  /** A design with nothing decided yet, for the table's first row to fill. */
  static Design blank() {
    return new Design("", new Object[Decision.all().size()]);
  }

  /** The release's name, or that of the release that this was changed from. */
  public String name() {
    return name;
  }

  public <T> T get(Decision<T> decision) {
    return decision.cast(values[decision.index()]);
  }

  public boolean has(Decision<Boolean> decision) {
    return get(decision);
  }

  public boolean hasTokens() {
    return get(Decision.TOKENS) != Choices.Tokens.NONE;
  }

  public <T> Design with(Decision<T> decision, T value) {
    decision.parse(Decision.spell(value)); // Refuses a number that is out of range.
    Object[] changed = values.clone();
    changed[decision.index()] = value;
    return new Design(name, changed);
  }

  /**
   * This design with one decision changed, both given as people type them.
   *
   * @throws IllegalArgumentException if there is no such decision or value
   */
  public Design with(String decision, String value) {
    for (Decision<?> known : Decision.all()) {
      if (known.name().equalsIgnoreCase(decision)) {
        return withParsed(known, value);
      }
    }
    throw new IllegalArgumentException("there is no decision called '" + decision + "'");
  }

  private <T> Design withParsed(Decision<T> decision, String value) {
    return with(decision, decision.parse(value));
  }

  /** The decisions that the other design makes differently. */
  public List<Decision<?>> differencesFrom(Design other) {
    return Decision.all().stream().filter(d -> !get(d).equals(other.get(d))).toList();
  }

  Design named(String newName) {
    return new Design(newName, values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design design
        && name.equals(design.name)
        && Arrays.equals(values, design.values);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
