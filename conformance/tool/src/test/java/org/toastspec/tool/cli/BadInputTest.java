package org.toastspec.tool.cli;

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
import org.toastspec.tool.Fixtures;

class BadInputTest {
  private static final Path STORED =
      Path.of("src/test/resources/released/files/v1-8.0-NoCrash.itf.json");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"8.2", "api99", "", "8.0,", "oreo"})
  void anUnknownDesign(String name) {
    CommandResult.command("check", "--on", name).assertRefused(2, "unknown design");
  }

  @Test
  void anUnknownCommand() {
    CommandResult.command("chek").assertRefused(2, "check");
  }

  @Test
  void aFolderThatIsNoSpec() {
    CommandResult.command("check", "--spec", folder.toString()).assertRefused(2, "no Toast.tla");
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
    CommandResult ran =
        CommandResult.jar(folder, Map.of(), "check", "--on", "7.0", "--spec", "spec");
    ran.assertRefused(2, named);
    assertTrue(ran.err().contains("line "), ran.err());
  }

  @Test
  void aSpecThatCannotBeEvaluatedIsNoPass() throws IOException {
    Fixtures.editedSpec(folder.resolve("spec"), "Binder.tla", "Head(transit[t])", "transit[t][9]");
    CommandResult.jar(folder, Map.of(), "check", "--on", "7.0", "--spec", "spec")
        .assertRefused(3, "could not evaluate");
  }

  @Test
  void aMissingTlcJar() throws IOException {
    CommandResult.jar(folder, Map.of("TLA2TOOLS", "absent.jar"), "check")
        .assertRefused(3, "no such file");
  }

  @Test
  void aBrokenTlcJar() throws IOException {
    Files.writeString(folder.resolve("broken.jar"), "not a jar");
    CommandResult.jar(folder, Map.of("TLA2TOOLS", "broken.jar"), "check")
        .assertRefused(3, "not a readable jar");
  }

  @Test
  void tlcOutOfMemory() throws IOException {
    CommandResult.jar(folder, Map.of("TOASTSPEC_TLC_HEAP", "8m"), "check", "--on", "7.0")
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
        "\"guard\":\"none\"; \"guard\":\"safehandler\"; guard: expected one of none, safeHandler",
        "\"guard\":; \"unlimted\":true,\"guard\":; the entry 'unlimted' is unknown",
        "\"issued\":; \"deadline\":[],\"issued\":; the entry 'deadline' is unknown",
        "\"what\":\"armed\"; \"what\":\"armd\"; but found \"armd\"",
        "\"kind\":\"timeout\"; \"kind\":\"timout\"; one of timeout, kill",
        "\"set\":{}; \"sett\":{}; the entry 'sett' is unknown",
        "\"set\":{}; \"set\":{\"cap\":\"0\"}; it takes 2 to 100",
        "\"states\":; \"loop\":999,\"states\":; its loop is 999",
        "\"states\":; \"loop\":0,\"states\":; its loop is 0",
        "\"states\":; \"loop\":\"2\",\"states\":; loop: expected a whole number",
        "\"on\":\"mail\"; \"on\":\"post\"; no app called 'post'"
      })
  void aDamagedTrace(String from, String to, String cause) throws IOException {
    replay(Files.readString(STORED).replace(from, to)).assertRefused(2, cause);
  }

  @Test
  void aMissingTrace() {
    CommandResult.command("replay", "absent.itf.json").assertRefused(2, "no such file");
    CommandResult.command("replay", folder.toString()).assertRefused(2, "is a folder");
  }

  @Test
  void aMalformedFileDoesNotCostTheOthersTheirVerdicts() throws IOException {
    String looping = Files.readString(STORED).replace("\"states\":", "\"loop\":0,\"states\":");
    Path bad = Files.writeString(folder.resolve("bad.itf.json"), looping);
    CommandResult ran = CommandResult.command("validate", bad.toString(), STORED.toString());
    assertEquals(Main.BAD_INPUT, ran.status());
    assertTrue(ran.err().contains("bad.itf.json: its loop is 0"), ran.err());
    assertTrue(ran.out().startsWith("TLC accepts 1 of 1 run"), ran.out());
  }

  @Test
  void androidIsNeverSaidToHaveRunAChangedDesign() throws IOException {
    String changed = Files.readString(STORED).replace("\"set\":{}", "\"set\":{\"cap\":\"6\"}");
    Path file = Files.writeString(folder.resolve("t.itf.json"), changed);
    CommandResult.command("replay", file.toString(), "--driver", "android")
        .assertRefused(2, "cannot run 8.0 with cap=6");
    CommandResult.command(
            "run", "--example=second-toast", "--on=8.0", "--set=cap=6", "--driver=android")
        .assertRefused(2, "cannot run 8.0 with cap=6");
  }

  @Test
  void anApiLevelOrABackwardRangeForARelease() {
    CommandResult.command("check", "--on", "33").assertRefused(2, "did you mean 'api33'?");
    CommandResult.command("check", "--on", "14-12").assertRefused(2, "runs backwards");
  }

  @Test
  void aTraceOfAnotherDesignDiverges() throws IOException {
    CommandResult ran =
        replay(Files.readString(STORED).replace("\"on\":\"8.0\"", "\"on\":\"7.1\""));
    assertEquals(1, ran.status());
    assertTrue(ran.out().contains("BadTokenException"), ran.out());
  }

  private CommandResult replay(String text) throws IOException {
    return CommandResult.command(
        "replay", Files.writeString(folder.resolve("t.itf.json"), text).toString());
  }
}
