package org.toastspec.conformance.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toastspec.conformance.Fixtures;
import org.toastspec.conformance.android.AndroidBackend;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.report.ReplayReport;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.trace.Itf;
import org.toastspec.conformance.trace.Trace;
import org.toastspec.conformance.verdict.Conformed;
import org.toastspec.conformance.verdict.Conformer;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** {@code --driver android}. */
class AndroidCommandTest {
  @TempDir Path folder;

  @Test
  void namingOnlyDesignsWithoutBytecodeIsNoPass() {
    Ran ran = Ran.command("conform", "--driver", "android", "--on", "7.1,reference");
    ran.assertRefused(Main.BAD_INPUT, "cannot run 7.1: no published jar");
    ran.assertRefused(Main.BAD_INPUT, "reference: it was never shipped");
  }

  @Test
  void aDesignWithoutBytecodeIsListedAsNotRun() {
    Conformed result =
        new Conformer(Fixtures.MODELS, Progress.SILENT, false)
            .conform(Designs.named("7.1"), new AndroidBackend(Progress.SILENT));
    assertFalse(result.passed());
    assertFalse(result.failed());
    assertEquals("not-run", ReplayReport.json(List.of(result)).get(0).get("status").asText());
    assertTrue(ReplayReport.table(List.of(result)).contains("not run: no published jar"));
  }

  @Test
  @Tag("android")
  void theBuiltJarConformsInAnyFolder() throws IOException {
    Backend android = new AndroidBackend(Progress.SILENT);
    String release = DriverOption.runnable(android, Fixtures.chosenDesigns()).get(0).name();
    JsonNode results =
        Ran.jar(
                folder.resolve("design review"),
                Map.of("TOASTSPEC_CACHE", Fixtures.MODELS.tlc().cache().toString()),
                "conform",
                "--driver",
                "android",
                "--on",
                release + ",7.1",
                "--format",
                "json")
            .json();
    assertEquals(List.of("passed", "not-run"), results.findValuesAsText("status"));
    assertTrue(results.get(0).get("replayed").asLong() >= 100_000);
  }

  @Test
  @Tag("android")
  void aCounterexampleReplaysOnItsRelease() {
    Design release = Designs.named("8.0");
    assumeTrue(Fixtures.chosenDesigns().contains(release));
    Trace crash =
        Fixtures.MODELS.run(release, Model.SAFETY).findings().stream()
            .filter(finding -> finding.property().equals("NoCrash"))
            .flatMap(finding -> finding.counterexample().stream())
            .findFirst()
            .orElseThrow();
    Path file = folder.resolve("crash.itf.json");
    Itf.write(crash, file);
    Ran ran = Ran.command("replay", file.toString(), "--driver", "android");
    assertEquals(Main.OK, ran.status(), ran.err());
    assertTrue(ran.out().contains("IllegalStateException"), ran.out());
  }
}
