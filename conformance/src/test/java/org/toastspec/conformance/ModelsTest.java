package org.toastspec.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.graph.Graph;
import org.toastspec.conformance.spec.Definition;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.trace.ItfValues;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Checker;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.ModelRun;
import org.toastspec.conformance.verdict.Outcome;
import org.toastspec.conformance.verdict.Pins;
import org.toastspec.conformance.verdict.Verdict;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** The models are as large, and as far from vacuous, as we claim. */
class ModelsTest {
  @Test
  void theSpecAndJavaHaveOneTableOfDesigns() {
    Map<String, Map<String, String>> java = new TreeMap<>();
    for (Design design : Designs.all()) {
      java.put(
          design.name(),
          new TreeMap<>(
              Decision.all().stream()
                  .collect(
                      Collectors.toMap(
                          Decision::name, decision -> Decision.spell(design.get(decision))))));
    }
    assertEquals(Fixtures.MODELS.table(), java);
  }

  @Test
  void everyVerdictAndStateCountIsThePinnedOne() {
    Pins pins = new Pins(Spec.bundled());
    assertEquals(
        List.of(),
        new Checker(Fixtures.MODELS)
            .check(Fixtures.chosenDesigns()).stream()
                .flatMap(checked -> pins.compare(checked).stream())
                .toList());
  }

  @Test
  void everyPropertyHoldsOnTheReferenceForEveryTargetAndIsPutToTheTest() {
    Checked reference = Fixtures.checked("reference");
    assertEquals(
        List.of(),
        reference.verdicts().stream()
            .filter(verdict -> verdict.outcome() != Outcome.HOLDS)
            .map(Verdict::property)
            .toList());
    assertEquals(
        List.of(),
        reference.about(Checked.OLD_TARGET).values().stream()
            .filter(finding -> finding.outcome() == Outcome.VIOLATED)
            .map(Finding::property)
            .toList());
    assertTrue(reference.verdict("RefinesOneAtATime").isPresent());
  }

  @Test
  void eachDesignHasAHundredThousandTransitionsWithTwoAppsThreeToastsAndThreeCalls() {
    for (Design design : Fixtures.chosenDesigns()) {
      ModelRun run = Fixtures.MODELS.run(design, Model.SAFETY);
      Set<String> large = new HashSet<>();
      run.bounds()
          .forEach(
              (name, cast) -> {
                if (ItfValues.entries(cast.path("apps")).size() >= 2
                    && ItfValues.entries(cast.path("toasts")).size() >= 3
                    && cast.path("calls").size() >= 3) {
                  large.add(name);
                }
              });
      Graph graph = run.graph();
      long transitions =
          IntStream.range(0, graph.transitions())
              .filter(edge -> large.contains(graph.castName(graph.source(edge))))
              .count();
      assertTrue(transitions >= 100_000, design + " has " + transitions);
    }
  }

  @Test
  void everyActionOfTheSpecIsKnownToDriversAndTakenInSomeModel() {
    Set<String> defined =
        Spec.bundled().definitions().stream()
            .filter(definition -> definition.text().contains("action' = Label("))
            .map(Definition::name)
            .collect(Collectors.toSet());
    Set<String> taken = new HashSet<>();
    for (Model model : Model.REPLAYED) {
      Graph graph = Fixtures.MODELS.run(Designs.REFERENCE, model).graph();
      IntStream.range(0, graph.transitions())
          .forEach(edge -> taken.add(graph.action(edge).name().toString()));
    }
    assertEquals(defined, taken);
    assertEquals(Action.Kind.values().length - 1, taken.size(), "all kinds but Init");
  }

  @ParameterizedTest
  @CsvSource({
    "4.4, AtMostOneShowing, violated",
    "7.1, NoCrash, violated",
    "8.0, NoSilentBadToken, violated",
    "8.0, NoCrash, violated",
    "8.0, NoTokenLeak, violated",
    "8.0, NeverCutShort, violated",
    "8.1, AtMostOneShowing, violated",
    "10, AtMostOneShowing, violated",
    "10, BoundedOnScreen, violated",
    "11, AtMostOneShowing, violated",
    "11, BoundedOnScreen, violated",
    "12, AtMostOneShowing, violated",
    "12, BoundedOnScreen, violated",
    "13, AtMostOneShowing, violated",
    "13, BoundedOnScreen, violated",
    "12, ShownMeansVisible, violated",
    "12, KeptAliveWhileQueued, violated",
    "12, NoTokenLeak, violated",
    "13, NoTokenLeak, holds",
    "13, NoCrash, violated",
    "14, NoCrash, holds",
    "14, AtMostOneShowing, violated",
    "7.0, NoTokenLeak, not-applicable"
  })
  void theHeadlinesHold(String design, String property, String outcome) {
    assumeTrue(Fixtures.chosenDesigns().contains(Designs.named(design)));
    assertEquals(
        outcome, Fixtures.checked(design).verdict(property).orElseThrow().outcome().toString());
  }
}
