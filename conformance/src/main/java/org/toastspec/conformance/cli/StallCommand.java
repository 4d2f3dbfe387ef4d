package org.toastspec.conformance.cli;

import java.util.List;
import org.toastspec.conformance.report.StallReport;
import org.toastspec.conformance.verdict.Stalls;
import org.toastspec.design.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code toastspec stall}. */
@Command(
    name = "stall",
    description = "Say how long the main thread may stall before anything goes wrong.")
final class StallCommand extends Subcommand {
  @Mixin private final OnOption on = new OnOption();
  @Mixin private final SpecOption source = new SpecOption();
  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    List<Design> designs = on.designs();
    List<Stalls.Answer> answers = Stalls.check(models(source.spec()), designs);
    out()
        .print(
            format.isJson()
                ? StallReport.json(answers).toPrettyString() + "\n"
                : StallReport.text(answers));
    return Main.OK;
  }
}
