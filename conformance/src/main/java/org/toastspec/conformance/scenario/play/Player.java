package org.toastspec.conformance.scenario.play;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.backend.Device;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.scenario.Scenario;
import org.toastspec.conformance.scenario.Statement;
import org.toastspec.conformance.scenario.Verb;

/**
 * Plays statements on a device. After each, and whenever a timer is due, everything that can run
 * does, in a fixed order, so a scenario has one outcome.
 */
public final class Player {
  private final Device device;
  private final Cast cast;
  private final Onlooker onlooker;
  private final Set<String> blocked = new HashSet<>();
  private final Set<String> held = new HashSet<>();
  private final QuotaKeeper quota;
  private Probe probe;
  private long now;

  /** Resets the device, with the clock at 0. */
  public Player(Device device, Cast cast, Onlooker onlooker) {
    this.device = device;
    this.cast = cast;
    this.onlooker = onlooker;
    device.reset(cast);
    probe = device.probe();
    quota = new QuotaKeeper(device.newRateLimiter(() -> now));
  }

  /** Plays a whole scenario, and then lets the clock run until nothing more can happen. */
  public static void play(Scenario scenario, Device device, Onlooker onlooker) {
    Player player = new Player(device, scenario.cast(), onlooker);
    scenario.statements().forEach(player::play);
    for (Optional<Deadline> next = device.nextDeadline();
        next.isPresent();
        next = device.nextDeadline()) {
      player.pass(next.get().left());
    }
  }

  public void play(Statement statement) {
    if (statement.verb() == Verb.WAIT) {
      pass(statement.n());
      return;
    }
    Optional<Kind> kind = statement.verb().action();
    if (!probe.life(statement.app(cast)).alive()) {
      onlooker.passed(now, statement, statement.app(cast) + " is dead");
    } else if (kind.isPresent()) {
      act(statement, new Action(kind.get(), statement.on(), (int) statement.n()));
    } else {
      switch (statement.verb()) {
        case BLOCK -> blocked.add(statement.on());
        case UNBLOCK -> blocked.remove(statement.on());
        case HOLD -> held.add(statement.on());
        default -> held.remove(statement.on());
      }
      onlooker.passed(now, statement, null);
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
    onlooker.passed(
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
    State.Call message = Move.messageOf(action, probe);
    List<Event> events = device.perform(action);
    Move move = new Move(now, action, message, events, device.log());
    probe = device.probe();
    quota.see(move);
    onlooker.moved(move, probe);
  }
}
