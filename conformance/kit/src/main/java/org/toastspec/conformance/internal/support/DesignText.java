package org.toastspec.conformance.internal.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** How a design differs from the row of its name, as people type it. */
public final class DesignText {
  private DesignText() {}

  public static List<Decision<?>> changesOf(Design design) {
    return design.differencesFrom(Designs.named(design.name()));
  }

  /** Each changed decision's name and value. */
  public static Map<String, String> settingsOf(Design design) {
    Map<String, String> settings = new LinkedHashMap<>();
    changesOf(design).forEach(each -> settings.put(each.name(), Decision.spell(design.get(each))));
    return settings;
  }

  /** {@code 14}, or {@code 14 with revokeAtEnd=true}. */
  public static String describe(Design design) {
    StringJoiner text =
        new StringJoiner(", ", design.name() + " with ", "").setEmptyValue(design.name());
    settingsOf(design).forEach((name, value) -> text.add(name + "=" + value));
    return text.toString();
  }
}
