package org.toastspec.conformance.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.toastspec.conformance.report.Table;
import org.toastspec.conformance.scenario.text.Examples;
import org.toastspec.conformance.support.Children;
import org.toastspec.conformance.support.Folders;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.support.ToolException;
import picocli.CommandLine.Command;

/** What {@code make bench-scenarios} runs: this jar's {@code run}, each time in a new JVM. */
@Command(
    name = "bench-scenarios",
    hidden = true,
    description = "Measure how run starts and scales.")
final class BenchScenariosCommand extends Subcommand {
  private static final int COLD_STARTS = 9;
  private static final int SMALL = 100_000;
  private static final int LARGE = 1_000_000;

  /** One design with no tokens, one where toasts take over, and the newest. */
  private static final String DESIGNS = "4.4,9,17";

  /** A scenario of any size: an opening, and two statements over and over. */
  private record Load(String name, String opening, String round) {}

  private static final List<Load> LOADS =
      List.of(
          new Load("one toast, paced", "app a\ntoast t in a\n", "show t\nwait 3s\n"),
          new Load("show and cancel", "app a target 29\ntoast t in a\n", "show t\ncancel t\n"),
          new Load(
              "new toasts, blocked", "app a target 29\nblock a\n", "toast t$ in a\nshow t$\n"));

  @Override
  public Integer call() throws IOException {
    Path folder = Files.createTempDirectory("toastspec-bench");
    try {
      Path file = folder.resolve("bench.toast");
      double start = median(file, new Examples().text("stalled-app"), Main.OK);
      double refusal = median(file, "repeat 999999999\nwait 1s\nend\n", Main.BAD_INPUT);
      // A refusal is all start-up, which flatters the ratio, so that is given without it too.
      Table table =
          new Table(1, 2, 3, 4)
              .add(
                  "on " + DESIGNS,
                  Progress.count(SMALL),
                  Progress.count(LARGE),
                  "ratio",
                  "less start-up");
      for (Load load : LOADS) {
        double small = scaled(file, load, SMALL);
        double large = scaled(file, load, LARGE);
        table.add(
            load.name,
            decimal(small) + " s",
            decimal(large) + " s",
            decimal(large / small),
            decimal((large - refusal) / (small - refusal)));
      }
      out().println("cold start, ten lines on all designs: " + decimal(start) + " s");
      out().println("refusing repeat 999999999: " + decimal(refusal) + " s");
      out().print(table);
      return Main.OK;
    } finally {
      Folders.delete(folder);
    }
  }

  private static double median(Path file, String text, int status) throws IOException {
    Files.writeString(file, text);
    return IntStream.range(0, COLD_STARTS)
        .mapToDouble(round -> seconds(file, "all", status))
        .sorted()
        .toArray()[COLD_STARTS / 2];
  }

  /** Each statement is a line of the file, so that reading is measured too. */
  private double scaled(Path file, Load load, int statements) throws IOException {
    progress().say(load.name + ": " + Progress.count(statements) + " statements");
    StringBuilder text = new StringBuilder(load.opening);
    for (int round = 1; round < statements / 2; round++) {
      text.append(load.round.replace("$", Integer.toString(round)));
    }
    text.append("unblock a\n");
    Files.writeString(file, text);
    return seconds(file, DESIGNS, Main.OK);
  }

  private static double seconds(Path file, String designs, int expectedStatus) {
    ProcessBuilder run =
        new ProcessBuilder(
                Children.java(),
                "-Xmx512m",
                "-jar",
                Folders.codeOf(Main.class).toString(),
                "run",
                file.toString(),
                "--on",
                designs)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    long began = System.nanoTime();
    int status = Children.start(run).onExit().join().exitValue();
    if (status != expectedStatus) {
      throw new ToolException("a run ended with status " + status + ", not " + expectedStatus);
    }
    return (System.nanoTime() - began) / 1e9;
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
