package org.toastspec.tool.drivers.java;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.toastspec.app.Toast;
import org.toastspec.app.View;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.internal.device.LogLine;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.conformance.internal.device.StepLog;
import org.toastspec.design.Design;
import org.toastspec.device.ManualQuota;
import org.toastspec.device.VirtualClock;
import org.toastspec.device.VirtualPhone;
import org.toastspec.server.Quota;
import org.toastspec.server.RateLimiter;

/** Drives the plain Java implementation: each spec action calls the method of the same name. */
public final class JavaDriver implements ScenarioDriver {
  private final Design design;
  private final StepLog stepLog = new StepLog();
  private VirtualPhone phone;
  private JavaFixture fixture;

  public JavaDriver(Design design) {
    this.design = design;
    reset(new Cast(Map.of(), Map.of(), Map.of()));
  }

  @Override
  public void reset(Cast cast) {
    StepLogMonitor monitor = new StepLogMonitor(() -> stepLog);
    ManualQuota quota = monitor.newQuota();
    phone = new VirtualPhone(design, monitor, quota);
    fixture = new JavaFixture(cast, phone.phone(), phone::launch, quota, monitor);
  }

  @Override
  public List<Event> perform(Action action) {
    List<Event> events = stepLog.beginStep();
    String on = action.on();
    switch (action.name()) {
      case ELAPSE -> phone.elapse(action.n());
      case DELIVER -> phone.binder().deliver(on);
      case DISPATCH_MESSAGE -> fixture.app(on).looper().dispatchMessage();
      case HANDLE_COMMAND -> phone.phone().systemUiLooper().dispatchMessage();
      case HANDLE_TIMEOUT, HANDLE_KILL_TOKEN_TIMEOUT, WINDOW_HIDE_TIMEOUT, ON_ANIMATION_END ->
          timer(action).fire();
      case INIT -> throw new IllegalArgumentException("Init is no step");
      default -> fixture.perform(action);
    }
    return events;
  }

  @Override
  public Supplier<List<Event>> takeOut(Action timeout) {
    VirtualClock.Timer timer = timer(timeout);
    timer.cancel();
    return () -> {
      List<Event> events = stepLog.beginStep();
      timer.fire();
      return events;
    };
  }

  @Override
  public JavaProbe probe() {
    return new JavaProbe(fixture, phone);
  }

  @Override
  public List<Event> makeWithoutLooper(String toast) {
    List<Event> events = stepLog.beginStep();
    fixture.onMainThread(
        toast,
        () -> Toast.makeText(fixture.ownerOf(toast).context(), null, toast, Toast.LENGTH_SHORT));
    return events;
  }

  @Override
  public void setMessageView(String toast) {
    fixture.toast(toast).setView(View.withMessage(toast));
  }

  @Override
  public List<Event> setText(String toast, String words) {
    List<Event> events = stepLog.beginStep();
    fixture.onMainThread(toast, () -> fixture.toast(toast).setText(words));
    return events;
  }

  @Override
  public List<LogLine> log() {
    return stepLog.lines();
  }

  @Override
  public Quota newRateLimiter(LongSupplier now) {
    return new RateLimiter(now);
  }

  /** A scenario may arm very many timers and fires the first, so this must not copy them. */
  private VirtualClock.Timer timer(Action action) {
    for (VirtualClock clock : phone.clocks()) {
      for (VirtualClock.Timer timer : clock.armed()) {
        if (JavaFixture.alarmOf(timer).equals(action)) {
          return timer;
        }
      }
    }
    throw new NoSuchElementException("no timer is armed for " + action);
  }
}
