package org.toastspec.tool.scenario.explore;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.design.Design;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.drivers.java.JavaDrivers;
import org.toastspec.tool.scenario.parse.Parser;
import org.toastspec.tool.scenario.run.Property;
import org.toastspec.tool.scenario.run.Result;

/** The search holds every timing that a scenario can spell out. */
class ExplorerTest {
  @Provide
  Arbitrary<List<String>> calls() {
    return Arbitraries.of(
            "show a",
            "show a",
            "show b",
            "cancel a",
            "cancel-last m",
            "wait 500ms",
            "wait 2s",
            "background m",
            "task m\ncancel a\nshow a\nend")
        .list()
        .ofMinSize(2)
        .ofMaxSize(4);
  }

  @Provide
  Arbitrary<Design> designs() {
    return Arbitraries.of(Fixtures.chosenDesigns());
  }

  @Provide
  Arbitrary<String> options() {
    return Arbitraries.of("", " target 29", " target 25");
  }

  @net.jqwik.api.Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
  void noRandomTimingBreaksWhatTheSearchDidNot(
      @ForAll("calls") List<String> calls,
      @ForAll("designs") Design design,
      @ForAll("options") String option) {
    String cast = "app m" + option + "\ntoast a in m\ntoast b in m long\n";
    Exploration found =
        new Explorer(
                () -> Fixtures.MODELS,
                Parser.parse("random", cast + String.join("\n", calls)),
                List.of(design),
                100_000)
            .explore(Progress.SILENT)
            .get(0);
    assertTrue(found.whole());
    Set<Property> known =
        found.verdicts().stream()
            .filter(each -> each.violation() != null)
            .map(Exploration.PropertyVerdict::property)
            .collect(Collectors.toSet());
    Random dice = new Random(4);
    for (int i = 0; i < 300; i++) {
      String timed = cast + withRandomTiming(calls, dice);
      Set<Property> broken =
          Result.of(Parser.parse("timed", timed), design, new JavaDrivers().open(design))
              .violations();
      assertTrue(
          known.containsAll(broken),
          broken + " but only " + known + ", on " + design + ":\n" + timed);
    }
  }

  private static String withRandomTiming(List<String> calls, Random dice) {
    List<String> controls =
        List.of(
            "block m",
            "unblock m",
            "step m",
            "hold m",
            "release m",
            "deliver a",
            "deliver b",
            "block systemui",
            "unblock systemui",
            "step systemui");
    StringJoiner text = new StringJoiner("\n");
    List<String> lines = new ArrayList<>(calls);
    IntStream.range(0, 4).forEach(i -> lines.add("wait " + (1 + dice.nextInt(5000)) + "ms"));
    for (String line : lines) {
      IntStream.range(0, dice.nextInt(4))
          .forEach(i -> text.add(controls.get(dice.nextInt(controls.size()))));
      text.add(line);
    }
    return text.add("release m\nunblock m\nunblock systemui").toString();
  }
}
