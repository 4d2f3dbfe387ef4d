package org.toastspec.tool.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.tool.Fixtures;

/** Recorded runs with what is expected of each, so that many tests share one run of TLC. */
public final class ValidationCases {
  private final List<String> names = new ArrayList<>();
  private final List<Recording> runs = new ArrayList<>();
  private final List<Consumer<Validation>> checks = new ArrayList<>();

  public void add(String name, Recording run, Consumer<Validation> check) {
    names.add(name);
    runs.add(run);
    checks.add(check);
  }

  public void accepted(String name, Recording run) {
    add(name, run, verdict -> assertTrue(verdict.accepted(), () -> report(verdict)));
  }

  /** Expects a rejection at a step, with a report that has each of some phrases. */
  public void rejected(String name, Recording run, int step, String... phrases) {
    add(
        name,
        run,
        verdict -> {
          assertFalse(verdict.accepted());
          assertEquals(step, verdict.step(), () -> report(verdict));
          Stream.of(phrases)
              .forEach(
                  phrase ->
                      assertTrue(
                          report(verdict).contains(phrase),
                          () -> phrase + " is not in " + report(verdict)));
        });
  }

  public Stream<DynamicTest> judged() {
    List<Validation> verdicts = new Validator(Fixtures.MODELS).validate(runs);
    return IntStream.range(0, runs.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(names.get(i), () -> checks.get(i).accept(verdicts.get(i))));
  }

  public static String report(Validation verdict) {
    return ValidationReport.rejection("run", verdict, Spec.bundled());
  }

  static Recording withSteps(Recording run, List<Recording.RecordedStep> steps) {
    return new Recording(
        run.header(), run.description(), run.first(), steps, run.last(), run.timed());
  }
}
