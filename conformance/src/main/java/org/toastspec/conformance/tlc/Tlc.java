package org.toastspec.conformance.tlc;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.support.Checksums;
import org.toastspec.conformance.support.Children;
import org.toastspec.conformance.support.Folders;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.support.ToolException;

/** Runs TLC on one version of the spec, one JVM to a run. Any thread may call it. */
public final class Tlc {
  static final String HEAP_VARIABLE = "TOASTSPEC_TLC_HEAP";
  private static final Pattern PROGRESS =
      Pattern.compile(
          "Progress.*?: (\\S+) states (?:generated|checked)(?:.*?, ([0-9,]+) distinct)?.*");
  private static final Duration QUIET_START = Duration.ofSeconds(8);

  private final Spec spec;
  private final TlcCode code;
  private final Path cache;
  private final String heap;
  private final Progress progress;
  private final Map<Path, Object> locks = new ConcurrentHashMap<>();

  public Tlc(Spec spec, Progress progress) {
    this(spec, progress, System.getenv());
  }

  /** Makes a runner that takes its jar, heap and cache from the given environment. */
  public Tlc(Spec spec, Progress progress, Map<String, String> environment) {
    this.spec = spec;
    this.progress = progress;
    this.code = new TlcCode(environment.getOrDefault(TlcCode.JAR_VARIABLE, ""));
    this.heap = environment.getOrDefault(HEAP_VARIABLE, "");
    if (!heap.matches("([0-9]+[mMgG])?")) {
      throw new BadInputException(
          HEAP_VARIABLE + " is '" + heap + "'; give a size such as 512m or 8g");
    }
    this.cache = Cache.open(environment);
  }

  public Spec spec() {
    return spec;
  }

  /** The folder that holds kept results. */
  public Path cache() {
    return cache;
  }

  /**
   * Where a job's result belongs: a name that changes with any module that it uses, or with TLC.
   */
  public Path folderOf(TlcJob job) {
    return cache.resolve(
        "tlc-"
            + Checksums.key(
                job.key(), code.checksum(), spec.modulesUsedBy(job.module()).toString()));
  }

  /** The job's result: that of an earlier run on the very same files, or a new one. */
  public TlcResult run(TlcJob job) {
    Path folder = folderOf(job);
    synchronized (locks.computeIfAbsent(folder, unseen -> new Object())) {
      try {
        if (Files.exists(folder.resolve(TlcResult.OUTPUT))) {
          Cache.touch(folder);
          return new TlcResult(
              new TlcOutput(Files.readString(folder.resolve(TlcResult.OUTPUT))), folder);
        }
        // A result takes its place only when whole, so an interrupted run leaves none.
        Path scratch = Files.createTempDirectory(cache, "running-");
        try {
          TlcOutput output = runIn(scratch, job).output();
          keep(scratch, folder);
          return new TlcResult(output, folder);
        } finally {
          Folders.delete(scratch);
        }
      } catch (IOException e) {
        throw new ToolException("cannot keep TLC's results in " + cache + ": " + e, e);
      }
    }
  }

  /**
   * Like {@link #run}, but an interrupted run leaves its files, and goes on from its last
   * checkpoint the next time. The job must fix TLC's fingerprints with {@code -fp}.
   */
  public TlcResult runResumably(TlcJob job) {
    Path folder = folderOf(job);
    if (Files.exists(folder.resolve(TlcResult.OUTPUT))) {
      return run(job);
    }
    try {
      Path states = Files.createDirectories(folder.resolve("states"));
      List<String> arguments = new ArrayList<>(job.arguments());
      try (Stream<Path> files = Files.walk(states)) {
        files
            .filter(file -> file.endsWith("queue.chkpt"))
            .findFirst()
            .ifPresent(
                checkpoint -> {
                  progress.say("TLC: " + job.title() + ": resuming from its last checkpoint");
                  arguments.addAll(List.of("-recover", String.valueOf(checkpoint.getParent())));
                });
      }
      TlcResult result =
          runIn(
              folder,
              new TlcJob(
                  job.title(), job.module(), job.config(), arguments, job.size(), job.export()));
      Folders.delete(states);
      return result;
    } catch (IOException e) {
      throw new ToolException("cannot keep TLC's checkpoints in " + folder + ": " + e, e);
    }
  }

  private static void keep(Path scratch, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String file : List.of(TlcResult.GRAPH, TlcResult.OUTPUT)) {
      if (Files.exists(scratch.resolve(file))) {
        Files.move(scratch.resolve(file), folder.resolve(file), StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  /** Runs the job afresh in a folder of the caller's, and leaves all its files there. */
  public TlcResult runIn(Path folder, TlcJob job) throws IOException {
    Files.createDirectories(folder);
    // Only the modules that went into the result's name, so that no other can sway it.
    for (Map.Entry<String, String> module : spec.modulesUsedBy(job.module()).entrySet()) {
      Files.writeString(folder.resolve(module.getKey() + ".tla"), module.getValue());
    }
    Files.writeString(
        folder.resolve("Run.tla"), "---- MODULE Run ----\n" + job.module() + "\n====\n");
    Files.writeString(folder.resolve("Run.cfg"), job.config());
    String size = heap.isEmpty() ? job.size().heap : heap;
    List<String> command =
        new ArrayList<>(
            List.of(
                Children.java(),
                "-XX:+UseParallelGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Xmx" + size,
                "-Xss8m",
                "-Djava.io.tmpdir=" + folder.toAbsolutePath(),
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                code.install(folder)));
    command.addAll(job.size().compiler);
    if (job.export()) {
      command.add("-Dtoastspec.graph=" + TlcResult.GRAPH);
    }
    command.addAll(List.of("tlc2.TLC", "-tool"));
    command.addAll(job.arguments());
    command.add("Run");
    if (job.size() != TlcJob.Size.SMALL) {
      progress.say("TLC: " + job.title() + ": started");
    }
    Instant start = Instant.now();
    Process process =
        Children.start(
            new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true));
    try {
      TlcOutput output = new TlcOutput(listen(process, job.title(), start));
      TlcFailure.throwIfAny(job.title(), output, process.onExit().join().exitValue(), size);
      Files.writeString(folder.resolve(TlcResult.OUTPUT), output.text());
      if (output.distinct() > 0) {
        progress.say(
            "TLC: "
                + job.title()
                + ": "
                + Progress.count(output.distinct())
                + " states in "
                + Duration.between(start, Instant.now()).toSeconds()
                + " s");
      }
      return new TlcResult(output, folder);
    } finally {
      process.destroyForcibly();
    }
  }

  private String listen(Process process, String title, Instant start) throws IOException {
    StringBuilder text = new StringBuilder();
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        text.append(line).append('\n');
        Matcher report = PROGRESS.matcher(line);
        if (report.matches()
            && !line.contains(" 0 states left")
            && Instant.now().isAfter(start.plus(QUIET_START))) {
          progress.say(
              "TLC: "
                  + title
                  + ": "
                  + report.group(report.group(2) == null ? 1 : 2)
                  + " states so far");
        }
      }
    }
    return text.toString();
  }
}
