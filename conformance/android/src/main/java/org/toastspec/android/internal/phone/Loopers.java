package org.toastspec.android.internal.phone;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.toastspec.android.internal.loader.Answer;
import org.toastspec.android.internal.loader.FieldRef;
import org.toastspec.android.internal.loader.Framework;
import org.toastspec.android.internal.loader.Invocation;
import org.toastspec.android.internal.loader.MethodRef;

/** Stands in for {@code Looper}, {@code MessageQueue} and the clock. The messages are real. */
final class Loopers {
  static final String HANDLER = "android.os.Handler";
  private static final String MESSAGE = "android.os.Message";
  private static final String LOOPER = "android.os.Looper";

  final FieldRef what;
  final FieldRef payload;
  final FieldRef target;
  final FieldRef callback;

  private final Framework framework;
  private final Processes processes;
  private final FieldRef queueOfLooper;
  private final MethodRef dispatchMessage;
  private final Map<AndroidProcess, Queue> queues = new HashMap<>();
  private final List<BiConsumer<AndroidProcess, Object>> watchers = new ArrayList<>();
  private long now;
  private long posted;
  private boolean onBareThread;

  /** A {@code Message} in a queue. They sort by when they are due, then by when they were sent. */
  record Waiting(Object message, long due, int delay, long order) implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
    }
  }

  /** A looper, with its messages. */
  final class Queue {
    final AndroidProcess owner;
    final Object looper = framework.stub(LOOPER, this);
    final NavigableSet<Waiting> waiting = new TreeSet<>();
    boolean looping = true;

    Queue(AndroidProcess owner) {
      this.owner = owner;
      queueOfLooper.set(looper, framework.stub("android.os.MessageQueue", this));
    }

    /** Hands a message to its real handler, due or not. */
    void dispatch(Waiting one) {
      waiting.remove(one);
      processes.run(owner, () -> dispatchMessage.call(target.get(one.message), one.message));
    }
  }

  Loopers(Framework framework, Processes processes) {
    this.framework = framework;
    this.processes = processes;
    what = framework.field(MESSAGE, "what");
    payload = framework.field(MESSAGE, "obj");
    target = framework.field(MESSAGE, "target");
    callback = framework.field(MESSAGE, "callback");
    queueOfLooper = framework.field(LOOPER, "mQueue");
    dispatchMessage = framework.method(HANDLER, "dispatchMessage");
    framework.on("SystemClock.uptimeMillis", call -> now);
    framework.on("Looper.myLooper", call -> onBareThread ? null : looperOf(processes.running()));
    framework.on("Looper.getMainLooper", call -> looperOf(processes.running()));
    framework.on(
        "MessageQueue.enqueueMessage",
        call -> enqueue(call.self(Queue.class), call.object(0), (Long) call.object(1)));
    framework.on(
        "MessageQueue.hasMessages",
        call -> call.self(Queue.class).waiting.stream().anyMatch(namedBy(call)));
    Answer.Effect remove = call -> call.self(Queue.class).waiting.removeIf(namedBy(call));
    framework.upon("MessageQueue.removeMessages", remove);
    framework.upon("MessageQueue.removeCallbacksAndMessages", remove);
  }

  void reset() {
    queues.clear();
    now = 0;
  }

  /** Shows a watcher each message as it is sent, even to a looper that has quit. */
  void watch(BiConsumer<AndroidProcess, Object> watcher) {
    watchers.add(watcher);
  }

  /** Runs code as on a thread that has no looper. */
  void withNone(Runnable code) {
    onBareThread = true;
    try {
      code.run();
    } finally {
      onBareThread = false;
    }
  }

  long now() {
    return now;
  }

  void elapse(long millis) {
    now += millis;
  }

  Object looperOf(AndroidProcess process) {
    return queueOf(process).looper;
  }

  /** The messages that wait in a process, the first due first. */
  Collection<Waiting> waitingIn(AndroidProcess process) {
    return queueOf(process).waiting;
  }

  boolean isLooping(AndroidProcess process) {
    return queueOf(process).looping;
  }

  void quit(AndroidProcess process) {
    queueOf(process).looping = false;
    queueOf(process).waiting.clear();
  }

  void dispatch(AndroidProcess process, Waiting waiting) {
    queueOf(process).dispatch(waiting);
  }

  /** The queue of a process's main thread. */
  Queue queueOf(AndroidProcess process) {
    return queues.computeIfAbsent(process, Queue::new);
  }

  private boolean enqueue(Queue queue, Object message, long due) {
    watchers.forEach(watcher -> watcher.accept(queue.owner, message));
    // Once the clock has run, a message that is due at 0 is one for the front of the queue.
    long order = due == 0 && now > 0 ? - ++posted : ++posted;
    return queue.looping && queue.waiting.add(new Waiting(message, due, (int) (due - now), order));
  }

  /** The messages that a call names: by a handler, a code or a runnable if any, and an object. */
  private Predicate<Waiting> namedBy(Invocation call) {
    @Nullable Object[] asked = call.arguments();
    Object object = asked.length > 1 ? asked[asked.length - 1] : null;
    return each ->
        target.find(each.message) == asked[0]
            && (object == null || payload.find(each.message) == object)
            && (asked.length < 3
                || (asked[1] instanceof Integer code
                    ? what.number(each.message) == code
                    : asked[1] != null && callback.find(each.message) == asked[1]));
  }
}
