package org.toastspec.conformance.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.toastspec.conformance.report.DesignNames;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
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
    List<Design> designs = on.designs();
    if (format.isJson()) {
      out().println(json(designs).toPrettyString());
      return Main.OK;
    }
    for (Decision<?> decision : Decision.all()) {
      Map<String, List<Design>> byValue = new LinkedHashMap<>();
      designs.forEach(
          design ->
              byValue
                  .computeIfAbsent(Decision.spell(design.get(decision)), value -> new ArrayList<>())
                  .add(design));
      out()
          .println(
              decision
                  + " = "
                  + decision.values()
                  + "\n    "
                  + decision.meaning()
                  + ".\n    "
                  + byValue.entrySet().stream()
                      .map(value -> value.getKey() + " on " + DesignNames.ranges(value.getValue()))
                      .collect(Collectors.joining("; ")));
    }
    return Main.OK;
  }

  private static ArrayNode json(List<Design> designs) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (Decision<?> decision : Decision.all()) {
      ObjectNode values =
          array
              .addObject()
              .put("decision", decision.name())
              .put("values", decision.values())
              .put("meaning", decision.meaning())
              .putObject("on");
      designs.forEach(design -> values.put(design.name(), Decision.spell(design.get(decision))));
    }
    return array;
  }
}
