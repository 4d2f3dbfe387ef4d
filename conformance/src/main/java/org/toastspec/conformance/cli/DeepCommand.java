package org.toastspec.conformance.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toastspec.conformance.replay.Replayed;
import org.toastspec.conformance.report.ReplayReport;
import org.toastspec.conformance.report.Table;
import org.toastspec.conformance.report.VerdictReport;
import org.toastspec.conformance.scale.Deep;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Checker;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code toastspec deep}. */
@Command(
    name = "deep",
    description =
        "Check within larger bounds, and replay long random traces. Run it again to resume.")
final class DeepCommand extends Subcommand {
  @Option(
      names = "--on",
      paramLabel = "DESIGNS",
      description = "The designs; reference by default.")
  private String on = Designs.REFERENCE.name();

  @Option(
      names = "--walks",
      paramLabel = "N",
      description = "How many random traces; ${DEFAULT-VALUE} by default.")
  private int walks = 2000;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Their seed; ${DEFAULT-VALUE} by default.")
  private long seed = 1;

  @Mixin private final SpecOption source = new SpecOption();

  @Override
  public Integer call() {
    if (walks < 1) {
      throw new BadInputException("--walks must be at least 1");
    }
    List<Design> designs = OnOption.parse(on);
    Models models = models(source.spec());
    boolean passed = true;
    for (Checked everyday : new Checker(models).check(designs, Model.REPLAYED)) {
      passed &= deepen(models, everyday);
    }
    return passed ? Main.OK : Main.CHECK_FAILED;
  }

  /** A design passes if larger bounds break nothing that the everyday ones do not. */
  private boolean deepen(Models models, Checked everyday) {
    Deep deep = new Deep(models, everyday);
    Deep.Walks walked = deep.simulate(walks, seed);
    List<Deep.Part> parts = deep.exhaust();
    Table table = new Table(1).add(everyday.design().name(), "distinct states", "newly violated");
    parts.forEach(
        part ->
            table.add("  " + part.cast(), Progress.count(part.states()), names(part.violations())));
    out()
        .print(
            table.add(
                "  in all", Progress.count(parts.stream().mapToLong(Deep.Part::states).sum())));
    Replayed replayed = walked.replayed();
    out()
        .printf(
            "  %d random traces of up to %d steps, seed %d: %s of %s transitions replayed; newly"
                + " violated: %s%n",
            walks,
            walked.longest(),
            seed,
            Progress.count(replayed.replayed()),
            Progress.count(replayed.total()),
            names(walked.violations()));
    List<Finding> news =
        Stream.concat(
                parts.stream().flatMap(part -> part.violations().stream()),
                walked.violations().stream())
            .toList();
    Spec spec = models.tlc().spec();
    news.forEach(finding -> out().print(VerdictReport.counterexample(finding, spec)));
    replayed
        .divergences()
        .forEach(
            divergence ->
                out()
                    .print(
                        ReplayReport.savedDivergence(
                            divergence, "java", spec, models.tlc().cache())));
    out().flush();
    return news.isEmpty() && replayed.divergences().isEmpty();
  }

  private static String names(List<Finding> violations) {
    return violations.isEmpty()
        ? "none"
        : violations.stream().map(Finding::property).collect(Collectors.joining(", "));
  }
}
