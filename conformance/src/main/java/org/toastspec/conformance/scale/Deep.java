package org.toastspec.conformance.scale;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.graph.Graph;
import org.toastspec.conformance.replay.Replayed;
import org.toastspec.conformance.support.ToolException;
import org.toastspec.conformance.tlc.Tlc;
import org.toastspec.conformance.tlc.TlcResult;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.ModelRun;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.conformance.verdict.Outcome;
import org.toastspec.design.Design;

/** Checks a design within larger bounds, and walks it at random far beyond them. */
public final class Deep {
  private static final String CHECKPOINT_MINUTES = "1";

  /** Longer than any walk can be, so each ends when all is quiet. */
  private static final String DEPTH = "2000";

  private final LargeJobs jobs;
  private final Tlc tlc;

  /**
   * What one cast gave.
   *
   * @param replayed null for a cast that was checked but not replayed
   * @param longest the steps in the longest shortest path; 0 unless replayed
   */
  public record Part(
      String cast,
      long states,
      List<Finding> violations,
      @Nullable Replayed replayed,
      int longest) {}

  public Deep(Models models, Design design) {
    this.jobs = new LargeJobs(models, design);
    this.tlc = models.tlc();
  }

  /** Checks each deep cast in a run of its own, which resumes if it was interrupted. */
  public List<Part> exhaust() {
    return jobs.castsOf("DeepCasts").stream()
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
                          "-continue",
                          "-fp",
                          "0",
                          "-checkpoint",
                          CHECKPOINT_MINUTES));
              if (!result.output().exhaustive()) {
                throw new ToolException(
                    "TLC did not reach every state of "
                        + cast
                        + "; its output is in "
                        + result.folder());
              }
              return new Part(
                  cast, result.output().distinct(), violations(jobs.read(result)), null, 0);
            })
        .toList();
  }

  /** Takes seeded random walks, and replays them with every transition that branches off them. */
  public Part simulate(int walks, long seed) {
    ModelRun run =
        jobs.read(
            tlc.run(
                jobs.job(
                    "LongCasts",
                    "long",
                    true,
                    "-workers",
                    "1",
                    "-continue",
                    "-simulate",
                    "num=" + walks,
                    "-depth",
                    DEPTH,
                    "-seed",
                    String.valueOf(seed))));
    Graph graph = run.graph();
    return new Part(
        "long",
        graph.states(),
        violations(run),
        jobs.replay(graph),
        graph.shortestPath(graph.nthState(graph.states() - 1)).length);
  }

  private static List<Finding> violations(ModelRun run) {
    return run.findings().stream()
        .filter(finding -> finding.outcome() == Outcome.VIOLATED)
        .toList();
  }
}
