package org.toastspec.os;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Posts messages to one looper, and says what to do with them when they come up. */
public final class Handler {
  private static final int KINDS = What.values().length;

  private final Looper looper;
  private final Supplier<String> name;
  private Consumer<Message> callback;
  private boolean wrapped;

  /** How many of this handler's messages wait, by kind. Guarded by the looper's lock. */
  final int[] waiting = new int[KINDS];

  public Handler(Looper looper, Supplier<String> name, Consumer<Message> callback) {
    this.looper = looper;
    this.name = name;
    this.callback = callback;
  }

  /** The name of the toast that this handler works for. */
  public String name() {
    return name.get();
  }

  public void post(What what, @Nullable Object payload) {
    offer(what, payload);
  }

  /** Posts a message, or returns false if the looper has quit. */
  public boolean offer(What what, @Nullable Object payload) {
    return looper.enqueue(new Message(this, what, payload));
  }

  public boolean hasMessages(What what) {
    synchronized (looper) {
      return waiting[what.ordinal()] > 0;
    }
  }

  /** Puts a wrapper around the handling of every message. */
  public void wrap(UnaryOperator<Consumer<Message>> wrapper) {
    callback = wrapper.apply(callback);
    wrapped = true;
  }

  public boolean isWrapped() {
    return wrapped;
  }

  void handle(Message message) {
    callback.accept(message);
  }
}
