package org.toastspec.device;

import org.toastspec.os.Clock;
import org.toastspec.os.Message;
import org.toastspec.os.Transaction;

/**
 * Sees each step that a {@link ThreadedPhone} takes by itself. It is called on the step's thread,
 * with the step's guards held, and must run the step exactly once.
 */
public interface Watcher {
  /** Sees nothing. */
  Watcher NONE = new Watcher() {};

  default void deliver(Transaction call, Runnable step) {
    step.run();
  }

  default void dispatchMessage(App app, Message message, Runnable step) {
    step.run();
  }

  default void handleCommand(Message command, Runnable step) {
    step.run();
  }

  default void fire(Clock.Alarm timer, Runnable step) {
    step.run();
  }

  /** A step has just sent a one-way call, and is about to go on. */
  default void sent(Transaction call) {}
}
