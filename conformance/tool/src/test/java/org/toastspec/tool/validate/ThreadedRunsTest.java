package org.toastspec.tool.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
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
      Recording run = SeededRun.record(design, seed, EnumSet.allOf(Guard.class));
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
    for (Guard guard : Guard.values()) {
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
          case ARRIVE_AFTER_SENDER -> "HandleTimeout.*spec: +\\{removed\\(saved\\)}.*";
          case NESTED_CALLS -> "(DispatchMessage|HandleTimeout).*events differs.*";
          case STEADY_PROCESS -> "HandleTimeout.*recorded: [^\n]*charged\\(mail\\).*";
          case TIMER_UNDER_LOCK -> "HandleTimeout.*timer \\\\in timers.*";
        };
  }
}
