package org.toastspec.device;

import java.util.Collection;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.toastspec.os.Clock;

/** A clock that moves, and fires its timers, only when told to. For one thread. */
public final class VirtualClock implements Clock {
  private final NavigableSet<Timer> timers = new TreeSet<>();
  private long now;
  private long scheduled;

  /** An armed timer. Timers sort by when they are due, then by when they were armed. */
  public final class Timer implements Alarm, Comparable<Timer> {
    private final Purpose purpose;
    private final int delay;
    private final Runnable task;
    private final long due;
    private final long order = scheduled++;

    private Timer(Purpose purpose, int delay, Runnable task) {
      this.purpose = purpose;
      this.delay = delay;
      this.task = task;
      this.due = now + delay;
    }

    @Override
    public Purpose purpose() {
      return purpose;
    }

    @Override
    public int delay() {
      return delay;
    }

    /** The milliseconds until it is due. */
    public int left() {
      return (int) (due - now);
    }

    /** Runs the task now, whether or not it is due. */
    public void fire() {
      cancel();
      task.run();
    }

    @Override
    public void cancel() {
      timers.remove(this);
    }

    @Override
    public int compareTo(Timer other) {
      return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
    }
  }

  @Override
  public Alarm schedule(Purpose purpose, int delay, Runnable task) {
    Timer timer = new Timer(purpose, delay, task);
    timers.add(timer);
    return timer;
  }

  public long now() {
    return now;
  }

  /** Moves the clock on, and fires nothing. */
  public void elapse(long millis) {
    now += millis;
  }

  /** A view of the armed timers, the first due first. */
  public Collection<Timer> armed() {
    return Collections.unmodifiableCollection(timers);
  }
}
