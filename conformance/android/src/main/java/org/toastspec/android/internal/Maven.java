package org.toastspec.android.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toastspec.conformance.internal.support.ChildProcesses;
import org.toastspec.conformance.internal.support.Folders;
import org.toastspec.conformance.internal.support.ToolException;

/**
 * The user's Maven, with all its settings, mirrors and proxies.
 *
 * @param environment what to add to our own
 */
record Maven(String command, Map<String, String> environment) {
  private static final String GET = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:get";
  private static final Pattern REPOSITORY = Pattern.compile("Using local repository at (.+)");
  private static final Pattern ADVICE_ON_FLAGS =
      Pattern.compile(
          "\\[ERROR] *(|To see the full.*|Re-run Maven.*|For more information.*|\\[Help.*)");
  private static final int MOST_LINES_QUOTED = 4;

  /** Given this, Maven reads no project of the user's. */
  private static final String EMPTY_PROJECT =
      """
      <project><modelVersion>4.0.0</modelVersion><packaging>pom</packaging>
        <groupId>org.toastspec</groupId><artifactId>download</artifactId><version>0</version>
      </project>
      """;

  static Maven onThePath() {
    return new Maven(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", Map.of());
  }

  /** Its debugging output names the repository, with no plugin and no network. */
  Path localRepository() {
    List<String> output;
    try {
      output = run("-X", "-o", "validate");
    } catch (IOException noMaven) {
      // Jars that an earlier Maven fetched can still be used.
      return Path.of(System.getProperty("user.home"), ".m2", "repository");
    }
    return output.stream()
        .map(REPOSITORY::matcher)
        .filter(Matcher::find)
        .map(line -> Path.of(line.group(1).strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new ToolException(
                    "Maven does not say where its repository is: " + errorIn(output)));
  }

  /** Downloads one artifact, and gives what to say if it did not come. */
  String get(String coordinates, Path repository) {
    String artifact = "-Dartifact=" + coordinates;
    String place = "-Dmaven.repo.local=" + repository;
    try {
      return errorIn(run("-q", "-U", GET, artifact, "-Dtransitive=false", place))
          + "\nTo try it yourself: "
          + String.join(" ", command, GET, artifact, "-Dtransitive=false");
    } catch (IOException e) {
      return e.getMessage() + "; Maven must be on the PATH";
    }
  }

  private List<String> run(String... arguments) throws IOException {
    Path folder = Files.createTempDirectory("toastspec-maven");
    try {
      Path project = Files.writeString(folder.resolve("pom.xml"), EMPTY_PROJECT);
      List<String> line = new ArrayList<>(List.of(command, "-B", "-f", project.toString()));
      line.addAll(List.of(arguments));
      ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
      builder.environment().putAll(environment);
      Process child = ChildProcesses.start(builder, () -> Folders.delete(folder));
      ChildProcesses.endWithUs(child);
      List<String> output =
          child.inputReader().lines().map(each -> each.replaceAll("\\e\\[[0-9;]*m", "")).toList();
      ChildProcesses.await(child);
      return output;
    } finally {
      Folders.delete(folder);
    }
  }

  /** Maven's own errors; or its last words, if it ended before it could log any. */
  private static String errorIn(List<String> output) {
    List<String> errors =
        output.stream()
            .filter(line -> line.matches("\\[(ERROR|FATAL)].*"))
            .filter(line -> !ADVICE_ON_FLAGS.matcher(line).matches())
            .toList();
    List<String> said = output.stream().filter(line -> !line.isBlank()).toList();
    List<String> quoted =
        errors.isEmpty()
            ? said.subList(Math.max(0, said.size() - MOST_LINES_QUOTED), said.size())
            : errors;
    return quoted.isEmpty()
        ? "Maven said nothing"
        : quoted.stream().limit(MOST_LINES_QUOTED).collect(Collectors.joining("\n"));
  }
}
