package org.toastspec.tool.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.tool.designs.DesignNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code toastspec decisions}. */
@Command(
    name = "decisions",
    description = "List the decisions, their meanings, and each design's values.")
final class DecisionsCommand extends Subcommand {
  @Mixin private final OnOption on = new OnOption();
  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    List<Design> designs = on.designs(progress());
    format.print(
        out(),
        () -> Json.array(Decision.all().stream().map(each -> json(each, designs))),
        () ->
            Decision.all().stream().map(each -> text(each, designs)).collect(Collectors.joining()));
    return Main.OK;
  }

  private static String text(Decision<?> decision, List<Design> designs) {
    StringJoiner values = new StringJoiner("; ", ".\n    ", "\n");
    DesignNames.group(designs, design -> design, design -> Decision.spell(design.get(decision)))
        .forEach((value, on) -> values.add(value + " on " + on));
    return decision + " = " + decision.values() + "\n    " + decision.meaning() + values;
  }

  private static ObjectNode json(Decision<?> decision, List<Design> designs) {
    ObjectNode on = Json.object();
    designs.forEach(design -> on.put(design.name(), Decision.spell(design.get(decision))));
    return Json.object(
        "decision",
        decision.name(),
        "values",
        decision.values(),
        "meaning",
        decision.meaning(),
        "on",
        on);
  }
}
