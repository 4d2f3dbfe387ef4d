package org.toastspec.device;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toastspec.os.Binder;
import org.toastspec.os.Endpoint;
import org.toastspec.os.ProcessState;
import org.toastspec.os.Transaction;

/**
 * A Binder that any number of threads serve. An endpoint has at most one thread at a time, so its
 * calls keep their order, while calls to different endpoints overtake each other.
 */
final class BinderPool implements Binder {
  private final Map<Endpoint, Deque<Transaction>> inTransit = new LinkedHashMap<>();
  private final Set<Endpoint> served = new HashSet<>();
  private final Consumer<Transaction> onSent;

  BinderPool(Consumer<Transaction> onSent) {
    this.onSent = onSent;
  }

  @Override
  public boolean transact(Transaction call) {
    synchronized (this) {
      if (!call.target().process().isAlive()) {
        return false;
      }
      inTransit.computeIfAbsent(call.target(), unseen -> new ArrayDeque<>()).addLast(call);
      notify();
    }
    onSent.accept(call);
    return true;
  }

  @Override
  public synchronized void processDied(ProcessState process) {
    inTransit.keySet().removeIf(endpoint -> endpoint.process() == process);
  }

  /** One thread's job: offers each endpoint with a call waiting to {@code arrive}. */
  void serve(Consumer<Endpoint> arrive) throws InterruptedException {
    while (true) {
      PhoneThreads.checkNotStopped();
      Endpoint endpoint = reserve();
      arrive.accept(endpoint);
      synchronized (this) {
        served.remove(endpoint);
      }
    }
  }

  private synchronized Endpoint reserve() throws InterruptedException {
    while (true) {
      for (Endpoint endpoint : inTransit.keySet()) {
        if (served.add(endpoint)) {
          return endpoint;
        }
      }
      wait();
    }
  }

  /** The oldest call to an endpoint, or null if its process has died meanwhile. */
  synchronized @Nullable Transaction oldest(Endpoint endpoint) {
    Deque<Transaction> calls = inTransit.get(endpoint);
    return calls == null ? null : calls.getFirst();
  }

  /** Lets the oldest call to its endpoint arrive. */
  void deliver(Transaction call) {
    synchronized (this) {
      inTransit.computeIfPresent(
          call.target(),
          (endpoint, calls) -> {
            calls.removeFirst();
            return calls.isEmpty() ? null : calls;
          });
    }
    call.deliver();
  }

  synchronized List<Transaction> dump() {
    return inTransit.values().stream().flatMap(Deque::stream).toList();
  }
}
