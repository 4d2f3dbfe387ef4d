package org.toastspec.conformance.cli;

import java.util.List;
import org.toastspec.conformance.report.WorkaroundReport;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.verdict.Checker;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.Workarounds;
import org.toastspec.design.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code toastspec workarounds}. */
@Command(
    name = "workarounds",
    description = "Say what each workaround mends, leaves and breaks; with traces, for one design.")
final class WorkaroundsCommand extends Subcommand {
  @Mixin private final OnOption on = new OnOption();
  @Mixin private final SpecOption source = new SpecOption();
  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    List<Design> designs = on.designs();
    Spec spec = source.spec();
    List<Workarounds.Effect> effects =
        new Checker(models(spec))
            .check(designs, Model.REPLAYED).stream()
                .flatMap(checked -> Workarounds.of(checked).stream())
                .toList();
    if (format.isJson()) {
      out().println(WorkaroundReport.json(effects).toPrettyString());
    } else {
      out()
          .print(
              WorkaroundReport.table(effects)
                  + (designs.size() == 1 ? WorkaroundReport.counterexamples(effects, spec) : ""));
    }
    return Main.OK;
  }
}
