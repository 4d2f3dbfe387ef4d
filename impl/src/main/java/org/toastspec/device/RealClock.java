package org.toastspec.device;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.toastspec.os.Clock;

/** Timers on the time of day, perhaps sped up, fired in order by one thread. */
final class RealClock implements Clock {
  private final long origin = System.nanoTime();
  private final int speedUp;
  private final DelayQueue<Timer> waiting = new DelayQueue<>();
  private final Set<Timer> armed = ConcurrentHashMap.newKeySet();

  /** A timer stays armed after it leaves the queue, until it is fired or cancelled. */
  final class Timer implements Alarm, Delayed {
    private final Purpose purpose;
    private final int delay;
    private final Runnable task;
    private final long due;

    private Timer(Purpose purpose, int delay, Runnable task) {
      this.purpose = purpose;
      this.delay = delay;
      this.task = task;
      this.due = elapsedNanos() + nanosOf(delay);
    }

    @Override
    public Purpose purpose() {
      return purpose;
    }

    @Override
    public int delay() {
      return delay;
    }

    boolean isArmed() {
      return armed.contains(this);
    }

    void fire() {
      armed.remove(this);
      task.run();
    }

    @Override
    public void cancel() {
      armed.remove(this);
      waiting.remove(this);
    }

    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(due - elapsedNanos(), TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.compare(due, ((Timer) other).due);
    }
  }

  RealClock(int speedUp) {
    this.speedUp = speedUp;
  }

  @Override
  public Alarm schedule(Purpose purpose, int delay, Runnable task) {
    Timer timer = new Timer(purpose, delay, task);
    armed.add(timer);
    waiting.add(timer);
    return timer;
  }

  /** The thread's job: hands each timer to {@code onDue} when its time comes. */
  void serve(Consumer<Timer> onDue) throws InterruptedException {
    while (true) {
      onDue.accept(waiting.take());
    }
  }

  /** This clock's milliseconds since it was made. */
  long now() {
    return (long) (elapsedNanos() / 1e6 * speedUp);
  }

  /** How long some of this clock's milliseconds really take. */
  long nanosOf(long millis) {
    return TimeUnit.MILLISECONDS.toNanos(millis) / speedUp;
  }

  /** Waits until this clock reaches a time, which may be put off. Thread.sleep is too coarse. */
  void sleepUntil(LongSupplier time) throws InterruptedException {
    for (long left = time.getAsLong() - now(); left > 0; left = time.getAsLong() - now()) {
      LockSupport.parkNanos(nanosOf(left));
      PhoneThreads.checkNotStopped();
    }
  }

  List<Alarm> armed() {
    return List.copyOf(armed);
  }

  private long elapsedNanos() {
    return System.nanoTime() - origin;
  }
}
