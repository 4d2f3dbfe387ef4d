package org.toastspec.conformance.scale;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toastspec.conformance.graph.Graph;
import org.toastspec.conformance.plain.JavaDriver;
import org.toastspec.conformance.replay.GraphReplay;
import org.toastspec.conformance.replay.Replayed;
import org.toastspec.conformance.tlc.TlcJob;
import org.toastspec.conformance.tlc.TlcResult;
import org.toastspec.conformance.trace.TlaText;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.ModelRun;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.design.Design;

/**
 * TLC's jobs for the casts of spec/models/LargeCasts.tla.
 *
 * @param excused the properties that the design is known to break, which would stop a run
 */
record LargeJobs(Models models, Design design, Set<String> excused) {
  /** Each cast of one of that module's tables, as TLA+. */
  SortedMap<String, String> castsOf(String table) {
    String module =
        "EXTENDS LargeCasts\nASSUME \\A c \\in DOMAIN "
            + table
            + " : PrintT(<<\"cast\", c, ToString("
            + table
            + "[c])>>)";
    SortedMap<String, String> casts = new TreeMap<>();
    models
        .tlc()
        .run(new TlcJob("the large casts", module, "", List.of(), TlcJob.Size.SMALL, false))
        .output()
        .printed("cast")
        .forEach(cast -> casts.put(cast.path(1).asText(), cast.path(2).asText()));
    return casts;
  }

  /**
   * Checks every safety property in one cast. The job spells the cast out, so that its result
   * outlives a change to the others. With an export, all else is the same.
   */
  TlcJob job(String table, String cast, boolean export, String... options) {
    String config =
        models.config("MCLarge")
            + "CONSTANT Excused = "
            + TlaText.of(excused)
            + "\n"
            + (export ? "INVARIANT ExportStates\nACTION_CONSTRAINT StepInBounds\n" : "");
    String casts = "[" + cast + " |-> " + castsOf(table).get(cast) + "]";
    return new TlcJob(
        design + " " + cast,
        models.module(design, "LargeChecks", casts, List.of()),
        config,
        List.of(options),
        TlcJob.Size.LARGE,
        export);
  }

  ModelRun read(TlcResult result) {
    return new ModelRun(design, Model.SAFETY, result);
  }

  /** Replays a graph on the Java implementation, on all cores. */
  Replayed replay(Graph graph) {
    return GraphReplay.run(
        graph,
        design,
        cast -> true,
        Stream.generate(() -> new JavaDriver(design))
            .limit(Runtime.getRuntime().availableProcessors())
            .toList());
  }
}
