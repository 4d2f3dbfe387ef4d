package org.toastspec.tool.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.device.Guard;

/** Records runs on real threads, and has one run of TLC judge them all. */
class ThreadedRunsTest {
  private static final List<String> DESIGNS =
      List.of("4.4", "7.1", "8.0", "9", "12", "17", "reference");
  private static final int RUNS = 14;

  @TestFactory
  @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  Stream<DynamicTest> tlcJudges() throws InterruptedException {
    ValidationCases cases = new ValidationCases();
    for (int seed = 1; seed <= RUNS; seed++) {
      Design design = Designs.named(DESIGNS.get(seed % DESIGNS.size()));
      Set<Guard> guards = EnumSet.allOf(Guard.class);
      if (seed > DESIGNS.size()) {
        guards.remove(Guard.TIMER_UNDER_LOCK);
      }
      Recording run = SeededRun.record(design, seed, guards);
      Path file = Path.of("target/runs").resolve(seed + ".run.json");
      RunFile.write(run, file);
      cases.add(
          "seed " + seed + " on " + design,
          RunFile.read(file),
          verdict -> {
            assertTrue(
                verdict.accepted(),
                () -> ValidationCases.report(verdict) + "The run is kept in " + file);
            assertEquals(run.steps().size(), verdict.run().steps().size());
            assertTrue(run.steps().size() > 1);
          });
    }
    cases.accepted(
        "a show() between a timeout's two steps", Interleavings.without(Guard.TIMER_UNDER_LOCK));
    for (Guard guard : EnumSet.complementOf(EnumSet.of(Guard.TIMER_UNDER_LOCK))) {
      Path file = Path.of("target/runs").resolve(guard + ".run.json");
      RunFile.write(Interleavings.without(guard), file);
      cases.add(
          "without " + guard,
          RunFile.read(file),
          verdict -> {
            assertFalse(verdict.accepted(), "The run is kept in " + file);
            assertTrue(
                ValidationCases.report(verdict).matches(blameWithout(guard)),
                ValidationCases.report(verdict));
          });
    }
    return cases.judged();
  }

  /** What the report must say of the rejected step, or of one that overlaps it. */
  private static String blameWithout(Guard guard) {
    return "(?s).* step \\d+, "
        + switch (guard) {
          case MAIN_THREAD, ARRIVE_BETWEEN_STEPS -> "DispatchMessage.*message differs.*\"shown\".*";
          case ARRIVE_AFTER_SENDER -> "HandleFiredTimeout.*spec: +\\{removed\\(saved\\)}.*";
          case NESTED_CALLS -> "(DispatchMessage|HandleFiredTimeout).*events differs.*";
          case STEADY_PROCESS -> "HandleFiredTimeout.*recorded: [^\n]*charged\\(mail\\).*";
          case TIMER_UNDER_LOCK -> throw new IllegalArgumentException("the spec has its two steps");
        };
  }
}
