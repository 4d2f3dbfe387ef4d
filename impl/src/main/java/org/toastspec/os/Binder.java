package org.toastspec.os;

/** The port for one-way calls. They keep their order per endpoint, not per process. */
public interface Binder {
  /** Sends a call and returns at once: false if the target's process is dead. */
  boolean transact(Transaction call);

  /** Drops the calls in transit to a process that has died. */
  void processDied(ProcessState process);
}
