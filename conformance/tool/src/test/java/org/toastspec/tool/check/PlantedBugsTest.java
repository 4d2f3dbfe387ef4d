package org.toastspec.tool.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.design.Designs;
import org.toastspec.tool.Fixtures;

/** Bugs that once passed every check. {@code -Dtoastspec.planted=FILE} tries others. */
class PlantedBugsTest {
  @TestFactory
  Stream<DynamicTest> eachIsCaught(@TempDir Path scratch) throws IOException {
    assumeTrue(Fixtures.chosenDesigns().contains(Designs.REFERENCE));
    File list =
        new File(System.getProperty("toastspec.planted", "src/test/resources/planted-bugs.json"));
    return Stream.of(Json.MAPPER.readValue(list, PlantedBug[].class))
        .map(
            planted ->
                DynamicTest.dynamicTest(
                    planted.bug(),
                    () -> {
                      Optional<String> check =
                          planted.caughtBy(Files.createTempDirectory(scratch, "bug"));
                      System.out.println(
                          planted.where() + ": " + planted.bug() + " -> " + check.orElse("MISSED"));
                      assertTrue(check.isPresent(), planted.bug());
                    }));
  }

  @Test
  void anEditThatChangesNothingIsNotCaught(@TempDir Path scratch) throws Exception {
    PlantedBug harmless =
        new PlantedBug("impl", "server/ToastQueue.java", "count++", "count += 1", "");
    assertEquals(
        Optional.empty(),
        harmless.divergence(scratch, List.of(Model.WALKS), List.of(Designs.REFERENCE)));
  }
}
