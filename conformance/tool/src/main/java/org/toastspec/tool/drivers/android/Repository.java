package org.toastspec.tool.drivers.android;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.Checksums;
import org.toastspec.conformance.internal.support.ChildProcesses;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.conformance.internal.support.ToolException;
import org.xml.sax.InputSource;

/** The local Maven repository. Maven fills it, so the user's mirrors and proxies apply. */
final class Repository {
  private static final String LOCATION = "maven.repo.local";
  private static final String GET = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:get";

  private static final Pattern OPTION = Pattern.compile("-Dmaven\\.repo\\.local=(\\S+)");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(env\\.)?([^}]+)}");

  private final Path root;
  private final String maven;
  private final Progress progress;
  private final Map<Artifact, Path> verified = new ConcurrentHashMap<>();

  Repository(Path root, String maven, Progress progress) {
    this.root = root.toAbsolutePath();
    this.maven = maven;
    this.progress = progress;
  }

  /** The one that Maven itself uses. */
  static Repository local(Progress progress) {
    String maven = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    return new Repository(locate(System.getProperties(), System.getenv()), maven, progress);
  }

  /** From a system property, Maven's options, the user's or the global settings, or the default. */
  static Path locate(Properties system, Map<String, String> environment) {
    Path home = Path.of(system.getProperty("user.home"), ".m2");
    String options =
        environment.getOrDefault("MAVEN_ARGS", "")
            + " "
            + environment.getOrDefault("MAVEN_OPTS", "");
    Stream<Path> installations =
        Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .map(folder -> new File(folder, "mvn"))
            .filter(File::isFile)
            .limit(1)
            .map(Repository::installationOf);
    Stream<String> settings =
        Stream.concat(Stream.of(home), installations)
            .map(folder -> localRepositoryIn(folder.resolve("settings.xml")));
    String chosen =
        Stream.of(
                Stream.of(system.getProperty(LOCATION, "")),
                OPTION.matcher(options).results().map(found -> found.group(1)),
                settings)
            .flatMap(each -> each)
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse(home.resolve("repository").toString());
    return Path.of(
        VARIABLE
            .matcher(chosen)
            .replaceAll(
                name ->
                    Matcher.quoteReplacement(
                        name.group(1) == null
                            ? system.getProperty(name.group(2), "")
                            : environment.getOrDefault(name.group(2), ""))));
  }

  private static Path installationOf(File maven) {
    try {
      return maven.toPath().toRealPath().resolve("../../conf").normalize();
    } catch (IOException e) {
      throw new ToolException("cannot follow " + maven + ": " + e, e);
    }
  }

  private static String localRepositoryIn(Path settings) {
    try {
      return Files.exists(settings)
          ? XPathFactory.newInstance()
              .newXPath()
              .evaluate(
                  "/*/*[local-name() = 'localRepository']",
                  new InputSource(settings.toUri().toString()))
              .strip()
          : "";
    } catch (XPathExpressionException e) {
      throw new BadInputException("cannot read Maven's " + settings + ": " + e.getMessage(), e);
    }
  }

  boolean has(Artifact artifact) {
    return Files.isRegularFile(artifact.in(root));
  }

  /** Downloads those that are missing, having said how much that is. */
  synchronized void fetch(List<Artifact> artifacts) {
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
  Path jarOf(Artifact artifact) {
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
          ChildProcesses.start(
              new ProcessBuilder(Stream.concat(Stream.of(maven), arguments.stream()).toList())
                  .directory(root.toFile())
                  .redirectErrorStream(true));
      String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = ChildProcesses.await(child);
      return output
          .replaceAll("\\e\\[[0-9;]*m", "")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("WARNING"))
          .findFirst()
          .orElse("Maven left no jar, and exited with status " + status);
    } catch (IOException e) {
      return e + "; -D" + LOCATION + "=DIR chooses another folder";
    } catch (ToolException notStarted) {
      if (ChildProcesses.wereInterrupted()) {
        throw notStarted;
      }
      return notStarted.getMessage() + "; Maven must be on the PATH";
    }
  }

  private static String megabytes(long bytes) {
    return Progress.count(Math.round(bytes / 1e6)) + " MB";
  }
}
