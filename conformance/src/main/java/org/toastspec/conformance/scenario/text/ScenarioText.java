package org.toastspec.conformance.scenario.text;

import java.util.StringJoiner;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.scenario.Scenario;
import org.toastspec.design.Designs;

/** Writes a scenario as {@link Parser} reads it. */
public final class ScenarioText {
  private ScenarioText() {}

  public static String of(Scenario scenario) {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    scenario.cast().apps().forEach((name, app) -> lines.add("app " + name + options(app)));
    scenario
        .cast()
        .toasts()
        .forEach(
            (name, toast) ->
                lines.add(
                    "toast "
                        + name
                        + " in "
                        + toast.app()
                        + option(toast.isLong(), "long")
                        + option(toast.custom(), "custom")));
    scenario
        .cast()
        .dialogs()
        .forEach(
            (name, dialog) ->
                lines.add(
                    "dialog "
                        + name
                        + " in "
                        + dialog.app()
                        + " "
                        + Declarations.dialogOption(dialog.kind())));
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
        + option(app.guard().equals("safeHandler"), "safe-handler")
        + option(app.guard().equals("safeWindowManager"), "safe-window-manager");
  }

  private static String option(boolean given, String word) {
    return given ? " " + word : "";
  }
}
