package org.toastspec.device;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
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
import org.toastspec.os.Endpoint;
import org.toastspec.os.ProcessState;
import org.toastspec.os.Transaction;

/**
 * A Binder whose calls stay in transit until they are delivered by hand. For one thread.
 *
 * <p>A toast is named by its text when its first waiting call was sent. Of several with one text,
 * the later ones get a number too, as in {@code Saved #2}.
 */
public final class VirtualBinder implements Binder {
  private final IdentityHashMap<Endpoint, Line> byToast = new IdentityHashMap<>();
  private final Map<String, Line> byName = new HashMap<>();
  private final Set<Line> numbered = new LinkedHashSet<>();
  private final Map<ProcessState, NavigableSet<Call>> byProcess = new HashMap<>();
  private long sent;

  /** The calls to one toast, oldest first. */
  private static final class Line {
    final Deque<Call> calls = new ArrayDeque<>(2);
    final String text;
    String name;

    Line(String text) {
      this.text = text;
      this.name = text;
    }
  }

  private record Call(long order, Line line, Transaction transaction) {}

  @Override
  public boolean transact(Transaction transaction) {
    ProcessState process = transaction.target().process();
    if (!process.isAlive()) {
      return false;
    }
    Call call =
        new Call(++sent, byToast.computeIfAbsent(transaction.target(), this::open), transaction);
    call.line.calls.addLast(call);
    byProcess
        .computeIfAbsent(process, unseen -> new TreeSet<>(Comparator.comparingLong(Call::order)))
        .add(call);
    return true;
  }

  private Line open(Endpoint toast) {
    Line line = new Line(toast.name());
    for (int number = numbered.size() + 2; byName.putIfAbsent(line.name, line) != null; number++) {
      line.name = line.text + " #" + number;
      numbered.add(line);
    }
    return line;
  }

  @Override
  public void processDied(ProcessState process) {
    List.copyOf(byProcess.getOrDefault(process, Collections.emptyNavigableSet()))
        .forEach(this::remove);
  }

  /** The toast that the oldest call is for, among calls to the processes that pass a test. */
  public Optional<String> oldest(Predicate<ProcessState> receiving) {
    return byProcess.entrySet().stream()
        .filter(calls -> receiving.test(calls.getKey()))
        .map(calls -> calls.getValue().first())
        .min(Comparator.comparingLong(Call::order))
        .map(call -> call.line.name);
  }

  public boolean hasCallsTo(String toast) {
    return lineOf(toast) != null;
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
    return Objects.requireNonNull(lineOf(toast), "nothing is in transit").calls.getFirst();
  }

  /** The calls in transit to the named toast, oldest first. */
  public List<Transaction> dump(String toast) {
    Line line = lineOf(toast);
    if (line == null) {
      return List.of();
    }
    List<Transaction> calls = new ArrayList<>(line.calls.size());
    line.calls.forEach(call -> calls.add(call.transaction()));
    return Collections.unmodifiableList(calls);
  }

  /** Once the first toast with a text has no calls left, that text alone names the next. */
  private @Nullable Line lineOf(String name) {
    Line line = byName.get(name);
    return line != null || numbered.isEmpty()
        ? line
        : numbered.stream().filter(each -> each.text.equals(name)).findFirst().orElse(null);
  }

  private void remove(Call call) {
    call.line.calls.remove(call);
    if (call.line.calls.isEmpty()) {
      byToast.remove(call.transaction.target());
      byName.remove(call.line.name);
      numbered.remove(call.line);
    }
    byProcess.computeIfPresent(
        call.transaction.target().process(),
        (process, calls) -> calls.remove(call) && calls.isEmpty() ? null : calls);
  }
}
