package org.toastspec.tool.cli;

import java.nio.file.Path;
import java.util.List;
import org.toastspec.conformance.internal.support.Input;
import org.toastspec.tool.explain.Diagnosis;
import org.toastspec.tool.explain.ExplainReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code toastspec explain}. */
@Command(
    name = "explain",
    description = "Paste a crash or a logcat, and learn its likely cause and what to do.")
final class ExplainCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The crash or the log, or - for standard input.")
  private Path file = Path.of("-");

  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    List<Diagnosis> all = Input.read(file, (name, bytes) -> Diagnosis.of(bytes));
    format.print(out(), () -> ExplainReport.rows(all), () -> ExplainReport.text(all));
    return Main.OK;
  }
}
