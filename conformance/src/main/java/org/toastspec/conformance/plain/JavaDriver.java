package org.toastspec.conformance.plain;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.toastspec.conformance.backend.Device;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.backend.LogLine;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.design.Design;
import org.toastspec.device.ManualQuota;
import org.toastspec.device.VirtualClock;
import org.toastspec.device.VirtualPhone;
import org.toastspec.server.Quota;
import org.toastspec.server.RateLimiter;

/** Drives the plain Java implementation: each spec action calls the method of the same name. */
public final class JavaDriver implements Device {
  private final Design design;
  private final Journal journal = new Journal();
  private VirtualPhone phone;
  private Stage stage;

  public JavaDriver(Design design) {
    this.design = design;
    reset(new Cast(Map.of(), Map.of(), Map.of()));
  }

  @Override
  public void reset(Cast cast) {
    JournalMonitor monitor = new JournalMonitor(() -> journal);
    ManualQuota quota = monitor.newQuota();
    phone = new VirtualPhone(design, monitor, quota);
    stage = new Stage(cast, phone.phone(), phone::launch, quota, monitor);
  }

  @Override
  public List<Event> perform(Action action) {
    List<Event> events = journal.beginStep();
    String on = action.on();
    switch (action.name()) {
      case ELAPSE -> phone.elapse(action.n());
      case DELIVER -> phone.binder().deliver(on);
      case DISPATCH_MESSAGE -> stage.app(on).looper().dispatchMessage();
      case HANDLE_COMMAND -> phone.phone().systemUiLooper().dispatchMessage();
      case HANDLE_TIMEOUT, HANDLE_KILL_TOKEN_TIMEOUT, WINDOW_HIDE_TIMEOUT, ON_ANIMATION_END ->
          timer(action).fire();
      case INIT -> throw new IllegalArgumentException("Init is no step");
      default -> stage.perform(action);
    }
    return events;
  }

  @Override
  public boolean allows(Action action) {
    return stage.allows(action);
  }

  @Override
  public Set<Action> pending() {
    Set<Action> pending = new HashSet<>();
    for (String toast : stage.cast.toasts().keySet()) {
      if (phone.binder().hasCallsTo(toast)) {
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
    phone
        .clocks()
        .forEach(clock -> clock.armed().forEach(timer -> pending.add(Stage.alarmOf(timer))));
    return pending;
  }

  @Override
  public State observe() {
    return reader().read();
  }

  @Override
  public Probe probe() {
    return new JavaProbe(reader(), stage, phone);
  }

  private StateReader reader() {
    return new StateReader(stage, phone.binder()::dump, phone.clocks().get(0)::armed);
  }

  @Override
  public Set<Deadline> deadlines() {
    Set<Deadline> deadlines = new HashSet<>();
    phone
        .clocks()
        .forEach(
            clock -> clock.armed().forEach(timer -> Journal.addOnce(deadlines, deadlineOf(timer))));
    return deadlines;
  }

  @Override
  public Optional<Action> oldestDelivery(Set<String> heldApps) {
    return phone
        .binder()
        .oldest(process -> !heldApps.contains(process.info().packageName()))
        .map(toast -> Action.of(Action.Kind.DELIVER, toast));
  }

  @Override
  public Optional<Deadline> nextDeadline() {
    return phone.nextTimer().map(JavaDriver::deadlineOf);
  }

  @Override
  public boolean hasMessage(String app) {
    return !stage.app(app).looper().isIdle();
  }

  @Override
  public boolean hasCommand() {
    return !phone.phone().systemUiLooper().isIdle();
  }

  @Override
  public List<LogLine> log() {
    return journal.lines();
  }

  @Override
  public Quota newRateLimiter(LongSupplier now) {
    return new RateLimiter(now);
  }

  private VirtualClock.Timer timer(Action action) {
    for (VirtualClock clock : phone.clocks()) {
      for (VirtualClock.Timer timer : clock.armed()) {
        if (Stage.alarmOf(timer).equals(action)) {
          return timer;
        }
      }
    }
    throw new IllegalStateException("no timer is armed for " + action);
  }

  private static Deadline deadlineOf(VirtualClock.Timer timer) {
    return new Deadline(Stage.alarmOf(timer), timer.left());
  }
}
