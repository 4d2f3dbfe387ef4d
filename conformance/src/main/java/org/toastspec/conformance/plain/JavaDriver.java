package org.toastspec.conformance.plain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.toastspec.app.Dialog;
import org.toastspec.app.QueueBypass;
import org.toastspec.conformance.backend.Device;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.backend.LogLine;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.device.App;
import org.toastspec.device.VirtualClock;
import org.toastspec.os.Clock;
import org.toastspec.server.Quota;
import org.toastspec.server.RateLimiter;

/** Drives the plain Java implementation: each spec action calls the method of the same name. */
public final class JavaDriver implements Device {
  private final Design design;
  private final Journal journal = new Journal();
  private final Map<String, Dialog> dialogs = new HashMap<>();
  private Stage stage;

  public JavaDriver(Design design) {
    this.design = design;
    this.stage = new Stage(design, new Cast(Map.of(), Map.of(), Map.of()), journal);
  }

  @Override
  public void reset(Cast cast) {
    stage = new Stage(design, cast, journal);
    dialogs.clear();
  }

  @Override
  public List<Event> perform(Action action) {
    List<Event> events = journal.beginStep();
    String on = action.on();
    switch (action.name()) {
      case SHOW -> stage.toast(on).show();
      case CANCEL -> stage.toast(on).cancel();
      case SET_DURATION -> stage.toast(on).setDuration(action.n());
      case BYPASS_SHOW -> QueueBypass.bypassShow(stage.toast(on));
      case BYPASS_HIDE -> QueueBypass.bypassHide(stage.toast(on));
      case SHOW_DIALOG -> {
        Dialog dialog = stage.makeDialog(on);
        dialogs.put(on, dialog);
        ownerOfDialog(on).showDialog(dialog);
      }
      case DISMISS_DIALOG ->
          ownerOfDialog(on).dismissDialog(Objects.requireNonNull(dialogs.get(on)));
      case KILL -> stage.app(on).kill();
      case LOSE_FOCUS -> stage.app(on).loseFocus();
      case GAIN_FOCUS -> stage.app(on).gainFocus();
      case FINISH_ACTIVITY -> stage.app(on).finishActivity();
      case QUIT -> stage.app(on).looper().quit();
      case EXCEED_QUOTA -> stage.quota.exceedQuota(on);
      case RESTORE_QUOTA -> stage.quota.restoreQuota(on);
      case ELAPSE -> stage.phone.elapse(action.n());
      case DELIVER -> stage.phone.binder().deliver(on);
      case DISPATCH_MESSAGE -> stage.app(on).looper().dispatchMessage();
      case HANDLE_COMMAND -> stage.phone.phone().systemUiLooper().dispatchMessage();
      case HANDLE_TIMEOUT, HANDLE_KILL_TOKEN_TIMEOUT, WINDOW_HIDE_TIMEOUT -> timer(action).fire();
      case INIT -> throw new IllegalArgumentException("Init is no step");
    }
    return events;
  }

  @Override
  public boolean allows(Action action) {
    String on = action.on();
    return switch (action.name()) {
      case SHOW, CANCEL, SET_DURATION -> stage.ownerOf(on).process().isAlive();
      case BYPASS_SHOW, BYPASS_HIDE ->
          stage.ownerOf(on).process().isAlive() && stage.toast(on).getView() != null;
      case SHOW_DIALOG -> ownerOfDialog(on).process().isAlive() && !isShowing(on);
      case DISMISS_DIALOG -> isShowing(on);
      case KILL -> stage.app(on).process().isAlive();
      case LOSE_FOCUS -> stage.app(on).process().hasFocus();
      case GAIN_FOCUS -> stage.app(on).process().isAlive() && !stage.app(on).process().hasFocus();
      case FINISH_ACTIVITY -> stage.app(on).hasActivity();
      case QUIT -> stage.app(on).looper().isLooping();
      case EXCEED_QUOTA -> design.has(Decision.QUOTA) && stage.quota.isWithinQuota(on);
      case RESTORE_QUOTA -> !stage.quota.isWithinQuota(on);
      default -> action.name() == Action.Kind.ELAPSE;
    };
  }

  @Override
  public Set<Action> pending() {
    Set<Action> pending = new HashSet<>();
    for (String toast : stage.cast.toasts().keySet()) {
      if (stage.phone.binder().hasCallsTo(toast)) {
        pending.add(Action.of(Action.Kind.DELIVER, toast));
      }
    }
    for (String app : stage.apps.keySet()) {
      if (hasMessage(app)) {
        pending.add(Action.of(Action.Kind.DISPATCH_MESSAGE, app));
      }
    }
    if (hasCommand()) {
      pending.add(Action.of(Action.Kind.HANDLE_COMMAND, ""));
    }
    stage
        .phone
        .clocks()
        .forEach(clock -> clock.armed().forEach(timer -> pending.add(alarmOf(timer))));
    return pending;
  }

  @Override
  public State observe() {
    return new StateReader(stage).read();
  }

  @Override
  public Set<Deadline> deadlines() {
    Set<Deadline> deadlines = new HashSet<>();
    stage
        .phone
        .clocks()
        .forEach(
            clock -> clock.armed().forEach(timer -> Journal.addOnce(deadlines, deadlineOf(timer))));
    return deadlines;
  }

  @Override
  public Optional<Action> oldestDelivery(Set<String> heldApps) {
    return stage
        .phone
        .binder()
        .oldest(process -> !heldApps.contains(process.info().packageName()))
        .map(toast -> Action.of(Action.Kind.DELIVER, toast));
  }

  @Override
  public Optional<Deadline> nextDeadline() {
    return stage.phone.nextTimer().map(JavaDriver::deadlineOf);
  }

  @Override
  public boolean hasMessage(String app) {
    return !stage.app(app).looper().isIdle();
  }

  @Override
  public boolean hasCommand() {
    return !stage.phone.phone().systemUiLooper().isIdle();
  }

  @Override
  public List<LogLine> log() {
    return journal.lines();
  }

  @Override
  public Quota newRateLimiter(LongSupplier now) {
    return new RateLimiter(now);
  }

  private App ownerOfDialog(String dialog) {
    return stage.app(stage.cast.dialog(dialog).app());
  }

  private boolean isShowing(String dialog) {
    return new StateReader(stage).dialogs().contains(dialog);
  }

  private VirtualClock.Timer timer(Action action) {
    int clock = action.name() == Action.Kind.WINDOW_HIDE_TIMEOUT ? 1 : 0;
    for (VirtualClock.Timer timer : stage.phone.clocks().get(clock).armed()) {
      if (alarmOf(timer).equals(action)) {
        return timer;
      }
    }
    throw new IllegalStateException("no timer is armed for " + action);
  }

  private static Deadline deadlineOf(VirtualClock.Timer timer) {
    return new Deadline(alarmOf(timer), timer.left());
  }

  private static Action alarmOf(VirtualClock.Timer timer) {
    Clock.Purpose purpose = timer.purpose();
    Action.Kind kind =
        switch (purpose.kind()) {
          case TIMEOUT -> Action.Kind.HANDLE_TIMEOUT;
          case KILL_TOKEN -> Action.Kind.HANDLE_KILL_TOKEN_TIMEOUT;
          case WINDOW_HIDE -> Action.Kind.WINDOW_HIDE_TIMEOUT;
        };
    return new Action(kind, purpose.toast(), purpose.recordId());
  }
}
