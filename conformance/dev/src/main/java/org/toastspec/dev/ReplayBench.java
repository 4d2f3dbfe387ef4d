package org.toastspec.dev;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.toastspec.conformance.internal.graph.Graph;
import org.toastspec.conformance.internal.model.Models;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.support.Table;
import org.toastspec.conformance.internal.support.ToolException;
import org.toastspec.conformance.internal.tlc.Tlc;
import org.toastspec.conformance.internal.tlc.TlcJob;
import org.toastspec.conformance.internal.tlc.TlcResult;
import org.toastspec.design.Designs;
import org.toastspec.tool.check.LargeJobs;

/** {@code make bench}: what export and replay add to TLC's own time. Nothing is recalled. */
final class ReplayBench {
  /** On a shared machine, two runs of one arm can differ by more than the overhead. */
  private static final int ROUNDS = 4;

  private static final long LEAST_TRANSITIONS = 3_000_000;
  private static final String[] OPTIONS = {"-workers", "auto", "-checkpoint", "0"};

  private final Tlc tlc = new Tlc(Spec.bundled(), System.err::println);
  private final LargeJobs jobs = new LargeJobs(new Models(tlc), Designs.REFERENCE, Set.of());
  private final Map<String, String> casts = jobs.castsOf("BenchCasts");
  private final Table table = new Table(0, 2, 3, 4, 5, 6, 7);

  /** One arm's times in seconds, and what it saw. */
  private record Arm(double tlc, double whole, long states, long generated, long heap) {}

  public static void main(String[] args) {
    ReplayBench bench = new ReplayBench();
    bench.table.add(
        "transitions,first,TLC alone,with export,replay,ratio,us/transition,heap B/transition"
            .split(",", -1));
    double everyday = bench.overhead("small");
    double large = bench.overhead("large");
    System.out.printf(
        Locale.ROOT,
        "%soverhead at everyday size: %.2f%noverhead: %.2f%n",
        bench.table,
        everyday,
        large);
  }

  /** The arms take turns to go first, and their times are summed. */
  private double overhead(String name) {
    // TLC's JVM is kept between runs, so neither arm is to pay for its start or its heap's growth.
    arm(name, false);
    double alone = 0;
    double whole = 0;
    for (int round = 0; round < ROUNDS; round++) {
      boolean replayFirst = round % 2 == 0;
      Arm first = arm(name, replayFirst);
      Arm second = arm(name, !replayFirst);
      if (first.states != second.states || first.generated != second.generated) {
        throw new ToolException("the two arms saw different states: " + first + " and " + second);
      }
      Arm with = replayFirst ? first : second;
      Arm without = replayFirst ? second : first;
      alone += without.whole;
      whole += with.whole;
      long transitions = with.generated - 1;
      table.add(
          String.format(
                  Locale.ROOT,
                  "%,d;%s;%.1f s;%.1f s;%.1f s;%.2f;%.1f;%d",
                  transitions,
                  replayFirst ? "replay" : "alone",
                  without.whole,
                  with.tlc,
                  with.whole - with.tlc,
                  with.whole / without.whole,
                  with.whole * 1e6 / transitions,
                  with.heap / transitions)
              .split(";", -1));
    }
    return whole / alone;
  }

  private Arm arm(String name, boolean replay) {
    TlcJob job =
        jobs.job(Map.entry(name, Objects.requireNonNull(casts.get(name))), replay, OPTIONS);
    System.err.println("Measuring the " + name + " model " + (replay ? "with replay" : "alone"));
    Arm arm = tlc.cache().inScratch(folder -> measure(folder, job));
    if (name.equals("large") && arm.generated < LEAST_TRANSITIONS) {
      throw new ToolException("the large model has shrunk to " + arm.generated + " transitions");
    }
    return arm;
  }

  private Arm measure(Path folder, TlcJob job) throws IOException {
    long heapBefore = heapInUse();
    long start = System.nanoTime();
    TlcResult result = exhaust(folder, job);
    double checked = secondsSince(start);
    if (!job.export()) {
      return new Arm(checked, checked, result.output().distinct(), result.output().generated(), 0);
    }
    Graph graph = jobs.read(result).graph();
    long replayed = jobs.replay(graph).replayed();
    double whole = secondsSince(start);
    long heap = heapInUse() - heapBefore;
    if (replayed != graph.transitions()) {
      throw new ToolException("the benchmark's replay diverged; run make conformance");
    }
    return new Arm(checked, whole, result.output().distinct(), result.output().generated(), heap);
  }

  private TlcResult exhaust(Path folder, TlcJob job) throws IOException {
    TlcResult result = tlc.runIn(folder, job);
    if (!result.output().exhaustive()) {
      throw result.incomplete(job);
    }
    return result;
  }

  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
