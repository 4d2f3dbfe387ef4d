package org.toastspec.conformance.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.replay.Divergence;
import org.toastspec.conformance.replay.GraphReplay;
import org.toastspec.conformance.replay.Replayed;
import org.toastspec.conformance.replay.TraceReplay;
import org.toastspec.conformance.support.Checksums;
import org.toastspec.conformance.support.Folders;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.support.ToolException;
import org.toastspec.design.Design;

/** Replays a design's graphs and counterexamples on a backend. */
public final class Conformer {
  private final Models models;
  private final Progress progress;
  private final Map<String, Object> locks = new ConcurrentHashMap<>();

  /** The checksum of the running jar; empty if results are not to be kept. */
  private final String code;

  /** Makes a conformer that, if {@code recall} is set, does not repeat a replay that passed. */
  public Conformer(Models models, Progress progress, boolean recall) {
    this.models = models;
    this.progress = progress;
    Path jar = Folders.codeOf(Conformer.class);
    boolean holdsAllCode = Files.isRegularFile(jar) && jar.equals(Folders.codeOf(Design.class));
    this.code = recall && holdsAllCode ? Checksums.ofFile(jar) : "";
  }

  public Conformed conform(Design design, Backend backend) {
    List<ModelRun> runs = Model.REPLAYED.stream().map(model -> models.run(design, model)).toList();
    if (code.isEmpty()) {
      return replay(design, backend, runs);
    }
    String key =
        Checksums.key(
            code,
            backend.name(),
            backend.identity(design),
            runs.stream().map(run -> run.result().folder()).toList().toString());
    Path kept = models.tlc().cache().resolve("replayed-" + key);
    boolean earlier = Files.exists(kept) && !locks.containsKey(key);
    synchronized (earlier ? new Object() : locks.computeIfAbsent(key, unseen -> new Object())) {
      try {
        Matcher counts =
            Pattern.compile("(\\d+) (\\d+)\n")
                .matcher(Files.exists(kept) ? Files.readString(kept) : "");
        if (counts.matches()) {
          long transitions = Long.parseLong(counts.group(1));
          return new Conformed(
              design,
              backend.name(),
              transitions,
              transitions,
              Integer.parseInt(counts.group(2)),
              List.of(),
              earlier);
        }
        Conformed conformed = replay(design, backend, runs);
        if (conformed.passed()) {
          Files.writeString(
              kept, conformed.transitions() + " " + conformed.counterexamples() + "\n");
        }
        return conformed;
      } catch (IOException e) {
        throw new ToolException("cannot keep a result in " + kept + ": " + e, e);
      }
    }
  }

  private Conformed replay(Design design, Backend backend, List<ModelRun> runs) {
    Driver driver = backend.open(design);
    long transitions = 0;
    long replayed = 0;
    int counterexamples = 0;
    List<Divergence> divergences = new ArrayList<>();
    for (ModelRun run : runs) {
      Replayed result = GraphReplay.run(run.graph(), design, cast -> true, List.of(driver));
      transitions += result.total();
      replayed += result.replayed();
      divergences.addAll(result.divergences());
      for (Finding violation : new Checked(design, List.of(run), run.findings()).violations()) {
        counterexamples++;
        if (result.divergences().isEmpty()) {
          TraceReplay.run(violation.counterexample().orElseThrow(), driver, step -> {})
              .ifPresent(divergences::add);
        }
      }
    }
    divergences.sort(Comparator.comparingInt(divergence -> divergence.trace().steps().size()));
    progress.say(
        "Replay: "
            + Variants.describe(design)
            + " on "
            + backend.name()
            + ": "
            + Progress.count(replayed)
            + " of "
            + Progress.count(transitions)
            + " transitions");
    return new Conformed(
        design, backend.name(), transitions, replayed, counterexamples, divergences, false);
  }
}
