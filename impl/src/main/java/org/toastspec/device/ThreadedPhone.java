package org.toastspec.device;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.toastspec.design.Choices;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.os.AppInfo;
import org.toastspec.os.Clock;
import org.toastspec.os.Endpoint;
import org.toastspec.os.Looper;
import org.toastspec.os.Message;
import org.toastspec.os.Monitor;
import org.toastspec.os.Transaction;
import org.toastspec.os.What;
import org.toastspec.server.Quota;
import org.toastspec.server.RateLimiter;

/**
 * A phone that runs by itself: on a pool of Binder threads, a looper thread for each app and for
 * SystemUI, and a real clock with a thread for each service.
 *
 * <pre>{@code
 * try (ThreadedPhone phone = new ThreadedPhone(Designs.named("8.1"), Monitor.NONE, 1)) {
 *   App mail = phone.launch(AppInfo.of("mail", 29));
 *   phone.call(mail, () -> Toast.makeText(mail.context(), "Saved", Toast.LENGTH_SHORT).show());
 *   phone.awaitQuiet();   // two seconds later
 * }
 * }</pre>
 *
 * <p>Any thread may call it. Locks are taken in one order: an app's process or SystemUI, the
 * notification service, the window manager, and last the queues.
 */
public final class ThreadedPhone implements AutoCloseable {
  private static final int BINDER_THREADS = 4;

  private final Design design;
  private final Options options;
  private final RealClock notificationClock;
  private final RealClock windowClock;
  private final BinderPool binder;
  private final Phone phone;
  private final PhoneThreads threads = new PhoneThreads();

  /** Each app whose looper has a thread, with the time until which that thread is stalled. */
  private final Map<App, Long> stalledUntil = new ConcurrentHashMap<>();

  private final AtomicLong stepsBegun = new AtomicLong();
  private final AtomicLong stepsEnded = new AtomicLong();

  /**
   * How a phone runs.
   *
   * @param speedUp how many of the phone's milliseconds pass in a real one
   * @param quota null for Android's rate limiter
   */
  public record Options(int speedUp, Set<Guard> guards, @Nullable Quota quota, Watcher watcher) {
    public Options {
      if (speedUp < 1) {
        throw new IllegalArgumentException("the speed-up must be at least 1, not " + speedUp);
      }
      guards = Set.copyOf(guards);
    }
  }

  /** Starts a phone with every guard, whose clock runs {@code speedUp} times too fast. */
  public ThreadedPhone(Design design, Monitor monitor, int speedUp) {
    this(design, monitor, new Options(speedUp, EnumSet.allOf(Guard.class), null, Watcher.NONE));
  }

  public ThreadedPhone(Design design, Monitor monitor, Options options) {
    this.design = design;
    this.options = options;
    notificationClock = new RealClock(options.speedUp());
    windowClock = new RealClock(options.speedUp());
    binder = new BinderPool(options.watcher()::sent);
    Quota quota =
        options.quota() != null ? options.quota() : new RateLimiter(notificationClock::now);
    phone = new Phone(design, notificationClock, windowClock, binder, quota, monitor);
    for (int i = 1; i <= BINDER_THREADS; i++) {
      threads.start("binder " + i, () -> binder.serve(this::deliver));
    }
    threads.start(
        "notification clock",
        () ->
            notificationClock.serve(
                timer ->
                    guarded(Guard.TIMER_UNDER_LOCK, phone.notifications(), () -> fire(timer))));
    threads.start("window clock", () -> windowClock.serve(this::fireForWindow));
    threads.start("looper of SystemUI", this::loopSystemUi);
  }

  /** Starts an app in the foreground. Its thread ends when it dies or its looper quits. */
  public App launch(AppInfo info) {
    App app =
        phone.launch(
            info, true, death -> guarded(Guard.STEADY_PROCESS, phone.notifications(), death));
    stalledUntil.put(app, 0L);
    threads.start("looper of " + info.packageName(), () -> loop(app));
    return app;
  }

  /**
   * Runs an app's own code now, in place of its main thread, unless the app is dead. An exception
   * that the code throws is a crash.
   */
  public void call(App app, Runnable code) {
    guarded(
        Guard.MAIN_THREAD,
        app.process(),
        () -> {
          if (app.process().isAlive()) {
            step(() -> app.looper().run(code));
          }
        });
  }

  /** Lets something befall an app between two of its steps: {@code befall(mail, mail::kill)}. */
  public void befall(App app, Runnable change) {
    synchronized (app.process()) {
      guarded(Guard.STEADY_PROCESS, phone.notifications(), () -> step(change));
    }
  }

  /** Keeps an app's looper from its messages for some of the phone's milliseconds. */
  public void stall(App app, long millis) {
    stalledUntil.computeIfPresent(
        app, (same, until) -> Math.max(until, notificationClock.now() + millis));
  }

  /** Waits for some of the phone's milliseconds. */
  public void sleep(long millis) throws InterruptedException {
    long end = notificationClock.now() + millis;
    notificationClock.sleepUntil(() -> end);
  }

  /** Waits until no timer is armed, no call is in transit and no message is waiting. */
  public void awaitQuiet() throws InterruptedException {
    while (!isQuiet()) {
      threads.throwIfFailed();
      threads.throwIfStopped();
      Thread.sleep(1);
    }
  }

  /** Looks at each queue in turn, which proves something only if no step ran meanwhile. */
  private boolean isQuiet() {
    long ended = stepsEnded.get();
    return notificationClock.armed().isEmpty()
        && windowClock.armed().isEmpty()
        && binder.dump().isEmpty()
        && phone.systemUiLooper().isIdle()
        && stalledUntil.keySet().stream().allMatch(app -> app.looper().isIdle())
        && stepsBegun.get() == ended;
  }

  /**
   * Lets the steps under way finish, and returns when every thread has ended.
   *
   * @throws IllegalStateException if one of them had failed
   */
  @Override
  public void close() {
    threads.stop();
    threads.throwIfFailed();
  }

  public Phone phone() {
    return phone;
  }

  /** The calls in transit to the named toast, oldest first. */
  public List<Transaction> inTransit(String toast) {
    return binder.dump().stream().filter(call -> call.target().name().equals(toast)).toList();
  }

  /** The notification service's armed timers. */
  public List<Clock.Alarm> timers() {
    return notificationClock.armed();
  }

  private void deliver(Endpoint endpoint) {
    // Every sender holds this lock, so to get it is to have waited for the sender.
    guarded(Guard.ARRIVE_AFTER_SENDER, phone.notifications(), () -> {});
    guarded(
        Guard.ARRIVE_BETWEEN_STEPS,
        endpoint.process(),
        () -> {
          Transaction call = binder.oldest(endpoint);
          if (call != null) {
            step(() -> options.watcher().deliver(call, () -> binder.deliver(call)));
          }
        });
  }

  private void fireForWindow(RealClock.Timer timer) {
    if (timer.purpose().kind() == Clock.Kind.FADE) {
      inSystemUi(() -> options.watcher().fire(timer, timer::fire));
    } else {
      // Fired any sooner, it could only find its window gone, and do nothing.
      synchronized (phone.windowManager()) {
        fire(timer);
      }
    }
  }

  /** SystemUI's lock stands for its main thread, on which both commands and fades run. */
  private void inSystemUi(Runnable work) {
    synchronized (phone.systemUi()) {
      guarded(Guard.NESTED_CALLS, phone.notifications(), () -> step(work));
    }
  }

  private void fire(RealClock.Timer timer) {
    if (timer.isArmed()) {
      step(() -> options.watcher().fire(timer, timer::fire));
    }
  }

  private void loopSystemUi() throws InterruptedException {
    Looper looper = phone.systemUiLooper();
    while (looper.awaitMessage()) {
      PhoneThreads.checkNotStopped();
      Message command = Objects.requireNonNull(looper.peek());
      inSystemUi(() -> options.watcher().handleCommand(command, looper::dispatchMessage));
    }
  }

  private void loop(App app) throws InterruptedException {
    while (app.looper().awaitMessage()) {
      PhoneThreads.checkNotStopped();
      notificationClock.sleepUntil(() -> stalledUntil.getOrDefault(app, 0L));
      synchronized (app.process()) {
        Message message = app.looper().peek();
        if (message != null) {
          dispatch(app, message);
        }
      }
    }
    stalledUntil.remove(app);
  }

  private void dispatch(App app, Message message) {
    Runnable step =
        () ->
            step(
                () ->
                    options.watcher().dispatchMessage(app, message, app.looper()::dispatchMessage));
    What what = message.what();
    if (what == What.CANCEL || (what == What.HIDE && design.has(Decision.FINISH_TOKEN))) {
      guarded(Guard.NESTED_CALLS, phone.notifications(), step);
    } else if (what == What.SHOW && mayCallTwiceToShow(app)) {
      guarded(
          Guard.NESTED_CALLS,
          phone.notifications(),
          () -> guarded(Guard.NESTED_CALLS, phone.windowManager(), step));
    } else {
      step.run();
    }
  }

  /** Refused a second window, it dies and loses the first; or it first removes a dying view. */
  private boolean mayCallTwiceToShow(App app) {
    boolean mayCrash =
        design.get(Decision.BAD_TOKEN) == Choices.BadToken.CRASH && !app.process().hasFocus();
    return design.hasTokens() && (mayCrash || design.has(Decision.DEFERRED_REMOVAL));
  }

  private void guarded(Guard guard, Object lock, Runnable work) {
    if (!options.guards().contains(guard)) {
      work.run();
      return;
    }
    synchronized (lock) {
      work.run();
    }
  }

  private void step(Runnable work) {
    stepsBegun.incrementAndGet();
    try {
      work.run();
    } finally {
      stepsEnded.incrementAndGet();
    }
  }
}
