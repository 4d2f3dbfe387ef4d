package org.toastspec.dev;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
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
  private static final int ROUNDS = 3;
  private static final long LEAST_TRANSITIONS = 3_000_000;
  private static final String[] OPTIONS = {"-workers", "auto", "-checkpoint", "0"};

  private final Tlc tlc = new Tlc(Spec.bundled(), System.err::println);
  private final LargeJobs jobs = new LargeJobs(new Models(tlc), Designs.REFERENCE, Set.of());
  private final Map<String, String> casts = jobs.castsOf("BenchCasts");
  private final Table table = new Table(0, 1, 2, 3, 4, 5, 6);

  public static void main(String[] args) {
    ReplayBench bench = new ReplayBench();
    bench.table.add(
        "transitions,TLC alone,with export,replay,ratio,us/transition,heap B/transition"
            .split(",", -1));
    bench.measure("small");
    bench.measure("medium");
    double[] ratios = DoubleStream.generate(() -> bench.measure("large")).limit(ROUNDS).toArray();
    Arrays.sort(ratios);
    System.out.printf(Locale.ROOT, "%soverhead: %.2f%n", bench.table, ratios[ROUNDS / 2]);
  }

  private double measure(String name) {
    Map.Entry<String, String> cast = Map.entry(name, Objects.requireNonNull(casts.get(name)));
    long start = System.nanoTime();
    tlc.cache().inScratch(folder -> exhaust(folder, jobs.job(cast, false, OPTIONS)));
    double alone = secondsSince(start);
    return tlc.cache().inScratch(folder -> measureWithReplay(folder, cast, alone));
  }

  private double measureWithReplay(Path folder, Map.Entry<String, String> cast, double alone)
      throws IOException {
    long heapBefore = heapInUse();
    long start = System.nanoTime();
    TlcResult result = exhaust(folder, jobs.job(cast, true, OPTIONS));
    double export = secondsSince(start);
    Graph graph = jobs.read(result).graph();
    long replayed = jobs.replay(graph).replayed();
    double whole = secondsSince(start);
    long heap = heapInUse() - heapBefore;
    if (replayed != graph.transitions()) {
      throw new ToolException("the benchmark's replay diverged; run make conformance");
    }
    if (cast.getKey().equals("large") && replayed < LEAST_TRANSITIONS) {
      throw new ToolException("the large model has shrunk to " + replayed + " transitions");
    }
    table.add(
        String.format(
                Locale.ROOT,
                "%,d;%.1f s;%.1f s;%.1f s;%.2f;%.1f;%d",
                replayed,
                alone,
                export,
                whole - export,
                whole / alone,
                whole * 1e6 / replayed,
                heap / replayed)
            .split(";", -1));
    return whole / alone;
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
