package org.toastspec.tool.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.trace.Step;
import org.toastspec.design.Designs;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.check.ConformanceResult;

class PageDataBuilderTest {
  private static PageData digest(String design, ConformanceResult... onBytecode) {
    return PageDataBuilder.of(
        new Review(
            Spec.bundled(),
            Fixtures.MODELS.table(),
            List.of(Fixtures.checked(design)),
            List.of(),
            List.of(),
            List.of(onBytecode)));
  }

  private static String evidence(String design, ConformanceResult... onBytecode) {
    return digest(design, onBytecode).designs().get(0).evidence();
  }

  private static ConformanceResult replay(String design, long replayedOfTen) {
    return new ConformanceResult(
        Designs.named(design), "android", 10, replayedOfTen, 0, List.of(), true, null, null);
  }

  @Test
  void onlyAWholeReplayOfThatDesignConfirmsIt() {
    assertEquals("confirmed", evidence("8.0", replay("8.0", 10)));
    assertEquals("unconfirmed", evidence("8.0", replay("8.0", 9), replay("8.1", 10)));
    assertEquals("source", evidence("7.1", replay("7.1", 10)));
  }

  @Test
  void everyActionHasItsJavaMethod() throws IOException {
    List<PageData.SpecAction> actions = digest("7.1").actions();
    assertEquals(
        Stream.of(Action.Kind.values()).skip(1).map(Action.Kind::toString).toList(),
        actions.stream().map(PageData.SpecAction::name).toList());
    for (PageData.SpecAction action : actions) {
      JavaMethod method = action.java();
      assertNotNull(method, action.name());
      List<String> source = Files.readAllLines(Path.of("../..", method.file()));
      int first = method.line() - 1;
      assertEquals(
          String.join("\n", source.subList(first, first + (int) method.text().lines().count()))
              .stripIndent(),
          method.text());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Show, Toast.show",
    "Cancel, Toast.cancel",
    "Deliver, Transaction.deliver",
    "Elapse, VirtualPhone.elapse"
  })
  void ofMethodsWithOneNameTheActionsIsChosen(String action, String method) {
    assertEquals(method, JavaMethod.of(action).orElseThrow().name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.4", "8.0", "reference"})
  void theOrdinaryRunShowsOneToastAndClearsTheScreen(String design) {
    List<Step> steps = OrdinaryRun.of(Fixtures.checked(design)).orElseThrow().steps();
    assertEquals(
        List.of("added", "removed"),
        steps.stream()
            .flatMap(step -> step.events().stream())
            .map(Event::what)
            .filter(List.of("added", "removed")::contains)
            .toList());
  }
}
