package org.toastspec.tool.scenario.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.conformance.internal.trace.Step;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.parse.Scenario;

/** Records a run as a timed trace, with the whole state after each step. */
public final class TraceRecorder implements StepListener {
  /** The most toasts, timers, messages and so on in all of a trace's states together. */
  private static final long MOST_ENTRIES = 2_000_000;

  private static final int ENTRIES_IN_ANY_STATE = 20;

  private final String name;
  private final Cast cast;
  private final ScenarioDriver device;
  private final List<Step> steps = new ArrayList<>();
  private long entries;

  /** Resets the device, and records its first state. */
  TraceRecorder(String name, Cast cast, ScenarioDriver device) {
    this.name = name;
    this.cast = cast;
    this.device = device;
    device.reset(cast);
    add(Action.of(Action.Kind.INIT, ""), List.of());
  }

  public static Trace record(Scenario scenario, Design design, ScenarioDriver device) {
    requireRoom(
        scenario.name(), (long) scenario.cast().toasts().size() * scenario.statements().size());
    TraceRecorder recorder = new TraceRecorder(scenario.name(), scenario.cast(), device);
    Player.play(scenario, device, recorder);
    return recorder.trace(design, scenario.name() + " on " + DesignText.describe(design));
  }

  Trace trace(Design design, String description) {
    return new Trace(design, description, cast, steps, null);
  }

  @Override
  public void moved(PlayedStep step, Probe after) {
    // The spec has a death, but not the crash in the app's own code that may be behind it.
    boolean isDeath = step.is(Action.Kind.KILL);
    add(
        step.action(),
        step.events().stream().filter(event -> !(isDeath && event.isCrash())).toList());
  }

  private void add(Action action, List<Event> events) {
    State state = device.observe();
    Set<Deadline> deadlines = device.deadlines();
    entries +=
        ENTRIES_IN_ANY_STATE
            + state.client().size()
            + state.process().size()
            + state.queue().size()
            + state.tokens().size()
            + state.windows().size()
            + deadlines.size()
            + Stream.concat(state.looper().values().stream(), state.transit().values().stream())
                .mapToInt(List::size)
                .sum();
    requireRoom(name, entries);
    steps.add(new Step(action, new LinkedHashSet<>(events), state, deadlines));
  }

  private static void requireRoom(String name, long needed) {
    if (needed > MOST_ENTRIES) {
      throw new BadInputException(
          name
              + " is too large for a trace, which holds every toast and message at every step, up"
              + " to "
              + Progress.count(MOST_ENTRIES)
              + " in all; --format json has no such limit");
    }
  }
}
