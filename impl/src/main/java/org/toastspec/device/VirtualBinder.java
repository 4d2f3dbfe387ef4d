package org.toastspec.device;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.toastspec.os.Binder;
import org.toastspec.os.ProcessState;
import org.toastspec.os.Transaction;

/** A Binder whose calls stay in transit until they are delivered by hand. For one thread. */
public final class VirtualBinder implements Binder {
  private final Map<String, Deque<Call>> byToast = new HashMap<>();
  private final Map<ProcessState, NavigableSet<Call>> byProcess = new HashMap<>();
  private long sent;

  private record Call(long order, String toast, Transaction transaction)
      implements Comparable<Call> {
    @Override
    public int compareTo(Call other) {
      return Long.compare(order, other.order);
    }
  }

  @Override
  public boolean transact(Transaction transaction) {
    ProcessState process = transaction.target().process();
    if (!process.isAlive()) {
      return false;
    }
    Call call = new Call(sent++, transaction.target().name(), transaction);
    byToast.computeIfAbsent(call.toast, unseen -> new ArrayDeque<>(2)).addLast(call);
    byProcess.computeIfAbsent(process, unseen -> new TreeSet<>()).add(call);
    return true;
  }

  @Override
  public void processDied(ProcessState process) {
    List.copyOf(callsTo(process)).forEach(this::remove);
  }

  /** The toast that the oldest call is for, among calls to the processes that pass a test. */
  public Optional<String> oldest(Predicate<ProcessState> receiving) {
    Call oldest = null;
    for (Map.Entry<ProcessState, NavigableSet<Call>> entry : byProcess.entrySet()) {
      Call first = entry.getValue().first();
      if ((oldest == null || first.order < oldest.order) && receiving.test(entry.getKey())) {
        oldest = first;
      }
    }
    return Optional.ofNullable(oldest).map(Call::toast);
  }

  public boolean hasCallsTo(String toast) {
    return byToast.containsKey(toast);
  }

  /** Delivers the oldest call to the named toast, which must exist. */
  public void deliver(String toast) {
    Call call = first(toast);
    remove(call);
    call.transaction.deliver();
  }

  /** The oldest call to the named toast, which must exist. */
  public Transaction peek(String toast) {
    return first(toast).transaction;
  }

  private Call first(String toast) {
    return Objects.requireNonNull(byToast.get(toast), "nothing is in transit").getFirst();
  }

  /** The calls in transit to the named toast, oldest first. */
  public List<Transaction> dump(String toast) {
    Deque<Call> calls = byToast.get(toast);
    return calls == null ? List.of() : calls.stream().map(Call::transaction).toList();
  }

  private Set<Call> callsTo(ProcessState process) {
    return byProcess.getOrDefault(process, Collections.emptyNavigableSet());
  }

  private void remove(Call call) {
    byToast.computeIfPresent(call.toast, (toast, calls) -> without(calls, call));
    byProcess.computeIfPresent(
        call.transaction.target().process(), (process, calls) -> without(calls, call));
  }

  private static <C extends Collection<Call>> @Nullable C without(C calls, Call call) {
    calls.remove(call);
    return calls.isEmpty() ? null : calls;
  }
}
