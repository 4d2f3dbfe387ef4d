package org.toastspec.conformance.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, on its own. */
class DistTest {
  @TempDir Path folder;

  @Test
  void itChecksAndConformsInAFolderWithASpaceInItsName() throws IOException {
    Path home = folder.resolve("design review");
    JsonNode verdict =
        Ran.jar(home, Map.of(), "check", "--on", "api25", "--format", "json").json().get(0);
    assertEquals(
        List.of("7.1", "AtMostOneShowing", "holds", "violated"),
        Stream.of("on", "property", "verdict", "oldTarget")
            .map(field -> verdict.path(field).asText())
            .toList());
    assertTrue(verdict.path("states").asLong() > 0);
    JsonNode replay =
        Ran.jar(home, Map.of(), "conform", "--on", "7.1", "--format", "json").json().get(0);
    assertTrue(replay.path("transitions").asLong() >= 100_000);
    assertEquals(replay.path("transitions"), replay.path("replayed"));
    assertEquals(0, replay.get("divergences").asInt());
  }

  @Test
  void stoppingItLeavesNoTlcBehind() throws IOException, InterruptedException {
    Process toastspec = Ran.start(folder, Map.of(), "check", "--on", "17");
    List<ProcessHandle> tlcs = List.of();
    while (tlcs.isEmpty() && toastspec.isAlive()) {
      Thread.sleep(50);
      tlcs =
          toastspec
              .children()
              .filter(child -> child.info().commandLine().orElse("").contains("-continue"))
              .toList();
    }
    assertFalse(tlcs.isEmpty());
    toastspec.destroy();
    assertNotEquals(0, toastspec.waitFor());
    assertEquals(List.of(), tlcs.stream().filter(ProcessHandle::isAlive).toList());
  }
}
