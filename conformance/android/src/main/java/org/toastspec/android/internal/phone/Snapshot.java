package org.toastspec.android.internal.phone;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.device.StepLog;

/** Gathers the spec's variables from the parties that hold them. */
record Snapshot(AndroidEnvironment phone) implements Probe {
  @Override
  public State read() {
    return AndroidDriver.orToolFailure(Probe.super::read);
  }

  @Override
  public boolean allows(Action action) {
    return AndroidDriver.orToolFailure(() -> Probe.super.allows(action));
  }

  @Override
  public Cast cast() {
    return phone.cast;
  }

  @Override
  public int issued() {
    return phone.notifications.issued();
  }

  @Override
  public Set<State.Timer> timers() {
    return distinct(phone.notifications.armed().stream().map(phone.notifications::timerOf));
  }

  @Override
  public List<State.Queued> queue() {
    return phone.notifications.queue();
  }

  @Override
  public boolean isImportant(String app) {
    return phone.processes.app(app).important;
  }

  @Override
  public boolean hasQuota(String app) {
    return phone.notifications.hasQuota();
  }

  @Override
  public boolean isOverQuota(String app) {
    return phone.processes.app(app).overQuota;
  }

  @Override
  public Set<State.Window> windows() {
    return distinct(phone.windows.toasts());
  }

  @Override
  public List<State.Call> transit(String toast) {
    return phone.transit.callsTo(toast).toList();
  }

  @Override
  public List<State.Call> looper(String app) {
    return messagesOf(phone.processes.app(app)).toList();
  }

  @Override
  public boolean hasView(String toast) {
    return phone.toasts.hasView(toast);
  }

  @Override
  public Set<Integer> tokens() {
    return phone.windows.tokens();
  }

  @Override
  public Set<String> dialogs() {
    return phone.windows.dialogs();
  }

  @Override
  public State.Life life(String name) {
    AndroidProcess app = phone.processes.app(name);

    return new State.Life(app.alive, app.focused, app.hasActivity, phone.loopers.isLooping(app));
  }

  @Override
  public State.Client client(String toast) {
    return phone.toasts.read(toast);
  }

  @Override
  public State.Call takenBy(Action action) {
    Stream<State.Call> waiting =
        switch (action.name()) {
          case DELIVER -> phone.transit.callsTo(action.on());
          case DISPATCH_MESSAGE -> messagesOf(phone.processes.app(action.on()));
          default -> phone.statusBar.orders().map(State.Order::asCall);
        };
    return waiting.findFirst().orElseThrow();
  }

  @Override
  public boolean isInTransit(String toast) {
    return phone.transit.hasCallsTo(toast);
  }

  @Override
  public String wordsOf(String toast) {
    return phone.views.wordsOf(
        phone.toasts.hasView(toast) ? phone.toasts.viewOf(toast) : phone.statusBar.currentView());
  }

  @Override
  public State.TextDrawer systemUi() {
    return phone.statusBar.read();
  }

  @Override
  public Set<Deadline> deadlines() {
    return distinct(deadlinesOf(phone.notifications.armed().stream()));
  }

  @Override
  public Optional<Action> oldestDelivery(Set<String> heldApps) {
    return phone.transit.oldest(heldApps).map(toast -> Action.of(Action.Kind.DELIVER, toast));
  }

  @Override
  public Optional<Deadline> nextDeadline(boolean withFade) {
    return deadlinesOf(phone.notifications.armed().stream().limit(1))
        .filter(deadline -> withFade || deadline.alarm().name() != Action.Kind.ON_ANIMATION_END)
        .reduce((first, later) -> later.left() < first.left() ? later : first);
  }

  @Override
  public boolean hasMessage(String app) {
    return !phone.loopers.waitingIn(phone.processes.app(app)).isEmpty();
  }

  @Override
  public boolean hasCommand() {
    return phone.statusBar.hasCommand();
  }

  /** The deadlines of some of NMS's timers, followed by all of WMS's and SystemUI's. */
  private Stream<Deadline> deadlinesOf(Stream<Loopers.Waiting> armed) {
    return Stream.of(
            armed.map(phone.notifications::deadlineOf),
            phone.windows.deadlines(),
            phone.statusBar.deadline().stream())
        .flatMap(each -> each);
  }

  private static <T> Set<T> distinct(Stream<T> members) {
    Set<T> set = new HashSet<>();
    members.forEach(member -> StepLog.addOnce(set, member));
    return set;
  }

  private Stream<State.Call> messagesOf(AndroidProcess app) {
    return phone.loopers.waitingIn(app).stream().map(each -> phone.messages.read(each.message()));
  }
}
