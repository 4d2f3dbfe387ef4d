package org.toastspec.tool.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The {@code --format} option of the commands that print text or JSON. */
final class FormatOption {
  private enum Format {
    TEXT,
    JSON
  }

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Format format = Format.TEXT;

  boolean isJson() {
    return format == Format.JSON;
  }

  void print(PrintWriter out, Supplier<? extends JsonNode> json, Supplier<String> text) {
    out.print(isJson() ? json.get().toPrettyString() + "\n" : text.get());
    out.flush();
  }
}
