package org.toastspec.tool.check;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.toastspec.conformance.internal.graph.Graph;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Models;
import org.toastspec.conformance.internal.replay.ReplayResult;
import org.toastspec.conformance.internal.tlc.Tlc;
import org.toastspec.conformance.internal.tlc.TlcJob;
import org.toastspec.conformance.internal.tlc.TlcResult;

/** Checks a design within larger bounds, and walks it at random far beyond them. */
public final class Deep {
  private static final String CHECKPOINT_MINUTES = "1";

  /** Longer than any walk can be, so each ends when all is quiet. */
  private static final String DEPTH = "2000";

  private final LargeJobs jobs;
  private final Tlc tlc;

  /** One cast's exhaustive check, which stops at a violation that the everyday bounds miss. */
  public record CastResult(String cast, long states, List<Finding> violations) {}

  /**
   * The random walks.
   *
   * @param longest the steps in the longest
   */
  public record Walks(int longest, ReplayResult replayed, List<Finding> violations) {}

  /** Prepares to look beyond a design's everyday verdicts. */
  public Deep(Models models, CheckResult everyday) {
    this.jobs =
        new LargeJobs(
            models,
            everyday.design(),
            everyday.broken().stream().map(Finding::property).collect(Collectors.toSet()));
    this.tlc = models.tlc();
  }

  /** Checks each deep cast in a run of its own, which resumes if it was interrupted. */
  public List<CastResult> exhaust() {
    return jobs.castsOf("DeepCasts").entrySet().stream().map(this::exhaust).toList();
  }

  private CastResult exhaust(Map.Entry<String, String> cast) {
    TlcJob job = jobs.job(cast, false, "-workers", "auto", "-checkpoint", CHECKPOINT_MINUTES);
    TlcResult result = tlc.runResumably(job).decided(job);
    return new CastResult(cast.getKey(), result.output().distinct(), violations(result));
  }

  /** Takes seeded random walks, and replays them. */
  Walks simulate(int walks, long seed) {
    String options = "-workers 1 -simulate num=" + walks + " -depth " + DEPTH + " -seed " + seed;
    Map.Entry<String, String> cast = jobs.castsOf("LongCasts").entrySet().iterator().next();
    TlcResult result = tlc.run(jobs.job(cast, true, options.split(" ", -1)));
    if (!violations(result).isEmpty()) {
      return new Walks(0, new ReplayResult(Map.of(), 0, Set.of(), List.of()), violations(result));
    }
    Graph graph = jobs.read(result).graph();
    return new Walks(
        graph.shortestPath(graph.nthState(graph.states() - 1)).length,
        jobs.replay(graph),
        List.of());
  }

  private List<Finding> violations(TlcResult result) {
    return result.output().violations().isEmpty() ? List.of() : jobs.read(result).findings();
  }
}
