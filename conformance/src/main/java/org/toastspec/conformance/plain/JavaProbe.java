package org.toastspec.conformance.plain;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.State;
import org.toastspec.device.VirtualPhone;
import org.toastspec.os.Transaction;

/** Reads only the part of the Java implementation that is asked about. */
record JavaProbe(StateReader reader, Stage stage, VirtualPhone phone) implements Probe {
  @Override
  public List<State.Queued> queue() {
    return reader.queue();
  }

  @Override
  public Set<String> important() {
    return reader.important();
  }

  @Override
  public Set<Integer> tokens() {
    return reader.tokens();
  }

  @Override
  public Set<String> dialogs() {
    return StateReader.dialogs(stage.phone);
  }

  @Override
  public State.Life life(String app) {
    return reader.process(app);
  }

  @Override
  public State.Client client(String toast) {
    return reader.client(toast);
  }

  @Override
  public boolean isInTransit(String toast) {
    return phone.binder().hasCallsTo(toast);
  }

  @Override
  public State.Call takenBy(Action action) {
    if (action.name() == Action.Kind.DELIVER) {
      Transaction call = phone.binder().peek(action.on());
      return StateReader.call(call.what(), action.on(), call.token());
    }
    if (action.name() == Action.Kind.DISPATCH_MESSAGE) {
      return StateReader.call(Objects.requireNonNull(stage.app(action.on()).looper().peek()));
    }
    State.Order order =
        StateReader.order(Objects.requireNonNull(stage.phone.systemUiLooper().peek()));
    return new State.Call(order.what(), order.toast(), order.token());
  }

  @Override
  public State.TextDrawer systemUi() {
    return reader.systemUi();
  }

  @Override
  public boolean isIdle() {
    return phone.nextTimer().isEmpty()
        && phone.binder().oldest(process -> true).isEmpty()
        && stage.phone.systemUiLooper().isIdle()
        && stage.apps.values().stream().allMatch(app -> app.looper().isIdle());
  }
}
