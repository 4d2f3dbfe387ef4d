package org.toastspec.conformance.cli;

import java.util.List;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.report.ReplayReport;
import org.toastspec.conformance.support.Jobs;
import org.toastspec.conformance.verdict.Checker;
import org.toastspec.conformance.verdict.Conformed;
import org.toastspec.conformance.verdict.Conformer;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.design.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code toastspec conform}. */
@Command(
    name = "conform",
    description = "Replay every transition of the spec on an implementation.")
final class ConformCommand extends Subcommand {
  @Mixin private final OnOption on = new OnOption();
  @Mixin private final DriverOption driver = new DriverOption();
  @Mixin private final SpecOption source = new SpecOption();
  @Mixin private final FormatOption format = new FormatOption();

  @Option(
      names = "--fresh",
      description = "Replay even if this jar has passed on this graph before.")
  private boolean fresh;

  @Override
  public Integer call() {
    List<Design> designs = on.designs();
    Backend backend = driver.backend(progress());
    List<Design> runnable = DriverOption.runnable(backend, designs);
    Models models = models(source.spec());
    new Checker(models).check(runnable, Model.REPLAYED);
    Conformer conformer = new Conformer(models, progress(), !fresh);
    backend.prepare(
        runnable.stream()
            .filter(
                design -> conformer.standing(design, backend) == Conformer.Standing.NEEDS_DOWNLOAD)
            .toList());
    List<Conformed> all = Jobs.map(designs, design -> conformer.conform(design, backend));
    out()
        .print(
            format.isJson()
                ? ReplayReport.json(all).toPrettyString() + "\n"
                : ReplayReport.table(all));
    out().flush();
    for (Conformed one : all) {
      one.divergences().stream()
          .findFirst()
          .ifPresent(
              shortest ->
                  err()
                      .print(
                          "\n"
                              + ReplayReport.savedDivergence(
                                  shortest,
                                  one.driver(),
                                  models.tlc().spec(),
                                  models.tlc().cache())));
    }
    return all.stream().noneMatch(Conformed::failed) ? Main.OK : Main.CHECK_FAILED;
  }
}
