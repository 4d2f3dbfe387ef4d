package org.toastspec.conformance.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toastspec.conformance.Fixtures;

class BadInputTest {
  private static final Path STORED = Path.of("src/test/resources/traces/v1-8.0-NoCrash.itf.json");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"8.2", "api99", "", "8.0,", "oreo"})
  void anUnknownDesign(String name) {
    Ran.command("check", "--on", name).assertRefused(2, "unknown design");
  }

  @Test
  void anUnknownCommand() {
    Ran.command("chek").assertRefused(2, "check");
  }

  @Test
  void aFolderThatIsNoSpec() {
    Ran.command("check", "--spec", folder.toString()).assertRefused(2, "no Toast.tla");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "App.tla; Cancel(t) ==; Cancel(t) == ==; App",
        "App.tla; Become(IF; Becom(IF; Becom",
        "Designs.tla; Android9 ==; Android9 =; Designs"
      })
  void aSpecThatDoesNotParse(String file, String from, String to, String named) throws IOException {
    Fixtures.editedSpec(folder.resolve("spec"), file, from, to);
    Ran ran = Ran.jar(folder, Map.of(), "check", "--on", "7.0", "--spec", "spec");
    ran.assertRefused(2, named);
    assertTrue(ran.err().contains("line "), ran.err());
  }

  @Test
  void aSpecThatCannotBeEvaluatedIsNoPass() throws IOException {
    Fixtures.editedSpec(folder.resolve("spec"), "Binder.tla", "Head(transit[t])", "transit[t][9]");
    Ran.jar(folder, Map.of(), "check", "--on", "7.0", "--spec", "spec")
        .assertRefused(3, "could not evaluate");
  }

  @Test
  void aMissingTlcJar() throws IOException {
    Ran.jar(folder, Map.of("TLA2TOOLS", "absent.jar"), "check").assertRefused(3, "no such file");
  }

  @Test
  void aBrokenTlcJar() throws IOException {
    Files.writeString(folder.resolve("broken.jar"), "not a jar");
    Ran.jar(folder, Map.of("TLA2TOOLS", "broken.jar"), "check")
        .assertRefused(3, "not a readable jar");
  }

  @Test
  void tlcOutOfMemory() throws IOException {
    Ran.jar(folder, Map.of("TOASTSPEC_TLC_HEAP", "8m"), "check", "--on", "7.0")
        .assertRefused(3, "ran out of memory");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{\"states\": [; not valid JSON",
        "[]; not an ITF trace",
        "''; not an ITF trace",
        "{\"states\": [{\"x\": 1}]}; some other spec"
      })
  void aMalformedOrForeignTrace(String text, String cause) throws IOException {
    replay(text).assertRefused(2, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"version\":1; \"version\":9; version 9",
        "\"on\":\"8.0\"; \"on\":\"8.7\"; unknown design",
        "\"Deliver\"; \"Teleport\"; Teleport",
        "\"issued\"; \"isued\"; state 0: issued",
        "\"on\":\"mail\"; \"on\":\"post\"; no app called 'post'"
      })
  void aDamagedTrace(String from, String to, String cause) throws IOException {
    replay(Files.readString(STORED).replace(from, to)).assertRefused(2, cause);
  }

  @Test
  void aMissingTrace() {
    Ran.command("replay", "absent.itf.json").assertRefused(2, "no such file");
  }

  @Test
  void aTraceStoredInVersionOneStillReplays() {
    Ran ran = Ran.command("replay", STORED.toString());
    assertEquals(0, ran.status(), ran.err());
    assertTrue(ran.out().contains("mail crashes with IllegalStateException"), ran.out());
  }

  @Test
  void aTraceOfAnotherDesignDiverges() throws IOException {
    Ran ran = replay(Files.readString(STORED).replace("\"on\":\"8.0\"", "\"on\":\"7.1\""));
    assertEquals(1, ran.status());
    assertTrue(ran.out().contains("BadTokenException"), ran.out());
  }

  private Ran replay(String text) throws IOException {
    return Ran.command("replay", Files.writeString(folder.resolve("t.itf.json"), text).toString());
  }
}
