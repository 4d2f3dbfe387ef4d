package org.toastspec.tool.validate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.internal.trace.Step;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.conformance.internal.trace.TraceHeader;

/**
 * What happened in one run.
 *
 * @param first what was seen before the first step
 * @param steps in the order in which they ended
 * @param last what was seen after every step had ended
 * @param timed whether time passes in {@code Elapse} steps, so that a timer must be due to fire
 */
public record Recording(
    TraceHeader header,
    String description,
    List<Observation> first,
    List<RecordedStep> steps,
    List<Observation> last,
    boolean timed) {
  /** A step. It precedes another if its end is less than the other's beginning. */
  public record RecordedStep(Action action, long begin, long end, List<Observation> facts) {}

  /** A run that was watched from outside, with no clock. */
  public Recording(
      TraceHeader header, String description, List<RecordedStep> steps, List<Observation> last) {
    this(header, description, List.of(), steps, last, false);
  }

  /** A trace, in which steps follow each other and all is seen. A loop is taken once. */
  public static Recording of(Trace trace) {
    List<Step> states = new ArrayList<>(trace.steps());
    Integer loop = trace.loop();
    if (loop != null && loop < states.size() - 1) {
      states.add(states.get(loop));
    }
    List<RecordedStep> steps = new ArrayList<>();
    for (Step step : states) {
      int index = steps.size();
      steps.add(new RecordedStep(step.action(), index, index, factsOf(step)));
    }
    boolean timed =
        states.stream()
            .anyMatch(
                step -> step.deadlines() != null || step.action().name() == Action.Kind.ELAPSE);
    return new Recording(
        new TraceHeader(trace.design(), trace.cast()),
        trace.description(),
        steps.get(0).facts(),
        steps.subList(1, steps.size()),
        List.of(),
        timed);
  }

  private static List<Observation> factsOf(Step step) {
    List<Observation> facts = new ArrayList<>(List.of(Observation.events(step.events())));
    facts.addAll(Observation.all(step.state()));
    if (step.deadlines() != null) {
      facts.add(Observation.of(Observation.DEADLINES, step.deadlines()));
    }
    return facts;
  }

  /** The indices of the later steps that had begun when each step ended. */
  List<List<Integer>> overlaps() {
    List<List<Integer>> overlaps = new ArrayList<>();
    for (int later = 0; later < steps.size(); later++) {
      overlaps.add(new ArrayList<>());
      for (int i = later - 1; i >= 0 && steps.get(i).end() >= steps.get(later).begin(); i--) {
        overlaps.get(i).add(later);
      }
    }
    return overlaps;
  }

  /** How many steps overlap another. */
  int overlapping() {
    Set<Integer> found = new HashSet<>();
    List<List<Integer>> overlaps = overlaps();
    for (int i = 0; i < overlaps.size(); i++) {
      if (!overlaps.get(i).isEmpty()) {
        found.add(i);
        found.addAll(overlaps.get(i));
      }
    }
    return found.size();
  }
}
