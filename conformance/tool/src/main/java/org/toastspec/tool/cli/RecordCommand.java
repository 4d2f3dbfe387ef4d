package org.toastspec.tool.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.device.Guard;
import org.toastspec.tool.validate.RunFile;
import org.toastspec.tool.validate.SeededRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code toastspec record}. */
@Command(
    name = "record",
    description = "Run the Java implementation on real threads, and record each run for validate.")
final class RecordCommand extends Subcommand {
  private static final int RUNS_PER_REPORT = 100;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where to write the runs.")
  private Path folder = Path.of("");

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many; the designs take turns. The default is one for each design.")
  private @Nullable Integer runs;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first run's seed; the default is 1.")
  private long seed = 1;

  @Option(
      names = "--without",
      paramLabel = "GUARD",
      split = ",",
      description = "Leave out a guard, such as nestedCalls, to see what the spec assumes.")
  private List<String> without = new ArrayList<>();

  @Mixin private final OnOption on = new OnOption();

  @Override
  public Integer call() {
    List<Design> designs = on.designs(progress());
    int count = runs == null ? designs.size() : runs;
    if (count < 1) {
      throw new BadInputException("--runs must be at least 1, not " + count);
    }
    Set<Guard> guards = EnumSet.allOf(Guard.class);
    without.forEach(name -> guards.remove(guardNamed(name)));
    for (int done = 0; done < count; done++) {
      if (done > 0 && done % RUNS_PER_REPORT == 0) {
        progress().say(Progress.count(done) + " runs so far");
      }
      Design design = designs.get(done % designs.size());
      RunFile.write(
          SeededRun.record(design, seed + done, guards),
          folder.resolve(design.name() + "-seed" + (seed + done) + ".run.json"));
    }
    out()
        .println(
            "Recorded " + Progress.count(count) + (count == 1 ? " run in " : " runs in ") + folder);
    return Main.OK;
  }

  private static Guard guardNamed(String name) {
    List<String> names = Stream.of(Guard.values()).map(Decision::spell).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "unknown guard '" + name + "'; choose from " + String.join(", ", names));
    }
    return Guard.values()[names.indexOf(name)];
  }
}
