package org.toastspec.tool.scenario.parse;

import java.util.Map;
import java.util.StringJoiner;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.design.Designs;

/** Writes a scenario as {@link Parser} reads it. */
public final class ScenarioText {
  private ScenarioText() {}

  public static String of(Scenario scenario) {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    scenario.cast().apps().forEach((name, app) -> lines.add("app " + name + options(app)));
    for (Map.Entry<String, Cast.ToastSpec> each : scenario.cast().toasts().entrySet()) {
      String options =
          option(each.getValue().isLong(), "long") + option(each.getValue().custom(), "custom");
      lines.add("toast " + each.getKey() + " in " + each.getValue().app() + options);
    }
    for (Map.Entry<String, Cast.DialogSpec> each : scenario.cast().dialogs().entrySet()) {
      String option = Declarations.dialogOption(each.getValue().kind());
      lines.add("dialog " + each.getKey() + " in " + each.getValue().app() + " " + option);
    }
    scenario.statements().forEach(statement -> lines.add(statement.toString()));
    return lines.toString();
  }

  private static String options(Cast.AppSpec app) {
    return option(app.target() != Designs.NEWEST_API, "target " + app.target())
        + option(app.background(), "background")
        + option(app.muted(), "notifications-off")
        + option(app.suspended(), "suspended")
        + option(app.system(), "system")
        + option(app.overlay(), "overlay-permission")
        + option(app.unlimited(), "unlimited-toasts")
        + option(app.guard().equals(Cast.AppSpec.SAFE_HANDLER), "safe-handler")
        + option(app.guard().equals(Cast.AppSpec.SAFE_WINDOW_MANAGER), "safe-window-manager");
  }

  private static String option(boolean given, String word) {
    return given ? " " + word : "";
  }
}
