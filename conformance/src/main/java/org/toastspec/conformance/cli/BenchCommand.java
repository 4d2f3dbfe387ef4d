package org.toastspec.conformance.cli;

import java.util.Locale;
import java.util.stream.IntStream;
import org.toastspec.conformance.report.Table;
import org.toastspec.conformance.scale.Bench;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.support.ToolException;
import picocli.CommandLine.Command;

/** What {@code make bench} runs. */
@Command(
    name = "bench",
    hidden = true,
    description = "Measure the cost of export and replay beside that of TLC alone.")
final class BenchCommand extends Subcommand {
  private static final int ROUNDS = 3;
  private static final long LEAST_TRANSITIONS = 3_000_000;

  @Override
  public Integer call() {
    Bench bench = new Bench(models(Spec.bundled()));
    Table table =
        new Table(0, 1, 2, 3, 4, 5, 6)
            .add(
                "transitions",
                "TLC alone",
                "with export",
                "replay",
                "ratio",
                "us/transition",
                "heap B/transition");
    measure(bench, "small", table);
    measure(bench, "medium", table);
    double[] ratios =
        IntStream.range(0, ROUNDS)
            .mapToDouble(round -> measure(bench, "large", table))
            .sorted()
            .toArray();
    out().print(table);
    out().printf(Locale.ROOT, "overhead: %.2f%n", ratios[ROUNDS / 2]);
    return Main.OK;
  }

  private static double measure(Bench bench, String cast, Table table) {
    double alone = bench.alone(cast);
    Bench.Full full = bench.full(cast);
    if (cast.equals("large") && full.transitions() < LEAST_TRANSITIONS) {
      throw new ToolException(
          "the large model has shrunk to "
              + Progress.count(full.transitions())
              + " transitions; enlarge BenchCasts");
    }
    table.add(
        Progress.count(full.transitions()),
        decimal("%.1f s", alone),
        decimal("%.1f s", full.exportSeconds()),
        decimal("%.1f s", full.replaySeconds()),
        decimal("%.2f", full.seconds() / alone),
        decimal("%.1f", full.seconds() * 1e6 / full.transitions()),
        String.valueOf(full.heapBytes() / full.transitions()));
    return full.seconds() / alone;
  }

  private static String decimal(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }
}
