package org.toastspec.tool.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.conformance.internal.support.Table;
import org.toastspec.tool.scenario.parse.Examples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code toastspec examples}. */
@Command(name = "examples", description = "List the bundled scenarios, or print one to edit.")
final class ExamplesCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to print.")
  private @Nullable String name;

  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    Examples examples = new Examples();
    if (format.isJson()) {
      ArrayNode list = Json.MAPPER.createArrayNode();
      for (String each : name == null ? examples.names() : Set.of(name)) {
        list.add(
            Json.object(
                "example", each, "about", examples.summary(each), "text", examples.text(each)));
      }
      out().println(list.toPrettyString());
    } else if (name != null) {
      out().print(examples.text(name));
    } else {
      Table table = new Table();
      examples.names().forEach(each -> table.add(each, examples.summary(each)));
      out().println(table + "\nPlay one with: toastspec run --example NAME");
    }
    return Main.OK;
  }
}
