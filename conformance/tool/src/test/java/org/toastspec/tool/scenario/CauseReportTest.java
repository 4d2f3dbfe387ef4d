package org.toastspec.tool.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.design.Designs;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.check.CheckResult;
import org.toastspec.tool.scenario.output.CauseReport;
import org.toastspec.tool.scenario.run.Needs;
import org.toastspec.tool.scenario.run.Witness;

class CauseReportTest {
  @Test
  void eachWayToLoseAToastHasItsOwnTraceAndNamesWhatMatters() {
    String text = CauseReport.text(Fixtures.checked("8.0"), Spec.bundled());
    Stream.of(
            "no race; mail has its notifications off:",
            "as its cap allows",
            "a HIDE or CANCEL was waiting behind it")
        .forEach(phrase -> assertTrue(text.contains(phrase), phrase));
    assertFalse(text.contains("is a system app"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "7.1, RACE, Show Cancel",
    "7.1, STALL, Show",
    "8.0, RACE, Show Cancel Show Show",
    "13, RACE, Show Cancel Show Show"
  })
  void aCrashNeedsOnlyTheseCalls(String design, Needs needs, String calls) {
    assumeTrue(Fixtures.chosenDesigns().contains(Designs.named(design)));
    CheckResult checked = Fixtures.checked(design);
    List<Witness> witnesses =
        CauseReport.witnesses(checked, checked.verdict("NoCrash").orElseThrow().finding());
    assertTrue(
        witnesses.stream().anyMatch(each -> each.needs() == needs && callsOf(each).equals(calls)),
        witnesses.toString());
    assertTrue(witnesses.stream().noneMatch(each -> each.needs() == Needs.NOTHING));
  }

  /** The order in which TLC lists the apps must not decide this. */
  @ParameterizedTest
  @ValueSource(strings = {"9", "10"})
  void twoAppsOverlapWithNoRace(String design) {
    assumeTrue(Fixtures.chosenDesigns().contains(Designs.named(design)));
    CheckResult checked = Fixtures.checked(design);
    Finding overlap = checked.verdict("AtMostOneShowing").orElseThrow().finding();
    assertEquals(Needs.NOTHING, CauseReport.witnesses(checked, overlap).get(0).needs());
  }

  private static String callsOf(Witness witness) {
    return witness.actions().stream()
        .map(Action::name)
        .filter(kind -> kind == Action.Kind.SHOW || kind == Action.Kind.CANCEL)
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }
}
