package org.toastspec.conformance.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final Pattern KEPT_COUNTS = Pattern.compile("(\\d+) (\\d+)\n");

  private final Models models;
  private final Progress progress;
  private final Map<Path, Object> locks = new ConcurrentHashMap<>();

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

  /** What is known of a design on a backend before any replay. */
  public enum Standing {
    /** This very jar has replayed this very graph there, so {@link #conform} answers at once. */
    CONFIRMED,
    /** It can be replayed now. */
    READY,
    /** It can be replayed after a download. */
    NEEDS_DOWNLOAD,
    /** The backend has no driver for it; {@link Backend#whyNotRun} says why. */
    NO_DRIVER
  }

  /** Asks without replaying or downloading anything. */
  public Standing standing(Design design, Backend backend) {
    if (backend.whyNotRun(design).isPresent()) {
      return Standing.NO_DRIVER;
    }
    if (!code.isEmpty() && recall(design, backend, keptAt(design, backend), true).isPresent()) {
      return Standing.CONFIRMED;
    }
    return backend.needsDownload(design) ? Standing.NEEDS_DOWNLOAD : Standing.READY;
  }

  public Conformed conform(Design design, Backend backend) {
    Optional<String> whyNotRun = backend.whyNotRun(design);
    if (whyNotRun.isPresent()) {
      return Conformed.notRun(design, backend.name(), whyNotRun.get());
    }
    if (code.isEmpty()) {
      return replay(design, backend);
    }
    Path kept = keptAt(design, backend);
    boolean earlier = Files.exists(kept) && !locks.containsKey(kept);
    synchronized (earlier ? new Object() : locks.computeIfAbsent(kept, unseen -> new Object())) {
      return recall(design, backend, kept, earlier)
          .orElseGet(() -> keep(replay(design, backend), kept));
    }
  }

  private List<ModelRun> runsOf(Design design) {
    return Model.REPLAYED.stream().map(model -> models.run(design, model)).toList();
  }

  private Path keptAt(Design design, Backend backend) {
    String graphs = runsOf(design).stream().map(run -> run.result().folder()).toList().toString();
    String key = Checksums.key(code, backend.name(), backend.identity(design), graphs);
    return models.tlc().cache().resolve("replayed-" + key);
  }

  private static Optional<Conformed> recall(
      Design design, Backend backend, Path kept, boolean earlier) {
    Matcher counts;
    try {
      counts = KEPT_COUNTS.matcher(Files.exists(kept) ? Files.readString(kept) : "");
    } catch (IOException e) {
      throw new ToolException("cannot read the result in " + kept + ": " + e, e);
    }
    if (!counts.matches()) {
      return Optional.empty();
    }
    long transitions = Long.parseLong(counts.group(1));
    int counterexamples = Integer.parseInt(counts.group(2));
    return Optional.of(
        new Conformed(
            design, backend.name(), transitions, transitions, counterexamples, List.of(), earlier));
  }

  private static Conformed keep(Conformed conformed, Path kept) {
    try {
      if (conformed.passed()) {
        Files.writeString(kept, conformed.transitions() + " " + conformed.counterexamples() + "\n");
      }
      return conformed;
    } catch (IOException e) {
      throw new ToolException("cannot keep a result in " + kept + ": " + e, e);
    }
  }

  private Conformed replay(Design design, Backend backend) {
    Driver walker = backend.openForGraphs(design);
    Driver driver = backend.open(design);
    long transitions = 0;
    long replayed = 0;
    int counterexamples = 0;
    List<Divergence> divergences = new ArrayList<>();
    for (ModelRun run : runsOf(design)) {
      Replayed result = GraphReplay.run(run.graph(), design, cast -> true, List.of(walker));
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
