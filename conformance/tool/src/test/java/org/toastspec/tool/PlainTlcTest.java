package org.toastspec.tool;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.support.ChildProcesses;
import org.toastspec.conformance.internal.support.Folders;

/** The committed .cfg files work with nothing but TLC. */
class PlainTlcTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> eachExpectedViolationIsFound() {
    return Spec.bundled().files().keySet().stream()
        .filter(file -> file.startsWith("models/violations/"))
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file,
                    () -> {
                      String output =
                          tlc(
                              Path.of("../../spec/models"),
                              "-DTLA-Library=..",
                              "tlc2.TLC",
                              "-metadir",
                              Files.createTempDirectory(scratch, "states").toString(),
                              "-config",
                              file.substring("models/".length()),
                              "MCOneProperty");
                      assertTrue(
                          output.contains(
                              "Invariant " + file.replaceAll(".*-|\\.cfg", "") + " is violated"),
                          output);
                    }));
  }

  @Test
  void theFirstModelNeedsNoOption() throws IOException {
    String output =
        tlc(
            Fixtures.editedSpec(scratch, "MCToast.cfg", "reference", "reference"),
            "tlc2.TLC",
            "MCToast");
    assertTrue(output.contains("No error has been found"), output);
    assertFalse(output.contains("Error") || output.contains("Warning"), output);
  }

  @Test
  void itsTraceForAReleaseNamesTheActions() throws IOException {
    String output =
        tlc(
            Fixtures.editedSpec(scratch, "MCToast.cfg", "On = \"reference", "On = \"7.1"),
            "tlc2.TLC",
            "MCToast");
    assertTrue(
        output.matches(
            "(?s).*NoCrash is violated.*<Show line.*<Deliver line.*<DispatchMessage line.*"),
        output);
  }

  private static String tlc(Path folder, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                ChildProcesses.java(),
                "-XX:+UseParallelGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Folders.codeOf(tlc2.TLC.class).toString()));
    command.addAll(List.of(arguments));
    Process tlc =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    return new String(tlc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
