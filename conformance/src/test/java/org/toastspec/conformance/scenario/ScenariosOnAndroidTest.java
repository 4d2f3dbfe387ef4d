package org.toastspec.conformance.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.RandomGenerator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.toastspec.conformance.Fixtures;
import org.toastspec.conformance.android.AndroidBackend;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.backend.Device;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.plain.JavaBackend;
import org.toastspec.conformance.scenario.play.Move;
import org.toastspec.conformance.scenario.play.Result;
import org.toastspec.conformance.scenario.text.Examples;
import org.toastspec.conformance.scenario.text.Parser;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** Scenarios on each release's own bytecode. {@code make android} runs this. */
@Tag("android")
class ScenariosOnAndroidTest {
  private static final int SCENARIOS = 1_000;
  private static final long SEED = 4;

  private final Backend android = new AndroidBackend(System.err::println);

  @TestFactory
  List<DynamicTest> eachCaseGivesItsExpectedResult() throws IOException {
    return Cases.tests(android);
  }

  @TestFactory
  Stream<DynamicTest> theDriversAgreeOnRandomScenariosAndTheExamples() {
    return Fixtures.chosenDesigns().stream()
        .filter(design -> android.whyNotRun(design).isEmpty())
        .map(design -> DynamicTest.dynamicTest(design.name(), () -> compare(design)));
  }

  private void compare(Design design) {
    Device real = android.open(design);
    Device plain = new JavaBackend().open(design);
    Examples examples = new Examples();
    examples.names().forEach(name -> assertAgree(examples.text(name), design, plain, real));

    Random random = new Random(SEED + Designs.all().indexOf(design));
    RandomGenerator<String> texts = RandomScenarios.any().generator(SCENARIOS);
    Map<String, Integer> covered = new TreeMap<>();
    for (int i = 0; i < SCENARIOS; i++) {
      String text = texts.next(random).value();
      for (String feature : assertAgree(text, design, plain, real)) {
        covered.merge(feature, 1, Integer::sum);
      }
    }
    List<String> wanted = new ArrayList<>(List.of("background", "oldTarget", "suppressed"));
    if (design.has(Decision.QUOTA)) {
      wanted.add("overQuota");
    }
    if (design.has(Decision.SYSTEM_UI_TEXT)) {
      wanted.addAll(List.of("textToast", "blocked"));
    }
    wanted.forEach(
        feature -> assertTrue(covered.getOrDefault(feature, 0) >= 20, feature + " in " + covered));
  }

  /** Compares each step and the result, and returns what the run came across. */
  private static Set<String> assertAgree(String text, Design design, Device plain, Device real) {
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
              noteFeatures(move, after, scenario.cast(), features);
            });
    assertIterableEquals(plainSteps, realSteps, text);
    assertEquals(expected, actual, text);
    assertEquals(plain.observe(), real.observe(), text);
    return features;
  }

  private static String describe(Move move) {
    return move.at()
        + " "
        + move.action()
        + " "
        + move.message()
        + " "
        + move.events().stream().map(Event::toString).sorted().toList();
  }

  private static void noteFeatures(Move move, Probe after, Cast cast, Set<String> features) {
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
