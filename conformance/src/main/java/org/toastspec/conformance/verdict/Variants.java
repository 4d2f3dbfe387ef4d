package org.toastspec.conformance.verdict;

import java.util.List;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** Designs that never shipped: a row of the table with some decisions changed. */
public final class Variants {
  private Variants() {}

  /** The decisions in which a design differs from the row of its name. */
  public static List<Decision<?>> changesOf(Design design) {
    return design.differencesFrom(Designs.named(design.name()));
  }

  /** {@code 14}, or {@code 14 with revokeAtEnd=true}. */
  public static String describe(Design design) {
    List<String> changes =
        changesOf(design).stream()
            .map(decision -> decision + "=" + Decision.spell(design.get(decision)))
            .toList();
    return changes.isEmpty()
        ? design.name()
        : design.name() + " with " + String.join(", ", changes);
  }
}
