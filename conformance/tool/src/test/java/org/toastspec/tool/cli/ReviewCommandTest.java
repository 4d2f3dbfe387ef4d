package org.toastspec.tool.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toastspec.tool.Fixtures;

class ReviewCommandTest {
  private static final Pattern DATA =
      Pattern.compile("(?s)<script id=\"data\"[^>]*>(.*?)</script>");

  @TempDir Path folder;

  private JsonNode review(String... more) throws IOException {
    Path out = folder.resolve("design review");
    CommandResult ran =
        CommandResult.command(
            Stream.concat(
                    Stream.of("review", "--on", "7.1", "--out", out.toString()), Stream.of(more))
                .toArray(String[]::new));
    assertEquals(0, ran.status(), ran.err());
    assertEquals(out.resolve("index.html"), Path.of(URI.create(ran.out().strip())));
    assertEquals(List.of("index.html"), List.of(out.toFile().list()));
    Matcher data = DATA.matcher(Files.readString(out.resolve("index.html")));
    assertTrue(data.find());
    return new ObjectMapper().readTree(data.group(1));
  }

  @Test
  void thePageSaysWhatCheckSays() throws IOException {
    JsonNode cells = review().at("/designs/0/verdicts");
    JsonNode verdicts = CommandResult.command("check", "--on", "7.1", "--format", "json").json();
    assertEquals(verdicts.size(), cells.size());
    for (JsonNode verdict : verdicts) {
      JsonNode cell = cells.path(verdict.path("property").asText());
      assertEquals(verdict.path("verdict"), cell.path("outcome"));
      assertEquals(verdict.path("states"), cell.path("states"));
      assertEquals(verdict.path("oldTarget"), cell.at("/oldTarget/outcome"));
    }
  }

  @Test
  void anEditToTheSpecChangesThePage() throws IOException {
    // Only the smallest model has to run again.
    String edit = "mishaps |-> <<>> (* </script><!-- $1 *)";
    Path spec =
        Fixtures.editedSpec(
            folder.resolve("spec"),
            "models/MCLiveness.tla",
            "mishaps |-> <<OneOf(\"Kill\", {\"mail\"})>>",
            edit);
    JsonNode before = review();
    JsonNode after = review("--spec", spec.toString());
    String states = "/designs/0/verdicts/QueueDrains/states";
    assertTrue(after.at(states).asLong() < before.at(states).asLong());
    assertTrue(after.path("files").path("models/MCLiveness.tla").asText().contains(edit));
    assertFalse(before.path("edited").asBoolean());
    assertTrue(after.path("edited").asBoolean());
  }

  @Test
  void itRefusesToWriteOverWhatIsNotItsOwn() throws IOException {
    Path theirs = Files.writeString(folder.resolve("index.html"), "my home page");
    CommandResult.command("review", "--out", folder.toString())
        .assertRefused(2, "is not a review page");
    CommandResult.command("review", "--out", theirs.toString()).assertRefused(2, "is a file");
    CommandResult.command("review", "--out", theirs.resolve("below").toString())
        .assertRefused(2, "cannot write");
    CommandResult.command("review").assertRefused(2, "--out");
    assertEquals("my home page", Files.readString(theirs));
  }
}
