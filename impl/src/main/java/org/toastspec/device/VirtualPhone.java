package org.toastspec.device;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toastspec.design.Design;
import org.toastspec.os.AppInfo;
import org.toastspec.os.Looper;
import org.toastspec.os.Monitor;
import org.toastspec.server.Quota;
import org.toastspec.server.RateLimiter;
import org.toastspec.server.WindowManagerService;

/**
 * A phone on which nothing happens until it is told to, and then always the same thing.
 *
 * <pre>{@code
 * VirtualPhone phone = new VirtualPhone(Designs.named("8.1"), Monitor.NONE);
 * App mail = phone.launch(AppInfo.of("mail", 29));
 * mail.looper().run(() -> Toast.makeText(mail.context(), "Saved", Toast.LENGTH_SHORT).show());
 * phone.runFor(500);
 * phone.screen();   // [Saved]
 * }</pre>
 */
public final class VirtualPhone {
  private final VirtualClock notificationClock = new VirtualClock();
  private final VirtualClock windowClock = new VirtualClock();
  private final VirtualBinder binder = new VirtualBinder();
  private final List<App> apps = new ArrayList<>();
  private final Phone phone;

  /** Makes a phone with Android's rate limiter. */
  public VirtualPhone(Design design, Monitor monitor) {
    phone =
        new Phone(
            design,
            notificationClock,
            windowClock,
            binder,
            new RateLimiter(notificationClock::now),
            monitor);
  }

  /** Makes a phone with a quota of the caller's. */
  public VirtualPhone(Design design, Monitor monitor, Quota quota) {
    phone = new Phone(design, notificationClock, windowClock, binder, quota, monitor);
  }

  /** Starts an app in the foreground. */
  public App launch(AppInfo info) {
    App app = phone.launch(info, true);
    apps.add(app);
    return app;
  }

  /** Lets time pass, with every call, timer and message handled as soon as it can be. */
  public void runFor(long millis) {
    long left = millis;
    while (true) {
      if (step()) {
        continue;
      }
      if (left == 0) {
        return;
      }
      long jump = nextTimer().map(timer -> (long) timer.left()).orElse(left);
      jump = Math.min(jump, left);
      elapse(jump);
      left -= jump;
    }
  }

  private boolean step() {
    Optional<String> call = binder.oldest(process -> true);
    Optional<VirtualClock.Timer> due = nextTimer().filter(timer -> timer.left() <= 0);
    if (call.isPresent()) {
      binder.deliver(call.get());
      return true;
    }
    if (due.isPresent()) {
      due.get().fire();
      return true;
    }
    Optional<Looper> busy =
        Stream.concat(Stream.of(phone.systemUiLooper()), apps.stream().map(App::looper))
            .filter(looper -> !looper.isIdle())
            .findFirst();
    busy.ifPresent(Looper::dispatchMessage);
    return busy.isPresent();
  }

  /** The timer that is due first; of two at once, the notification service's. */
  public Optional<VirtualClock.Timer> nextTimer() {
    VirtualClock.Timer next = null;
    for (VirtualClock clock : clocks()) {
      Iterator<VirtualClock.Timer> armed = clock.armed().iterator();
      VirtualClock.Timer first = armed.hasNext() ? armed.next() : null;
      if (first != null && (next == null || first.left() < next.left())) {
        next = first;
      }
    }
    return Optional.ofNullable(next);
  }

  /** Moves the clocks on, and handles nothing. */
  public void elapse(long millis) {
    notificationClock.elapse(millis);
    windowClock.elapse(millis);
  }

  /** What each window on the screen says, oldest first. */
  public List<String> screen() {
    return phone.windowManager().dump().stream().map(WindowManagerService.Entry::name).toList();
  }

  public Phone phone() {
    return phone;
  }

  public VirtualBinder binder() {
    return binder;
  }

  /** The notification service's clock, then the window manager's. */
  public List<VirtualClock> clocks() {
    return List.of(notificationClock, windowClock);
  }
}
