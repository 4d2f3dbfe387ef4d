package org.toastspec.os;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A thread's queue of messages. Any thread may post; one thread dispatches. */
public final class Looper {
  private static final ThreadLocal<@Nullable Looper> CURRENT = new ThreadLocal<>();

  private final Deque<Message> messages = new ArrayDeque<>();
  private final Consumer<RuntimeException> onUncaught;
  private boolean looping = true;

  /** Makes a looper that hands any exception that a message throws to {@code onUncaught}. */
  public Looper(Consumer<RuntimeException> onUncaught) {
    this.onUncaught = onUncaught;
  }

  /** The looper whose work the calling thread is doing, if any. */
  public static @Nullable Looper myLooper() {
    return CURRENT.get();
  }

  /** Runs a task now, on the calling thread, as if this looper had dispatched it. */
  public void run(Runnable task) {
    Looper outer = CURRENT.get();
    CURRENT.set(this);
    try {
      task.run();
    } catch (RuntimeException uncaught) {
      onUncaught.accept(uncaught);
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Handles the oldest message, which must exist. */
  public void dispatchMessage() {
    Message message = take();
    run(() -> message.target().handle(message));
  }

  private synchronized Message take() {
    Message message = messages.removeFirst();
    message.target().waiting[message.what().ordinal()]--;
    return message;
  }

  synchronized boolean enqueue(Message message) {
    if (looping) {
      messages.addLast(message);
      message.target().waiting[message.what().ordinal()]++;
      notifyAll();
    }
    return looping;
  }

  /** Drops the waiting messages, and all later ones. */
  public synchronized void quit() {
    looping = false;
    messages.clear();
    notifyAll();
  }

  /** Waits until there is a message, and returns false if the looper quits instead. */
  public synchronized boolean awaitMessage() throws InterruptedException {
    while (looping && messages.isEmpty()) {
      wait();
    }
    return looping;
  }

  /** The message that is next, if any. */
  public synchronized @Nullable Message peek() {
    return messages.peekFirst();
  }

  public synchronized boolean isLooping() {
    return looping;
  }

  public synchronized boolean isIdle() {
    return messages.isEmpty();
  }

  /** The waiting messages, oldest first. */
  public synchronized List<Message> dump() {
    return List.copyOf(messages);
  }
}
