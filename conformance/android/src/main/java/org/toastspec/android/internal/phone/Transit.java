package org.toastspec.android.internal.phone;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.toastspec.android.internal.loader.Framework;
import org.toastspec.android.internal.loader.MethodRef;
import org.toastspec.conformance.driver.State;

/** Stands in for Binder's one-way calls to apps. Calls keep their order for each toast. */
final class Transit {
  private final Processes processes;
  private final MethodRef deadObject;
  private final Map<String, Deque<Sent>> byToast = new HashMap<>();
  private final Map<AndroidProcess, Set<Sent>> byApp = new HashMap<>();
  private long count;
  private boolean delivering;

  /** A call on its way. Its arrival runs the real Binder object's method. */
  private record Sent(long order, AndroidProcess app, State.Call call, Runnable arrival) {}

  Transit(Framework framework, Processes processes) {
    this.processes = processes;
    deadObject = framework.method("android.os.DeadObjectException", "<init>()");
  }

  void reset() {
    byToast.clear();
    byApp.clear();
  }

  /** Sends a call, or throws Android's {@code DeadObjectException}. */
  void send(AndroidProcess app, State.Call call, Runnable arrival) throws Exception {
    if (!app.alive) {
      throw (Exception) deadObject.make();
    }
    Sent sent = new Sent(count++, app, call, arrival);
    byToast.computeIfAbsent(call.toast(), unseen -> new ArrayDeque<>(2)).addLast(sent);
    byApp.computeIfAbsent(app, unseen -> new LinkedHashSet<>()).add(sent);
  }

  void deliver(String toast) {
    Sent sent = Objects.requireNonNull(byToast.get(toast), "nothing is in transit").getFirst();
    forget(sent);
    delivering = true;
    try {
      processes.run(sent.app, sent.arrival);
    } finally {
      delivering = false;
    }
  }

  /** Whether the running code is on one of an app's Binder threads. */
  boolean isDelivering() {
    return delivering;
  }

  void processDied(AndroidProcess app) {
    List.copyOf(byApp.getOrDefault(app, Set.of())).forEach(this::forget);
  }

  boolean hasCallsTo(String toast) {
    return byToast.containsKey(toast);
  }

  Stream<State.Call> callsTo(String toast) {
    Deque<Sent> calls = byToast.get(toast);
    return calls == null ? Stream.empty() : calls.stream().map(Sent::call);
  }

  /** The toast that the oldest call is for, among calls to apps that are not held. */
  Optional<String> oldest(Set<String> heldApps) {
    return byApp.values().stream()
        .map(calls -> calls.iterator().next())
        .filter(sent -> !heldApps.contains(sent.app.name))
        .min(Comparator.comparingLong(Sent::order))
        .map(sent -> sent.call.toast());
  }

  /** The first call to each toast, the oldest first. */
  List<State.Call> firstCalls() {
    return byToast.values().stream()
        .map(Deque::getFirst)
        .sorted(Comparator.comparingLong(Sent::order))
        .map(Sent::call)
        .toList();
  }

  private void forget(Sent sent) {
    removeFrom(byToast, sent.call.toast(), sent);
    removeFrom(byApp, sent.app, sent);
  }

  private static <K> void removeFrom(Map<K, ? extends Collection<Sent>> index, K key, Sent sent) {
    Collection<Sent> calls = Objects.requireNonNull(index.get(key));
    calls.remove(sent);
    if (calls.isEmpty()) {
      index.remove(key);
    }
  }
}
