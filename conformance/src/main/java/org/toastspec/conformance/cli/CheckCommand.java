package org.toastspec.conformance.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.report.VerdictReport;
import org.toastspec.conformance.report.WhatIfReport;
import org.toastspec.conformance.scenario.Counterexamples;
import org.toastspec.conformance.scenario.text.Parser;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.trace.Itf;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Checker;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.Pins;
import org.toastspec.conformance.verdict.Variants;
import org.toastspec.conformance.verdict.WhatIf;
import org.toastspec.design.Design;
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
  public Integer call() throws IOException {
    List<Design> designs = on.designs();
    Spec spec = source.spec();
    if (!settings.isEmpty()) {
      return whatIf(designs, spec);
    }
    List<Checked> all = new Checker(models(spec)).check(designs);
    if (format.isJson()) {
      out().println(VerdictReport.json(all).toPrettyString());
    } else {
      out().print(VerdictReport.table(all));
      out()
          .print(
              all.size() == 1
                  ? VerdictReport.counterexamples(all.get(0), spec)
                  : "Name one design with --on, or ON=, to see its counterexamples.\n");
      out().flush();
    }
    saveIfAsked(all);
    if (pin != null) {
      Files.writeString(pin, Pins.text(all));
      return Main.OK;
    }
    return compareWithPins(all, spec);
  }

  /** No verdict is pinned for a design that never shipped, so any outcome is as expected. */
  private int whatIf(List<Design> designs, Spec spec) {
    List<Design> variants =
        designs.stream().map(design -> Variants.apply(design, settings)).toList();
    List<WhatIf> all = WhatIf.check(new Checker(models(spec)), designs, variants);
    out()
        .print(
            format.isJson()
                ? WhatIfReport.json(all).toPrettyString() + "\n"
                : WhatIfReport.text(all, spec));
    saveIfAsked(all.stream().map(WhatIf::after).toList());
    return Main.OK;
  }

  private void saveIfAsked(List<Checked> all) {
    if (save != null) {
      for (Checked checked : all) {
        save(checked, save);
      }
    }
  }

  private void save(Checked checked, Path folder) {
    for (Finding finding : checked.violations()) {
      String name =
          checked.design().name()
              + "-"
              + finding.property()
              + (finding.about().equals(Checked.RELEASE) ? "" : "-" + finding.about());
      Itf.write(finding.counterexample().orElseThrow(), folder.resolve(name + ".itf.json"));
      if (!Counterexamples.save(checked, finding, folder.resolve(name + Parser.SUFFIX))) {
        err()
            .println(
                name
                    + ": saved as a trace only; no scenario was found that takes its steps on a"
                    + " clock");
      }
    }
  }

  private int compareWithPins(List<Checked> all, Spec spec) {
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
