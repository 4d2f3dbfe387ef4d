package org.toastspec.tool.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.replay.TraceReplay;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.design.Design;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.drivers.java.JavaDrivers;
import org.toastspec.tool.scenario.parse.Parser;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.parse.ScenarioText;
import org.toastspec.tool.scenario.run.FailureCause;
import org.toastspec.tool.scenario.run.Result;
import org.toastspec.tool.scenario.run.TraceRecorder;

class RandomScenariosTest {
  private static final Map<Design, Set<String>> BROKEN_BY_TLC = new HashMap<>();

  @Provide
  Arbitrary<String> any() {
    return RandomScenarios.any();
  }

  @Provide
  Arbitrary<String> legal() {
    return RandomScenarios.legal();
  }

  @Provide
  Arbitrary<Design> designs() {
    return net.jqwik.api.Arbitraries.of(Fixtures.chosenDesigns());
  }

  /** Longer runs than TLC's bounds allow find nothing that it missed; on reference, nothing. */
  @Property(tries = 1500, seed = "4")
  void aLegalAppBreaksOnlyWhatTlcFound(
      @ForAll("legal") String text, @ForAll("designs") Design design) {
    Set<String> known =
        BROKEN_BY_TLC.computeIfAbsent(
            design,
            unseen ->
                Fixtures.checked(design.name()).violations().stream()
                    .filter(
                        finding ->
                            Set.of(Finding.RELEASE, Finding.OLD_TARGET).contains(finding.about()))
                    .map(Finding::property)
                    .collect(Collectors.toSet()));
    for (Object broken : play(text, design).violations()) {
      assertTrue(known.contains(broken.toString()), broken.toString());
    }
  }

  @Property(tries = 1500, seed = "4")
  void whateverGoesWrongIsExplained(@ForAll("any") String text, @ForAll("designs") Design design) {
    Result result = play(text, design);
    Set<String> broken =
        result.violations().stream().map(String::valueOf).collect(Collectors.toSet());
    List<FailureCause> whys = result.explanations().stream().map(Result.Explanation::why).toList();
    Set<FailureCause.Fate> fates =
        whys.stream().map(FailureCause::fate).collect(Collectors.toSet());
    assertEquals(!result.crashes().isEmpty(), fates.contains(FailureCause.Fate.CRASHED));
    assertTrue(
        !broken.contains("NoLostToast")
            || fates.contains(FailureCause.Fate.LOST)
            || fates.contains(FailureCause.Fate.CRASHED));
    assertTrue(!broken.contains("NeverCutShort") || fates.contains(FailureCause.Fate.CUT_SHORT));
    assertTrue(!broken.contains("AtMostOneShowing") || fates.contains(FailureCause.Fate.LINGERED));
    // Every app is released and unblocked at the end, so this would be a loss with no known cause.
    assertFalse(whys.contains(FailureCause.STILL_WAITING));
  }

  @Property(tries = 100, seed = "4")
  void aRecordedRunReplays(@ForAll("any") String text, @ForAll("designs") Design design) {
    Trace trace =
        TraceRecorder.record(Parser.parse("random", text), design, new JavaDrivers().open(design));
    assertEquals(Optional.empty(), TraceReplay.run(trace, new JavaDrivers().open(design)));
  }

  @Property(tries = 200, seed = "4")
  void aWrittenScenarioReadsBackTheSame(@ForAll("any") String text) {
    Scenario scenario = Parser.parse("random", text);
    assertEquals(scenario, Parser.parse("random", ScenarioText.of(scenario)));
  }

  private static Result play(String text, Design design) {
    return Result.of(Parser.parse("random", text), design, new JavaDrivers().open(design));
  }
}
