package org.toastspec.conformance.backend;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.State;

/** Answers a probe's questions from a whole state. */
record StateProbe(State state) implements Probe {
  @Override
  public List<State.Queued> queue() {
    return state.queue();
  }

  @Override
  public Set<String> important() {
    return state.important();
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
    if (action.name() == Action.Kind.HANDLE_COMMAND) {
      State.Order order = state.systemUi().inbox().get(0);
      return new State.Call(order.what(), order.toast(), order.token());
    }
    Map<String, List<State.Call>> queues =
        action.name() == Action.Kind.DELIVER ? state.transit() : state.looper();
    return Objects.requireNonNull(queues.get(action.on()), action.on()).get(0);
  }

  @Override
  public State.TextDrawer systemUi() {
    return state.systemUi();
  }

  @Override
  public boolean isIdle() {
    return state.timers().isEmpty()
        && state.systemUi().inbox().isEmpty()
        && state.systemUi().fading().isEmpty()
        && state.windows().stream().noneMatch(State.Window::timed)
        && state.transit().values().stream().allMatch(List::isEmpty)
        && state.looper().values().stream().allMatch(List::isEmpty);
  }
}
