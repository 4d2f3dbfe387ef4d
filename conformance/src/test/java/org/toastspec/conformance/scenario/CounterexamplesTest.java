package org.toastspec.conformance.scenario;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.toastspec.conformance.Fixtures;
import org.toastspec.conformance.plain.JavaBackend;
import org.toastspec.conformance.scenario.play.Result;
import org.toastspec.conformance.scenario.text.Parser;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Checker;
import org.toastspec.conformance.verdict.Finding;

class CounterexamplesTest {
  @TestFactory
  Stream<DynamicTest> eachCounterexampleBecomesAScenarioThatBreaksTheSameProperty() {
    return new Checker(Fixtures.MODELS)
        .check(Fixtures.chosenDesigns()).stream()
            .flatMap(
                checked ->
                    checked.violations().stream()
                        .map(
                            finding ->
                                DynamicTest.dynamicTest(
                                    checked.design()
                                        + " "
                                        + finding.about()
                                        + " "
                                        + finding.property(),
                                    () -> assertConverts(checked, finding))));
  }

  private static void assertConverts(Checked checked, Finding finding) {
    String text = Counterexamples.asScenario(checked, finding).orElseThrow();
    Result result =
        Result.of(
            Parser.parse("saved", text),
            checked.design(),
            new JavaBackend().open(checked.design()));
    assertTrue(
        result.violations().stream().map(String::valueOf).toList().contains(finding.property()),
        text);
  }
}
