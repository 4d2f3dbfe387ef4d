package org.toastspec.dev;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReadmeDiagramTest {
  @Test
  void theCommittedPictureIsTheOneThatTlcGives() throws IOException {
    String committed = Files.readString(Path.of("../../docs/img/7.1-NoCrash.svg"));
    assertEquals(ReadmeDiagram.svg(), committed.replace("\r\n", "\n"), "run make diagram");
  }
}
