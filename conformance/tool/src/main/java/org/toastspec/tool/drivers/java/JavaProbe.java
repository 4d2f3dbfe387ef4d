package org.toastspec.tool.drivers.java;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.toastspec.app.View;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.device.StepLog;
import org.toastspec.device.VirtualClock;
import org.toastspec.device.VirtualPhone;
import org.toastspec.os.Clock;

/** Reads only the part of a virtual phone that is asked about. */
final class JavaProbe extends StateReader implements Probe {
  private final JavaFixture fixture;
  private final VirtualPhone phone;

  JavaProbe(JavaFixture fixture, VirtualPhone phone) {
    super(fixture, phone.binder()::dump, phone.clocks().get(0)::armed);
    this.fixture = fixture;
    this.phone = phone;
  }

  @Override
  public boolean isInTransit(String toast) {
    return phone.binder().hasCallsTo(toast);
  }

  @Override
  public State.Call takenBy(Action action) {
    return switch (action.name()) {
      case DELIVER -> call(phone.binder().peek(action.on()));
      case DISPATCH_MESSAGE ->
          call(Objects.requireNonNull(fixture.app(action.on()).looper().peek()));
      default -> order(Objects.requireNonNull(fixture.phone.systemUiLooper().peek())).asCall();
    };
  }

  @Override
  public String wordsOf(String toast) {
    View view = fixture.toast(toast).getView();
    return view != null ? view.getText() : fixture.phone.systemUi().dumpText().orElseThrow();
  }

  @Override
  public Set<Deadline> deadlines() {
    Set<Deadline> deadlines = new HashSet<>();
    armed().forEach(timer -> StepLog.addOnce(deadlines, deadlineOf(timer)));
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
  public Optional<Deadline> nextDeadline(boolean withFade) {
    Optional<VirtualClock.Timer> next = phone.nextTimer();
    if (!withFade && next.filter(JavaProbe::isFade).isPresent()) {
      next =
          armed()
              .filter(timer -> !isFade(timer))
              .min(Comparator.comparingInt(VirtualClock.Timer::left));
    }
    return next.map(JavaProbe::deadlineOf);
  }

  @Override
  public boolean hasMessage(String app) {
    return !fixture.app(app).looper().isIdle();
  }

  @Override
  public boolean hasCommand() {
    return !phone.phone().systemUiLooper().isIdle();
  }

  private Stream<VirtualClock.Timer> armed() {
    return phone.clocks().stream().flatMap(clock -> clock.armed().stream());
  }

  private static Deadline deadlineOf(VirtualClock.Timer timer) {
    return new Deadline(
        JavaFixture.alarmOf(timer), isFade(timer) ? Math.max(0, timer.left()) : timer.left());
  }

  private static boolean isFade(VirtualClock.Timer timer) {
    return timer.purpose().kind() == Clock.Kind.FADE;
  }
}
