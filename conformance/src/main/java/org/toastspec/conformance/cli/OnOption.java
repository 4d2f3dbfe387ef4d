package org.toastspec.conformance.cli;

import java.util.List;
import java.util.stream.Stream;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import picocli.CommandLine.Option;

/** The {@code --on} option. */
final class OnOption {
  @Option(
      names = "--on",
      paramLabel = "DESIGNS",
      description =
          "reference, a release such as 8.1, an API level such as api28, a comma-separated list, or"
              + " all (the default).")
  private String on = "all";

  List<Design> designs() {
    return parse(on);
  }

  static List<Design> parse(String names) {
    try {
      return Stream.of(names.split(",", -1))
          .flatMap(
              name ->
                  name.strip().equalsIgnoreCase("all")
                      ? Designs.all().stream()
                      : Stream.of(Designs.named(name)))
          .distinct()
          .toList();
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException(String.valueOf(unknown.getMessage()), unknown);
    }
  }
}
