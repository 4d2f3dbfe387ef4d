package org.toastspec.conformance.validate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.trace.Heading;
import org.toastspec.conformance.trace.Itf;
import org.toastspec.conformance.trace.Step;
import org.toastspec.conformance.trace.Trace;

/**
 * What happened in one run.
 *
 * @param first what was seen before the first step
 * @param steps in the order in which they ended
 * @param last what was seen after every step had ended
 * @param timed whether time passes in {@code Elapse} steps, so that a timer must be due to fire
 */
public record Recording(
    Heading heading,
    String description,
    List<Fact> first,
    List<Entry> steps,
    List<Fact> last,
    boolean timed) {
  /** A step. It precedes another if its end is less than the other's beginning. */
  public record Entry(Action action, long begin, long end, List<Fact> facts) {}

  /** A run that was watched from outside, with no clock. */
  public Recording(Heading heading, String description, List<Entry> steps, List<Fact> last) {
    this(heading, description, List.of(), steps, last, false);
  }

  /** A trace, in which steps follow each other and all is seen. A loop is taken once. */
  public static Recording of(Trace trace) {
    List<Step> states = new ArrayList<>(trace.steps());
    Integer loop = trace.loop();
    if (loop != null) {
      Itf.require(loop >= 0 && loop < states.size(), "its loop is not the index of a state");
      if (loop < states.size() - 1) {
        states.add(states.get(loop));
      }
    }
    List<Entry> steps = new ArrayList<>();
    for (Step step : states) {
      int index = steps.size();
      steps.add(
          new Entry(
              step.action(),
              index,
              index,
              Itf.at("state " + index, () -> factsOf(step, trace.cast()))));
    }
    boolean timed =
        states.stream()
            .anyMatch(
                step -> step.deadlines() != null || step.action().name() == Action.Kind.ELAPSE);
    return new Recording(
        new Heading(trace.design(), trace.cast()),
        trace.description(),
        steps.get(0).facts(),
        steps.subList(1, steps.size()),
        List.of(),
        timed);
  }

  private static List<Fact> factsOf(Step step, Cast cast) {
    State state = step.state();
    Itf.require(
        state.process().keySet().equals(cast.apps().keySet())
            && state.looper().keySet().equals(cast.apps().keySet())
            && state.transit().keySet().equals(cast.toasts().keySet())
            && state.client().keySet().equals(cast.toasts().keySet()),
        "process and looper need one entry for each app, transit and client one for each toast");
    List<Fact> facts = new ArrayList<>(List.of(Fact.events(step.events())));
    facts.addAll(Fact.all(state));
    if (step.deadlines() != null) {
      facts.add(Fact.of(Fact.DEADLINES, step.deadlines()));
    }
    return facts;
  }

  /** The same run with other steps. */
  public Recording withSteps(List<Entry> others) {
    return new Recording(heading, description, first, others, last, timed);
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
  public int overlapping() {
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
