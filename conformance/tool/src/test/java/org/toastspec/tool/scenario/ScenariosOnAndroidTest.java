package org.toastspec.tool.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.toastspec.android.internal.AndroidDrivers;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.internal.device.DriverFactory;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.drivers.java.JavaDrivers;
import org.toastspec.tool.scenario.parse.Examples;
import org.toastspec.tool.scenario.parse.Parser;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.parse.Verb;
import org.toastspec.tool.scenario.run.PlayedStep;
import org.toastspec.tool.scenario.run.Result;
import org.toastspec.tool.scenario.run.StepListener;

/** Scenarios on each release's own bytecode. {@code make android} runs this. */
@net.jqwik.api.Tag("android")
class ScenariosOnAndroidTest {
  private static final int SCENARIOS = 1_000;
  private static final int LEAST_COVERAGE = 20;
  private static final DriverFactory ANDROID = new AndroidDrivers(System.err::println);
  private static final Map<Design, ScenarioDriver> DEVICES = new HashMap<>();
  private static final List<Design> RELEASES =
      Fixtures.chosenDesigns().stream()
          .filter(design -> ANDROID.whyNotRun(design).isEmpty())
          .toList();

  /** For each release, in how many of the random scenarios each feature came up. */
  private final Map<Design, Map<String, Integer>> covered = new HashMap<>();

  @Tag("android")
  @TestFactory
  List<DynamicTest> eachCaseGivesItsExpectedResult() throws IOException {
    return Cases.tests(ANDROID);
  }

  @Tag("android")
  @Test
  void theDriversAgreeOnTheExamples() {
    Examples examples = new Examples();
    for (Design design : RELEASES) {
      examples.names().forEach(name -> assertAgree(examples.text(name), design));
    }
  }

  @Provide
  Arbitrary<String> scenarios() {
    return RandomScenarios.any();
  }

  @Property(tries = SCENARIOS, seed = "4")
  void theDriversAgreeOnRandomScenarios(@ForAll("scenarios") String text) {
    for (Design design : RELEASES) {
      Map<String, Integer> counts = covered.computeIfAbsent(design, first -> new TreeMap<>());
      assertAgree(text, design).forEach(feature -> counts.merge(feature, 1, Integer::sum));
    }
  }

  @AfterProperty
  void theyCameAcrossEachFeature() {
    covered.forEach(
        (design, counts) -> {
          List<String> wanted =
              new ArrayList<>(
                  List.of(
                      "background",
                      "foreground",
                      "oldTarget",
                      "newTarget",
                      "appToast",
                      "suppressed",
                      "LoseFocus",
                      "stall"));
          if (design.has(Decision.SYSTEM_UI_FADE)) {
            wanted.add("OnAnimationEnd");
          }
          if (design.has(Decision.QUOTA)) {
            wanted.add("overQuota");
          }
          if (design.has(Decision.SYSTEM_UI_TEXT)) {
            wanted.addAll(List.of("textToast", "blocked"));
          }
          for (String feature : wanted) {
            assertTrue(
                counts.getOrDefault(feature, 0) >= LEAST_COVERAGE,
                design + " lacks " + feature + ": " + counts);
          }
        });
  }

  /** Compares each step with its log, and the result, and returns what the run came across. */
  private static Set<String> assertAgree(String text, Design design) {
    ScenarioDriver plain = new JavaDrivers().open(design);
    ScenarioDriver real = DEVICES.computeIfAbsent(design, ANDROID::open);
    String where = "on " + design + ":\n" + text;
    Scenario scenario = Parser.parse("random", text);
    Set<String> features = new HashSet<>();
    List<String> plainSteps = new ArrayList<>();
    List<String> realSteps = new ArrayList<>();
    Result expected =
        Result.of(scenario, design, plain, (move, after) -> plainSteps.add(describe(move)));
    Result actual =
        Result.of(
            scenario,
            design,
            real,
            (move, after) -> {
              realSteps.add(describe(move));
              noteFeatures(move, after, real, scenario.cast(), features);
            });
    assertIterableEquals(plainSteps, realSteps, where);
    assertEquals(wordsOn(plain, scenario, design), wordsOn(real, scenario, design), where);
    assertEquals(expected, actual, where);
    assertEquals(plain.observe(), real.observe(), where);
    return features;
  }

  private static List<String> wordsOn(ScenarioDriver device, Scenario scenario, Design design) {
    List<String> words = new ArrayList<>();
    if (scenario.statements().stream().anyMatch(each -> each.verb() == Verb.SET_TEXT)) {
      Result.of(
          scenario,
          design,
          device,
          new StepListener() {
            @Override
            public void moved(PlayedStep move, Probe after) {}

            @Override
            public void reads(long at, String toast, String said) {
              words.add(at + " " + toast + " " + said);
            }
          });
    }
    return words;
  }

  private static String describe(PlayedStep move) {
    return move.at()
        + " "
        + move.action()
        + " "
        + move.message()
        + " "
        + move.events().stream().map(Event::toString).sorted().toList()
        + " "
        + move.log();
  }

  private static void noteFeatures(
      PlayedStep move, Probe after, ScenarioDriver device, Cast cast, Set<String> features) {
    features.add(move.action().name().toString());
    if (move.action().name() == Action.Kind.ELAPSE
        && cast.apps().keySet().stream().anyMatch(device.probe()::hasMessage)) {
      features.add("stall");
    }
    for (Event event : move.events()) {
      features.add(event.what());
      if (event.what().equals("added")) {
        String app = cast.toast(event.who()).app();
        features.add(after.life(app).focused() ? "foreground" : "background");
        features.add(cast.app(app).target() < 26 ? "oldTarget" : "newTarget");
        features.add(move.action().name() == Action.Kind.HANDLE_COMMAND ? "textToast" : "appToast");
      }
    }
  }
}
