package org.toastspec.tool.scenario.run;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.tool.drivers.Probe;
import org.toastspec.tool.drivers.ScenarioDriver;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.parse.Statement;
import org.toastspec.tool.scenario.parse.Verb;

/**
 * Plays statements on a device. After each, and whenever a timer is due, everything that can run
 * does, in a fixed order, so a scenario has one outcome.
 */
final class Player {
  private final ScenarioDriver device;
  private final Cast cast;
  private final StepListener listener;
  private final Set<String> blocked = new HashSet<>();
  private final Set<String> held = new HashSet<>();
  private final QuotaSync quota;
  private Probe probe;
  private long now;

  /** Resets the device, with the clock at 0. */
  Player(ScenarioDriver device, Cast cast, StepListener listener) {
    this.device = device;
    this.cast = cast;
    this.listener = listener;
    device.reset(cast);
    probe = device.probe();
    quota = new QuotaSync(device.newRateLimiter(() -> now));
  }

  /** Plays a whole scenario, and then lets the clock run until nothing more can happen. */
  static void play(Scenario scenario, ScenarioDriver device, StepListener listener) {
    Player player = new Player(device, scenario.cast(), listener);
    scenario.statements().forEach(player::play);
    for (Optional<Deadline> next = device.nextDeadline();
        next.isPresent();
        next = device.nextDeadline()) {
      player.pass(next.get().left());
    }
  }

  void play(Statement statement) {
    if (statement.verb() == Verb.WAIT) {
      pass(statement.n());
      return;
    }
    Optional<Kind> kind = statement.verb().action();
    if (!probe.life(statement.app(cast)).alive()) {
      listener.passed(now, statement, statement.app(cast) + " is dead");
    } else if (kind.isPresent()) {
      act(statement, new Action(kind.get(), statement.on(), (int) statement.n()));
    } else {
      switch (statement.verb()) {
        case BLOCK -> blocked.add(statement.on());
        case UNBLOCK -> blocked.remove(statement.on());
        case HOLD -> held.add(statement.on());
        default -> held.remove(statement.on());
      }
      listener.passed(now, statement, null);
    }
    settle();
  }

  private void act(Statement statement, Action action) {
    boolean possible =
        switch (action.name()) {
          case DELIVER -> probe.isInTransit(action.on());
          case DISPATCH_MESSAGE -> device.hasMessage(action.on());
          default -> device.allows(action);
        };
    if (possible) {
      take(action);
      return;
    }
    listener.passed(
        now,
        statement,
        switch (statement.verb()) {
          case DELIVER -> "no call to it is in transit";
          case STEP -> "no message is waiting";
          case BYPASS_SHOW, BYPASS_HIDE -> "SystemUI draws it, so the app has no view to show";
          case DISMISS -> "it is not showing";
          case SHOW_DIALOG -> "it is already showing";
          default -> "that is already so";
        });
  }

  private void pass(long millis) {
    for (long end = now + millis; now < end; settle()) {
      int untilDue = device.nextDeadline().map(Deadline::left).orElse(Integer.MAX_VALUE);
      int jump = (int) Math.min(end - now, untilDue);
      now += jump;
      perform(new Action(Kind.ELAPSE, "", jump));
    }
  }

  private void settle() {
    for (Action next = nextStep(); next != null; next = nextStep()) {
      take(next);
    }
  }

  private @Nullable Action nextStep() {
    Optional<Action> delivery = device.oldestDelivery(held);
    if (delivery.isPresent()) {
      return delivery.get();
    }
    Optional<Deadline> timer = device.nextDeadline();
    if (timer.isPresent() && timer.get().left() <= 0) {
      return timer.get().alarm();
    }
    if (device.hasCommand()) {
      return Action.of(Kind.HANDLE_COMMAND, "");
    }
    for (String app : cast.apps().keySet()) {
      if (device.hasMessage(app) && !blocked.contains(app)) {
        return Action.of(Kind.DISPATCH_MESSAGE, app);
      }
    }
    return null;
  }

  private void take(Action action) {
    quota.corrections().forEach(this::perform);
    perform(action);
  }

  private void perform(Action action) {
    State.Call message = PlayedStep.messageOf(action, probe);
    List<Event> events = device.perform(action);
    PlayedStep move = new PlayedStep(now, action, message, events, device.log());
    probe = device.probe();
    quota.see(move);
    listener.moved(move, probe);
  }
}
