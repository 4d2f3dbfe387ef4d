package org.toastspec.conformance.scale;

import java.util.List;
import java.util.stream.Stream;
import org.toastspec.conformance.graph.Graph;
import org.toastspec.conformance.plain.JavaDriver;
import org.toastspec.conformance.replay.GraphReplay;
import org.toastspec.conformance.replay.Replayed;
import org.toastspec.conformance.tlc.TlcJob;
import org.toastspec.conformance.tlc.TlcResult;
import org.toastspec.conformance.trace.ItfValues;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.ModelRun;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.design.Design;

/** TLC's jobs for the casts of spec/models/LargeCasts.tla. */
record LargeJobs(Models models, Design design) {
  private static final String MODULE = "MCLarge";

  /** The names of the casts in one of that module's tables. */
  List<String> castsOf(String table) {
    TlcJob job =
        new TlcJob(
            "the large casts",
            "EXTENDS LargeCasts\nASSUME PrintT(<<\"names\", DOMAIN " + table + ">>)",
            "",
            List.of(),
            TlcJob.Size.SMALL,
            false);
    return ItfValues.decodeSet(
            models.tlc().run(job).output().printed("names").get(0).path(1), String.class)
        .stream()
        .sorted()
        .toList();
  }

  /** Checks every safety property in one cast of a table. With an export, all else is the same. */
  TlcJob job(String table, String cast, boolean export, String... options) {
    List<String> others = castsOf(table).stream().filter(name -> !name.equals(cast)).toList();
    return new TlcJob(
        design + " " + cast,
        models.module(design, MODULE, table, others),
        models.config(export ? Model.SAFETY.module() : MODULE),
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
