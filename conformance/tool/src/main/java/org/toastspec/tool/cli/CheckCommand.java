package org.toastspec.tool.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.support.Folders;
import org.toastspec.conformance.internal.trace.Itf;
import org.toastspec.design.Design;
import org.toastspec.tool.check.CheckResult;
import org.toastspec.tool.check.Checker;
import org.toastspec.tool.check.Pins;
import org.toastspec.tool.check.VerdictReport;
import org.toastspec.tool.check.WhatIf;
import org.toastspec.tool.check.WhatIfReport;
import org.toastspec.tool.designs.Variants;
import org.toastspec.tool.scenario.output.CauseReport;
import org.toastspec.tool.scenario.parse.Parser;
import org.toastspec.tool.scenario.run.Counterexamples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code toastspec check}. */
@Command(
    name = "check",
    description = "Model-check designs with TLC, and compare with the pinned verdicts.")
final class CheckCommand extends Subcommand {
  @Mixin private final OnOption on = new OnOption();
  @Mixin private final SpecOption source = new SpecOption();
  @Mixin private final FormatOption format = new FormatOption();

  @Option(
      names = "--save",
      paramLabel = "DIR",
      description = "Write each counterexample into a folder.")
  private @Nullable Path save;

  @Option(
      names = "--set",
      paramLabel = "DECISION=VALUE",
      description =
          "Check a design that never shipped, and say which verdicts change. See: toastspec"
              + " decisions")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--pin", paramLabel = "FILE", hidden = true)
  private @Nullable Path pin;

  @Override
  public Integer call() {
    List<Design> designs = on.designs(progress());
    Spec spec = source.spec();
    if (!settings.isEmpty()) {
      return whatIf(designs, spec);
    }
    List<CheckResult> all = new Checker(models(spec)).check(designs);
    Supplier<String> traces =
        () ->
            all.size() == 1
                ? CauseReport.text(all.get(0), spec)
                : "Name one design with --on, or ON=, to see its counterexamples.\n";
    format.print(
        out(), () -> VerdictReport.json(all), () -> VerdictReport.table(all) + traces.get());
    saveIfAsked(all);
    if (pin != null) {
      Folders.write(pin, Pins.text(all));
      return Main.OK;
    }
    return compareWithPins(all, spec);
  }

  /** No verdict is pinned for a design that never shipped, so any outcome is as expected. */
  private int whatIf(List<Design> designs, Spec spec) {
    List<Design> variants =
        designs.stream().map(design -> Variants.apply(design, settings)).toList();
    List<WhatIf> all = WhatIf.check(new Checker(models(spec)), designs, variants);
    format.print(out(), () -> WhatIfReport.json(all), () -> WhatIfReport.text(all, spec));
    saveIfAsked(all.stream().map(WhatIf::after).toList());
    return Main.OK;
  }

  private void saveIfAsked(List<CheckResult> all) {
    if (save != null) {
      for (CheckResult checked : all) {
        save(checked, save);
      }
    }
  }

  private void save(CheckResult checked, Path folder) {
    for (Finding finding : checked.violations()) {
      String name =
          checked.design().name()
              + "-"
              + finding.property()
              + (finding.about().equals(Finding.RELEASE) ? "" : "-" + finding.about());
      Itf.write(finding.counterexample().orElseThrow(), folder.resolve(name + ".itf.json"));
      Counterexamples.asScenario(checked, finding)
          .ifPresentOrElse(
              text -> Folders.write(folder.resolve(name + Parser.SUFFIX), text),
              () ->
                  err()
                      .println(
                          name
                              + ": saved as a trace only; no scenario takes its steps on a clock"));
    }
  }

  private int compareWithPins(List<CheckResult> all, Spec spec) {
    Pins pins = new Pins(spec);
    // An edited spec may well have other states; only its verdicts are held to the pins.
    List<Pins.Mismatch> mismatches =
        all.stream()
            .flatMap(checked -> pins.compare(checked).stream())
            .filter(mismatch -> !(source.isEdited() && mismatch.isHarmlessInAnEdit()))
            .toList();
    if (mismatches.isEmpty()) {
      err().println("Every verdict is the pinned one.");
      return Main.OK;
    }
    mismatches.forEach(err()::println);
    err().println("These differ from " + Pins.FILE + ". If the change is meant, run: make pin");
    return Main.CHECK_FAILED;
  }
}
