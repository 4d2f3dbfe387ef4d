package org.toastspec.conformance.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.toastspec.conformance.review.ReadmeDiagram;
import org.toastspec.conformance.spec.Spec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code toastspec diagram}, for {@code make diagram}. */
@Command(name = "diagram", hidden = true, description = "Draw the README's sequence diagram.")
final class DiagramCommand extends Subcommand {
  @Parameters(paramLabel = "FILE")
  private Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    Files.writeString(file, ReadmeDiagram.svg(models(Spec.bundled())));
    return Main.OK;
  }
}
