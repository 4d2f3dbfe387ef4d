package org.toastspec.tool;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.support.ChildProcesses;
import org.toastspec.conformance.internal.support.Folders;

/** The committed .cfg files work with nothing but TLC. */
class PlainTlcTest {
  @TestFactory
  Stream<DynamicTest> eachExpectedViolationIsFound(@TempDir Path scratch) {
    return Spec.bundled().files().keySet().stream()
        .filter(file -> file.startsWith("models/violations/"))
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file,
                    () -> {
                      Process tlc =
                          new ProcessBuilder(
                                  ChildProcesses.java(),
                                  "-XX:+UseParallelGC",
                                  "-XX:TieredStopAtLevel=1",
                                  "-DTLA-Library=..",
                                  "-cp",
                                  Folders.codeOf(tlc2.TLC.class).toString(),
                                  "tlc2.TLC",
                                  "-metadir",
                                  Files.createTempDirectory(scratch, "states").toString(),
                                  "-config",
                                  file.substring("models/".length()),
                                  "MCOneProperty")
                              .directory(new File("../../spec/models"))
                              .redirectErrorStream(true)
                              .start();
                      String output =
                          new String(tlc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                      assertTrue(
                          output.contains(
                              "Invariant " + file.replaceAll(".*-|\\.cfg", "") + " is violated"),
                          output);
                    }));
  }
}
