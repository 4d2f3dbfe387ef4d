package org.toastspec.conformance.scenario.play;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.toastspec.conformance.backend.Device;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.scenario.Scenario;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.trace.Step;
import org.toastspec.conformance.trace.Trace;
import org.toastspec.conformance.verdict.Variants;
import org.toastspec.design.Design;

/** Records a scenario as a timed trace, with the whole state after each step. */
public final class Recorder implements Onlooker {
  /** The most toasts, timers, messages and so on in all of a trace's states together. */
  private static final long MOST_ENTRIES = 2_000_000;

  private static final int ENTRIES_IN_ANY_STATE = 20;

  private final String name;
  private final Device device;
  private final List<Step> steps = new ArrayList<>();
  private long entries;

  private Recorder(String name, Device device) {
    this.name = name;
    this.device = device;
  }

  public static Trace record(Scenario scenario, Design design, Device device) {
    Recorder recorder = new Recorder(scenario.name(), device);
    Cast cast = scenario.cast();
    recorder.requireRoom((long) cast.toasts().size() * scenario.statements().size());
    device.reset(cast);
    recorder.add(Action.of(Action.Kind.INIT, ""), List.of());
    Player.play(scenario, device, recorder);
    return new Trace(
        design, scenario.name() + " on " + Variants.describe(design), cast, recorder.steps, null);
  }

  @Override
  public void moved(Move move, Probe after) {
    add(move.action(), move.events());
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
    requireRoom(entries);
    steps.add(new Step(action, new LinkedHashSet<>(events), state, deadlines));
  }

  private void requireRoom(long needed) {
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
