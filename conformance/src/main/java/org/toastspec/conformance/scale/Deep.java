package org.toastspec.conformance.scale;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.toastspec.conformance.graph.Graph;
import org.toastspec.conformance.replay.Replayed;
import org.toastspec.conformance.support.ToolException;
import org.toastspec.conformance.tlc.Tlc;
import org.toastspec.conformance.tlc.TlcResult;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.Models;

/** Checks a design within larger bounds, and walks it at random far beyond them. */
public final class Deep {
  private static final String CHECKPOINT_MINUTES = "1";

  /** Longer than any walk can be, so each ends when all is quiet. */
  private static final String DEPTH = "2000";

  private final LargeJobs jobs;
  private final Tlc tlc;

  /** One cast's exhaustive check, which stops at a violation that the everyday bounds miss. */
  public record Part(String cast, long states, List<Finding> violations) {}

  /**
   * The random walks.
   *
   * @param longest the steps in the longest
   */
  public record Walks(int longest, Replayed replayed, List<Finding> violations) {}

  /** Prepares to look beyond a design's everyday verdicts. */
  public Deep(Models models, Checked everyday) {
    this.jobs =
        new LargeJobs(
            models,
            everyday.design(),
            everyday.broken().stream().map(Finding::property).collect(Collectors.toSet()));
    this.tlc = models.tlc();
  }

  /** Checks each deep cast in a run of its own, which resumes if it was interrupted. */
  public List<Part> exhaust() {
    return jobs.castsOf("DeepCasts").keySet().stream()
        .map(
            cast -> {
              TlcResult result =
                  tlc.runResumably(
                      jobs.job(
                          "DeepCasts",
                          cast,
                          false,
                          "-workers",
                          "auto",
                          "-fp",
                          "0",
                          "-checkpoint",
                          CHECKPOINT_MINUTES));
              if (!result.output().exhaustive() && result.output().violations().isEmpty()) {
                throw new ToolException(
                    "TLC did not reach every state of "
                        + cast
                        + "; its output is in "
                        + result.folder());
              }
              return new Part(cast, result.output().distinct(), violations(result));
            })
        .toList();
  }

  /** Takes seeded random walks, and replays them. */
  public Walks simulate(int walks, long seed) {
    TlcResult result =
        tlc.run(
            jobs.job(
                "LongCasts",
                "long",
                true,
                "-workers",
                "1",
                "-simulate",
                "num=" + walks,
                "-depth",
                DEPTH,
                "-seed",
                String.valueOf(seed)));
    if (!violations(result).isEmpty()) {
      return new Walks(0, new Replayed(Map.of(), 0, Set.of(), List.of()), violations(result));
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
