package org.toastspec.tool.scenario.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.design.Design;
import org.toastspec.tool.drivers.java.JavaDrivers;
import org.toastspec.tool.scenario.parse.Parser;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.parse.ScenarioText;
import org.toastspec.tool.scenario.parse.Statement;
import org.toastspec.tool.scenario.parse.Verb;

/**
 * Writes a scenario that takes given steps. Every looper is blocked and every call held, so that it
 * chooses each delivery and message itself; then what a violation can do without is dropped.
 */
public final class Transcript {
  /** The length of a stall that never ends. */
  public static final long FOR_EVER = Long.MAX_VALUE;

  private static final List<Verb> TRANSIT = List.of(Verb.HOLD, Verb.DELIVER, Verb.RELEASE);
  private static final List<Verb> LOOPER = List.of(Verb.BLOCK, Verb.STEP, Verb.UNBLOCK);
  private static final List<Verb> SYSTEM_UI =
      List.of(Verb.BLOCK_SYSTEM_UI, Verb.STEP_SYSTEM_UI, Verb.UNBLOCK_SYSTEM_UI);

  private final Design design;
  private final Cast cast;
  private final ScenarioDriver device;
  private final Player player;
  private final List<Statement> said = new ArrayList<>();
  private int tasks;

  /**
   * A scenario that has been played.
   *
   * @param stall the longest that Binder or a looper kept a message waiting, in ms
   */
  public record Played(Scenario scenario, Result result, long stall) {
    public boolean breaks(Property property) {
      return result.violations().contains(property);
    }

    public String text() {
      return ScenarioText.of(scenario);
    }
  }

  public Transcript(Design design, Cast cast) {
    this.design = design;
    this.cast = cast;
    device = new JavaDrivers().open(design);
    player = new Player(device, cast, (step, after) -> {});
    say(Statement.of(Verb.BLOCK_SYSTEM_UI, ""));
    for (String app : cast.apps().keySet()) {
      say(Statement.of(Verb.BLOCK, app));
      say(Statement.of(Verb.HOLD, app));
    }
  }

  /** The device, as the statements so far have left it. */
  Driver device() {
    return device;
  }

  public void say(Statement statement) {
    tasks += statement.verb() == Verb.TASK ? 1 : statement.verb() == Verb.END_TASK ? -1 : 0;
    said.add(statement);
    player.play(statement);
  }

  public void pass(long millis) {
    if (millis > 0) {
      say(new Statement(tasks > 0 ? Verb.SLEEP : Verb.WAIT, "", millis));
    }
  }

  /** Takes an action, unless it is one that a scenario takes by itself. */
  public void take(Action action) {
    if (action.name() == Action.Kind.ON_ANIMATION_END) {
      say(Statement.of(Verb.STEP_SYSTEM_UI, ""));
    }
    Verb.taking(action.name()).ifPresent(verb -> say(new Statement(verb, action.on(), action.n())));
  }

  /** Lets through each shown or hidden callback that is first in its queue. */
  public void passCallbacks() {
    for (String toast : cast.toasts().keySet()) {
      while (isCallback(device.observe().transit().get(toast))) {
        say(Statement.of(Verb.DELIVER, toast));
      }
    }
    for (String app : cast.apps().keySet()) {
      while (!player.isInTask(app) && isCallback(device.observe().looper().get(app))) {
        say(Statement.of(Verb.STEP, app));
      }
    }
  }

  private static boolean isCallback(@Nullable List<State.Call> queue) {
    return queue != null && !queue.isEmpty() && PlayedStep.isCallback(queue.get(0));
  }

  /**
   * The plainest scenario that breaks a property, if these steps do.
   *
   * @param rest what the app goes on to do; left out if it would hide the violation
   */
  public Optional<Played> breaking(Property property, List<Statement> rest) {
    List<Statement> freeing = new ArrayList<>(List.of(Statement.of(Verb.UNBLOCK_SYSTEM_UI, "")));
    for (String app : cast.apps().keySet()) {
      Collections.addAll(freeing, Statement.of(Verb.RELEASE, app), Statement.of(Verb.UNBLOCK, app));
    }
    List<Statement> endsOfTasks = Collections.nCopies(tasks, Statement.of(Verb.END_TASK, ""));
    return Stream.of(
            List.of(said, freeing, rest),
            List.of(said, freeing, endsOfTasks),
            List.of(said, rest),
            List.of(said, endsOfTasks))
        .map(
            parts ->
                play(design, new Scenario("", cast, parts.stream().flatMap(List::stream).toList())))
        .filter(played -> played.breaks(property))
        .findFirst()
        .map(played -> simplified(played, property));
  }

  /** Plays a scenario's very text, read back. */
  public static Played play(Design design, Scenario written) {
    Scenario scenario = Parser.parse("witness", ScenarioText.of(written));
    ScenarioDriver device = new JavaDrivers().open(design);
    StallMeter meter = new StallMeter(scenario.cast(), device);
    Result result = Result.of(scenario, design, device, meter);
    return new Played(scenario, result, meter.longest());
  }

  /** The app's own calls all stay, and no stall grows. */
  private Played simplified(Played first, Property property) {
    Shrinker<Played, Statement> shrinker =
        new Shrinker<>(
            first,
            played -> played.scenario.statements(),
            (best, fewer) ->
                Optional.of(play(design, new Scenario("", cast, fewer)))
                    .filter(other -> other.breaks(property) && other.stall <= best.stall));
    for (List<Verb> control : List.of(SYSTEM_UI, TRANSIT, LOOPER)) {
      for (String app : control.equals(SYSTEM_UI) ? Set.of("") : cast.apps().keySet()) {
        shrinker.dropTogether(each -> control.contains(each.verb()) && each.app(cast).equals(app));
      }
    }
    shrinker.dropEach(each -> each.verb().isScheduling() && each.verb().action().isPresent());
    shrinker.dropEach(each -> each.verb().isScheduling());
    for (int i = shrinker.steps().size() - 1; i > 0; i--) {
      List<Statement> merged = new ArrayList<>(shrinker.steps());
      Statement later = merged.remove(i);
      if (later.verb().isWait() && merged.get(i - 1).verb() == later.verb()) {
        merged.set(i - 1, new Statement(later.verb(), "", merged.get(i - 1).n() + later.n()));
        shrinker.offer(merged);
      }
    }
    List<Statement> all = shrinker.steps();
    if (all.get(all.size() - 1).verb() == Verb.WAIT) {
      shrinker.offer(all.subList(0, all.size() - 1));
    }
    return shrinker.best();
  }
}
