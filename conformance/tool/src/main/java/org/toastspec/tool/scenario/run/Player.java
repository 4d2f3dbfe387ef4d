package org.toastspec.tool.scenario.run;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.parse.Statement;
import org.toastspec.tool.scenario.parse.Verb;
import org.toastspec.tool.scenario.run.StepListener.Skip;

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
  private final Set<String> inTask = new HashSet<>();
  private final Set<String> reworded = new HashSet<>();
  private final Set<String> onScreen = new HashSet<>();
  private final QuotaSync quota;
  private final Playback playback;
  private boolean systemUiBlocked;

  /** Resets the device, with the clock at 0. */
  Player(ScenarioDriver device, Cast cast, StepListener listener) {
    this.device = device;
    this.cast = cast;
    this.listener = listener;
    playback = new Playback(device, cast, this::see);
    quota = new QuotaSync(device.newRateLimiter(playback::now));
  }

  /** Plays a whole scenario, and then lets the clock run until nothing more can happen. */
  static void play(Scenario scenario, ScenarioDriver device, StepListener listener) {
    Player player = new Player(device, scenario.cast(), listener);
    scenario.statements().forEach(player::play);
    for (Optional<Deadline> next = player.nextDeadline();
        next.isPresent();
        next = player.nextDeadline()) {
      player.pass(next.get().left());
    }
  }

  void play(Statement statement) {
    if (statement.verb().isWait()) {
      pass(statement.n());
      return;
    }
    Optional<Kind> kind = statement.verb().action();
    String app = statement.app(cast);
    if (!app.isEmpty() && !playback.probe().life(app).alive()) {
      if (statement.verb() != Verb.END_TASK) {
        listener.passed(playback.now(), statement, new Skip(app + " is dead", true));
      }
    } else if (statement.verb() == Verb.STEP_SYSTEM_UI && dueFade().isPresent()) {
      take(dueFade().get());
    } else if (kind.isPresent()) {
      act(statement, new Action(kind.get(), statement.on(), (int) statement.n()));
    } else {
      listener.passed(
          playback.now(),
          statement,
          statement.verb() == Verb.CANCEL_LAST ? Skip.because("it has shown no toast") : null);
      arrange(statement, statement.on());
    }
    settle();
  }

  boolean isInTask(String app) {
    return inTask.contains(app);
  }

  private void arrange(Statement statement, String on) {
    switch (statement.verb()) {
      case BLOCK -> blocked.add(on);
      case UNBLOCK -> blocked.remove(on);
      case HOLD -> held.add(on);
      case RELEASE -> held.remove(on);
      case TASK -> inTask.add(on);
      case END_TASK -> inTask.remove(on);
      case BLOCK_SYSTEM_UI -> systemUiBlocked = true;
      case UNBLOCK_SYSTEM_UI -> systemUiBlocked = false;
      case MAKE_WITHOUT_LOOPER -> playback.dieOf(device.makeWithoutLooper(on));
      case SET_MESSAGE_VIEW -> device.setMessageView(on);
      case SET_TEXT -> {
        playback.dieOf(device.setText(on, statement.words()));
        reworded.add(on);
        readOut(on);
      }
      default -> {}
    }
  }

  private void readOut(String toast) {
    if (reworded.contains(toast) && onScreen.contains(toast)) {
      listener.reads(playback.now(), toast, playback.probe().wordsOf(toast));
    }
  }

  private Optional<Action> dueFade() {
    String fading = playback.probe().systemUi().fading();
    Action end = Action.of(Kind.ON_ANIMATION_END, fading);
    return Optional.of(end)
        .filter(unused -> !fading.isEmpty() && device.deadlines().contains(new Deadline(end, 0)));
  }

  /** A fade ends on SystemUI's main thread. */
  private Optional<Deadline> nextDeadline() {
    return playback.probe().nextDeadline(!systemUiBlocked);
  }

  private void act(Statement statement, Action action) {
    boolean possible =
        switch (action.name()) {
          case DELIVER -> playback.probe().isInTransit(action.on());
          case DISPATCH_MESSAGE ->
              playback.probe().hasMessage(action.on()) && !inTask.contains(action.on());
          case HANDLE_COMMAND -> playback.probe().hasCommand();
          default -> device.allows(action);
        };
    if (possible) {
      take(action);
      return;
    }
    listener.passed(
        playback.now(),
        statement,
        Skip.because(
            switch (statement.verb()) {
              case DELIVER -> "no call to it is in transit";
              case STEP, STEP_SYSTEM_UI ->
                  inTask.contains(action.on()) ? "its task has not ended" : "no message is waiting";
              case BYPASS_SHOW, BYPASS_HIDE -> "SystemUI draws it, so the app has no view to show";
              case DISMISS, REMOVE_WINDOW -> "it is not showing";
              case SHOW_DIALOG -> "it is already showing";
              default -> "that is already so";
            }));
  }

  private void pass(long millis) {
    for (long end = playback.now() + millis; playback.now() < end; settle()) {
      int untilDue = nextDeadline().map(Deadline::left).orElse(Integer.MAX_VALUE);
      playback.elapse((int) Math.min(end - playback.now(), untilDue));
    }
  }

  private void settle() {
    for (Optional<Action> next = nextStep(); next.isPresent(); next = nextStep()) {
      take(next.get());
    }
  }

  private Optional<Action> nextStep() {
    return playback
        .probe()
        .oldestDelivery(held)
        .or(() -> nextDeadline().filter(timer -> timer.left() <= 0).map(Deadline::alarm))
        .or(() -> playback.nextHandling(!systemUiBlocked, this::isFree));
  }

  private boolean isFree(String app) {
    return !blocked.contains(app) && !inTask.contains(app);
  }

  private void take(Action action) {
    quota.corrections().forEach(playback::take);
    playback.take(action);
  }

  private void see(PlayedStep step, Probe after) {
    quota.see(step);
    listener.moved(step, after);
    step.seen(Event.REMOVED).forEach(onScreen::remove);
    onScreen.addAll(step.seen(Event.ADDED));
    step.seen(Event.ADDED).forEach(this::readOut);
  }
}
