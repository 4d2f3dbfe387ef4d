package org.toastspec.tool.scenario.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.trace.Step;
import org.toastspec.conformance.internal.trace.ToldStep;

/** Answers a probe's questions from a whole state. */
record StateProbe(Cast cast, State state) implements Probe {
  @Override
  public int issued() {
    return state.issued();
  }

  @Override
  public Set<State.Timer> timers() {
    return state.timers();
  }

  @Override
  public boolean hasQuota(String app) {
    return true;
  }

  @Override
  public boolean isOverQuota(String app) {
    return state.overQuota().contains(app);
  }

  @Override
  public Set<State.Window> windows() {
    return state.windows();
  }

  @Override
  public List<State.Call> transit(String toast) {
    return state.transit().get(toast);
  }

  @Override
  public List<State.Call> looper(String app) {
    return state.looper().get(app);
  }

  @Override
  public boolean hasView(String toast) {
    return state.client().get(toast).nextView();
  }

  @Override
  public List<State.Queued> queue() {
    return state.queue();
  }

  @Override
  public boolean isImportant(String app) {
    return state.important().contains(app);
  }

  @Override
  public Set<Integer> tokens() {
    return state.tokens();
  }

  @Override
  public Set<String> dialogs() {
    return state.dialogs();
  }

  @Override
  public State.Life life(String app) {
    return Objects.requireNonNull(state.process().get(app), app);
  }

  @Override
  public State.Client client(String toast) {
    return Objects.requireNonNull(state.client().get(toast), toast);
  }

  @Override
  public boolean isInTransit(String toast) {
    return !state.transit().getOrDefault(toast, List.of()).isEmpty();
  }

  @Override
  public State.Call takenBy(Action action) {
    return new ToldStep(0, state, new Step(action, Set.of(), state, null)).message();
  }

  @Override
  public State.TextDrawer systemUi() {
    return state.systemUi();
  }

  @Override
  public Optional<Action> oldestDelivery(Set<String> heldApps) {
    return state.transit().keySet().stream()
        .filter(this::isInTransit)
        .findAny()
        .map(toast -> Action.of(Action.Kind.DELIVER, toast));
  }

  @Override
  public boolean hasMessage(String app) {
    return !looper(app).isEmpty();
  }

  @Override
  public boolean hasCommand() {
    return !state.systemUi().inbox().isEmpty();
  }

  @Override
  public Set<Deadline> deadlines() {
    throw new UnsupportedOperationException("a state has no clock");
  }

  @Override
  public Optional<Deadline> nextDeadline(boolean withFade) {
    throw new UnsupportedOperationException("a state has no clock");
  }

  @Override
  public boolean isIdle() {
    return state.timers().isEmpty()
        && !hasMessages()
        && state.systemUi().fading().isEmpty()
        && state.windows().stream().noneMatch(State.Window::timed);
  }

  @Override
  public String wordsOf(String toast) {
    return toast;
  }
}
