package org.toastspec.device;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The threads of one phone. They stop when interrupted, and none fails unnoticed. */
final class PhoneThreads {
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private boolean stopping;

  /** What a thread does for as long as it lives. */
  interface Job {
    void run() throws InterruptedException;
  }

  synchronized void start(String name, Job job) {
    throwIfStopped();
    Thread thread =
        new Thread(
            () -> {
              try {
                job.run();
              } catch (InterruptedException stopped) {
                // That is how a job is told to end.
              }
            },
            name);
    thread.setUncaughtExceptionHandler((where, thrown) -> failure.compareAndSet(null, thrown));
    thread.start();
    threads.removeIf(other -> !other.isAlive());
    threads.add(thread);
  }

  synchronized void throwIfStopped() {
    if (stopping) {
      throw new IllegalStateException("the phone is closed");
    }
  }

  void throwIfFailed() {
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw new IllegalStateException("a thread of the phone failed: " + thrown, thrown);
    }
  }

  /** Lets each thread finish the step that it is in, and waits until all have ended. */
  void stop() {
    List<Thread> all;
    synchronized (this) {
      stopping = true;
      all = List.copyOf(threads);
    }
    all.forEach(Thread::interrupt);
    boolean interrupted = false;
    for (Thread thread : all) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException later) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends a job that has been told to stop, even if it never has to wait for work. */
  static void checkNotStopped() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
