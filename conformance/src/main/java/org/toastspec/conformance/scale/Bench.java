package org.toastspec.conformance.scale;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import org.toastspec.conformance.graph.Graph;
import org.toastspec.conformance.replay.Replayed;
import org.toastspec.conformance.support.Folders;
import org.toastspec.conformance.support.ToolException;
import org.toastspec.conformance.tlc.Tlc;
import org.toastspec.conformance.tlc.TlcJob;
import org.toastspec.conformance.tlc.TlcResult;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.design.Designs;

/** Measures what export and replay add to TLC's own time. Nothing is taken from the cache. */
public final class Bench {
  private static final String CASTS = "BenchCasts";
  private static final String[] OPTIONS = {"-workers", "auto", "-checkpoint", "0"};

  private final LargeJobs jobs;
  private final Tlc tlc;

  /**
   * One run of TLC with export, and the replay of all that it exported.
   *
   * @param heapBytes what the loaded graph holds in the heap after its replay
   */
  public record Full(long transitions, double exportSeconds, double replaySeconds, long heapBytes) {
    public double seconds() {
      return exportSeconds + replaySeconds;
    }
  }

  public Bench(Models models) {
    this.jobs = new LargeJobs(models, Designs.REFERENCE, Set.of());
    this.tlc = models.tlc();
  }

  /** The seconds that TLC takes alone. */
  public double alone(String cast) {
    TlcJob job = jobs.job(CASTS, cast, false, OPTIONS);
    return inScratch(
        folder -> {
          long start = System.nanoTime();
          exhaust(folder, job);
          return secondsSince(start);
        });
  }

  public Full full(String cast) {
    TlcJob job = jobs.job(CASTS, cast, true, OPTIONS);
    return inScratch(
        folder -> {
          long heapBefore = heapInUse();
          long start = System.nanoTime();
          TlcResult result = exhaust(folder, job);
          double export = secondsSince(start);
          Graph graph = jobs.read(result).graph();
          Replayed replayed = jobs.replay(graph);
          double replay = secondsSince(start) - export;
          if (replayed.replayed() != graph.transitions()) {
            throw new ToolException("the benchmark's replay diverged; run make conformance");
          }
          try {
            return new Full(replayed.replayed(), export, replay, heapInUse() - heapBefore);
          } finally {
            Reference.reachabilityFence(graph);
          }
        });
  }

  private TlcResult exhaust(Path folder, TlcJob job) {
    try {
      TlcResult result = tlc.runIn(folder, job);
      if (!result.output().exhaustive()) {
        throw new ToolException(
            "TLC did not reach every state of " + job.title() + "; run make check");
      }
      return result;
    } catch (IOException e) {
      throw new ToolException("cannot write to " + folder + ": " + e, e);
    }
  }

  private <T> T inScratch(Function<Path, T> work) {
    Path folder = tlc.cache().resolve("running-" + ProcessHandle.current().pid());
    try {
      return work.apply(folder);
    } finally {
      Folders.delete(folder);
    }
  }

  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
