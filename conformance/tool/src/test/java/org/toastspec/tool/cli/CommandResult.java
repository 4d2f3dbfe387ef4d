package org.toastspec.tool.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;
import org.toastspec.conformance.internal.support.ChildProcesses;

/** What a command printed, and its exit status. */
record CommandResult(int status, String out, String err) {
  static final Path JAR = Path.of("../../dist/toastspec.jar").toAbsolutePath();

  /** Runs a command in this JVM. */
  static CommandResult command(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(args, new PrintWriter(out), new PrintWriter(err));
    return new CommandResult(status, out.toString(), err.toString());
  }

  /** Starts a copy of the built jar in a folder, which gets the files out.txt and err.txt. */
  static Process start(Path folder, Map<String, String> environment, String... args)
      throws IOException {
    assertTrue(Files.exists(JAR), "run make dist first");
    Files.createDirectories(folder);
    Files.copy(JAR, folder.resolve("toastspec.jar"), StandardCopyOption.REPLACE_EXISTING);
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(ChildProcesses.java(), "-jar", "toastspec.jar"), Stream.of(args))
                .toList());
    builder.environment().put("TOASTSPEC_CACHE", folder.resolve("the cache").toString());
    builder.environment().putAll(environment);
    return builder
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("out.txt").toFile())
        .redirectError(folder.resolve("err.txt").toFile())
        .start();
  }

  /** Runs a copy of the built jar to its end. */
  static CommandResult jar(Path folder, Map<String, String> environment, String... args)
      throws IOException {
    int status = start(folder, environment, args).onExit().join().exitValue();
    return new CommandResult(
        status,
        Files.readString(folder.resolve("out.txt")),
        Files.readString(folder.resolve("err.txt")));
  }

  JsonNode json() throws IOException {
    assertEquals(0, status, err);
    return new ObjectMapper().readTree(out);
  }

  /** A refusal is short, names its cause, and comes with no result and no stack trace. */
  void assertRefused(int expectedStatus, String cause) {
    assertEquals(expectedStatus, status, err);
    assertEquals("", out);
    assertTrue(err.contains(cause), err);
    assertFalse(err.contains("\tat "), err);
    assertTrue(err.lines().count() <= 12, err);
  }
}
