package org.toastspec.conformance.android.jars;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toastspec.conformance.support.Checksums;
import org.toastspec.conformance.support.Children;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.support.ToolException;

/** The local Maven repository. Maven fills it, so the user's mirrors and proxies apply. */
public final class Repository {
  private static final String LOCATION = "maven.repo.local";
  private static final String GET = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:get";

  private final Path root;
  private final String maven;
  private final Progress progress;
  private final Map<Artifact, Path> verified = new ConcurrentHashMap<>();

  Repository(Path root, String maven, Progress progress) {
    this.root = root.toAbsolutePath();
    this.maven = maven;
    this.progress = progress;
  }

  /** The one that {@code -Dmaven.repo.local} names, or else {@code ~/.m2/repository}. */
  public static Repository local(Progress progress) {
    Path usual = Path.of(System.getProperty("user.home"), ".m2", "repository");
    return new Repository(
        Path.of(System.getProperty(LOCATION, usual.toString())),
        File.separatorChar == '\\' ? "mvn.cmd" : "mvn",
        progress);
  }

  public boolean has(Artifact artifact) {
    return Files.isRegularFile(artifact.in(root));
  }

  /** Downloads those that are missing, having said how much that is. */
  public synchronized void fetch(List<Artifact> artifacts) {
    List<Artifact> missing = artifacts.stream().filter(artifact -> !has(artifact)).toList();
    if (missing.isEmpty()) {
      return;
    }
    progress.say(
        "Maven will download "
            + megabytes(missing.stream().mapToLong(Artifact::bytes).sum())
            + " into "
            + root
            + ", once, for Android "
            + missing.stream().map(Artifact::release).collect(Collectors.joining(", ")));
    for (Artifact artifact : missing) {
      progress.say("Downloading " + artifact.coordinates() + ", " + megabytes(artifact.bytes()));
      download(artifact);
    }
  }

  /** The jar, downloaded if need be, and known to have its pinned checksum. */
  public Path jarOf(Artifact artifact) {
    fetch(List.of(artifact));
    return verified.computeIfAbsent(artifact, this::verify);
  }

  private Path verify(Artifact artifact) {
    Path jar = artifact.in(root);
    String found = Checksums.ofFile(jar);
    if (!found.equals(artifact.sha256())) {
      throw new ToolException(
          jar
              + " has the SHA-256 "
              + found
              + ", not the pinned "
              + artifact.sha256()
              + "; delete it to have it downloaded again");
    }
    return jar;
  }

  private void download(Artifact artifact) {
    List<String> arguments =
        List.of(
            "-B",
            "-q",
            "-U",
            GET,
            "-Dartifact=" + artifact.coordinates(),
            "-Dtransitive=false",
            "-D" + LOCATION + "=" + root);
    String failure = runMaven(arguments);
    if (!has(artifact)) {
      throw new ToolException(
          "cannot download the jar of Android "
              + artifact.release()
              + ": "
              + failure
              + "\nThe command was: "
              + maven
              + " "
              + String.join(" ", arguments));
    }
  }

  /** Runs Maven where no project of the user's can affect it, and returns its first complaint. */
  private String runMaven(List<String> arguments) {
    try {
      Files.createDirectories(root);
      Process child =
          Children.start(
              new ProcessBuilder(Stream.concat(Stream.of(maven), arguments.stream()).toList())
                  .directory(root.toFile())
                  .redirectErrorStream(true));
      String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = child.onExit().join().exitValue();
      return output
          .replaceAll("\\e\\[[0-9;]*m", "")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("WARNING"))
          .findFirst()
          .orElse("Maven left no jar, and exited with status " + status);
    } catch (IOException e) {
      return e + "; -D" + LOCATION + "=DIR chooses another folder";
    } catch (ToolException notStarted) {
      return notStarted.getMessage() + "; Maven must be on the PATH";
    }
  }

  private static String megabytes(long bytes) {
    return Progress.count(Math.round(bytes / 1e6)) + " MB";
  }
}
