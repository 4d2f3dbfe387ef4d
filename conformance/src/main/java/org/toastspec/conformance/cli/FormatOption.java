package org.toastspec.conformance.cli;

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
}
