package org.toastspec.android.internal.phone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toastspec.android.internal.app.AppProcess;
import org.toastspec.android.internal.app.Ending;
import org.toastspec.android.internal.app.Worker;
import org.toastspec.android.internal.search.Schedule;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.support.Progress;

/**
 * Takes the driver's steps between the app's own. Of those that are due, a timer goes first, then
 * Binder, SystemUI, the app's other threads and its main thread, unless the schedule has one wait.
 */
final class Scheduler {
  private static final int MOST_STEPS = 100_000;
  private static final long NEVER = Long.MAX_VALUE;
  private static final String PUNCTUAL = "";

  private final AndroidDriver driver;
  private final AndroidEnvironment phone;
  private final AndroidProcess app;
  private final AppProcess process;
  private final Schedule schedule;
  private final Onlooker onlooker;
  private final Fingerprint fingerprint = new Fingerprint();
  private int steps;

  /** Which of the app's threads may take a step. */
  private enum Free {
    NONE,
    WORKERS,
    ALL
  }

  /**
   * A party's next step.
   *
   * @param party who may be late with it; {@link #PUNCTUAL} for a timer
   * @param ifLate what to say if it is
   */
  private record Step(String party, String ifLate, long due, Runnable take) {}

  Scheduler(
      AndroidDriver driver,
      AndroidProcess app,
      AppProcess process,
      Schedule schedule,
      Onlooker onlooker) {
    this.driver = driver;
    this.phone = driver.phone;
    this.app = app;
    this.process = process;
    this.schedule = schedule;
    this.onlooker = onlooker;
  }

  void posted(Object message) {
    fingerprint.posted(message, phone.transit.isDelivering());
    onlooker.posted(message);
  }

  /** The app has learnt whether some message waits. */
  void peeked(boolean found) {
    fingerprint.note("peeked", found ? 1 : 0);
  }

  void runUntil(long end, boolean mainIsFree) {
    run(end, mainIsFree ? Free.ALL : Free.WORKERS);
  }

  void runUntilQuiet() {
    run(NEVER, Free.ALL);
  }

  /** The system goes on with a call while the app's code does. */
  void settle() {
    run(phone.loopers.now(), Free.NONE);
  }

  private void run(long end, Free free) {
    while (true) {
      process.goOn();
      if (++steps > MOST_STEPS) {
        throw process.end(
            Ending.Kind.ENDLESS,
            new Throwable(
                "The app has not come to rest after "
                    + Progress.count(MOST_STEPS)
                    + " steps: it posts, shows or waits without end."));
      }
      onlooker.look(free == Free.ALL);
      List<Step> next = nextSteps(free);
      long now = phone.loopers.now();
      long soonest =
          next.stream().mapToLong(Step::due).filter(due -> due > now).min().orElse(NEVER);
      Optional<Step> chosen =
          choose(
              next.stream().filter(step -> step.due <= now).toList(),
              Math.min(soonest, end) < NEVER);
      if (chosen.isPresent()) {
        schedule.moves(chosen.get().party);
        chosen.get().take.run();
      } else if (soonest < NEVER && soonest <= end) {
        elapseTo(soonest);
      } else {
        elapseTo(end == NEVER ? now : end);
        fingerprint.note("the app goes on", 0);
        return;
      }
    }
  }

  private Optional<Step> choose(List<Step> due, boolean moreIsToCome) {
    for (int i = 0; i < due.size(); i++) {
      Step step = due.get(i);
      boolean mayWait = !step.party.equals(PUNCTUAL) && (moreIsToCome || i + 1 < due.size());
      if (!mayWait || !schedule.waits(step.party, step.ifLate, onlooker.callJustMade(), state())) {
        return Optional.of(step);
      }
    }
    return Optional.empty();
  }

  private long state() {
    return fingerprint.of(phone.loopers.waitingIn(app).stream().map(Loopers.Waiting::message));
  }

  private void elapseTo(long time) {
    fingerprint.note("elapse", time);
    phone.loopers.elapse(time - phone.loopers.now());
    schedule.clockIsAt(onlooker.time());
  }

  private List<Step> nextSteps(Free free) {
    long now = phone.loopers.now();
    List<Step> next = new ArrayList<>();
    driver.probe().nextDeadline(false).ifPresent(timer -> next.add(ofSystem(PUNCTUAL, "", timer)));
    for (State.Call call : phone.transit.firstCalls()) {
      Deadline arrival = new Deadline(Action.of(Action.Kind.DELIVER, call.toast()), 0);
      next.add(ofSystem(call.toast(), "Binder held " + Onlooker.nameOf(call) + " back", arrival));
    }
    Optional<Deadline> fade = phone.statusBar.deadline();
    if (phone.statusBar.hasCommand() && fade.filter(end -> end.left() == 0).isEmpty()) {
      fade = Optional.of(new Deadline(Action.of(Action.Kind.HANDLE_COMMAND, ""), 0));
    }
    fade.ifPresent(first -> next.add(ofSystem("SystemUI", "SystemUI was busy", first)));
    for (Worker worker : free == Free.NONE ? List.<Worker>of() : process.workers()) {
      String party =
          worker.waitsForMessage() ? "thread " + process.workers().indexOf(worker) : PUNCTUAL;
      next.add(
          new Step(
              party,
              "the thread '" + worker.thread().getName() + "' was busy",
              worker.due(),
              () -> resume(worker)));
    }
    if (free == Free.ALL) {
      phone.loopers.waitingIn(app).stream()
          .findFirst()
          .ifPresent(
              first ->
                  next.add(
                      new Step(
                          "main",
                          "the main thread was busy",
                          Math.max(now, first.due()),
                          () -> dispatch(phone.loopers.queueOf(app), first))));
    }
    return next;
  }

  private void resume(Worker worker) {
    fingerprint.note("worker", process.workers().indexOf(worker));
    process.resume(worker);
  }

  /** Nothing that the system throws is the app's fault. */
  private Step ofSystem(String party, String ifLate, Deadline step) {
    Runnable take =
        () -> {
          boolean delivers = step.alarm().name() == Action.Kind.DELIVER;
          if (delivers) {
            fingerprint.delivering(party);
          }
          // The fingerprint knows what waits for the main thread, but not for a worker.
          if (!delivers || !process.workers().isEmpty()) {
            fingerprint.note(step.alarm().toString(), 0);
          }
          try {
            onlooker.watch(step.alarm(), driver::perform);
          } catch (RuntimeException failure) {
            throw process.end(Ending.Kind.GAP, failure);
          }
        };
    return new Step(party, ifLate, phone.loopers.now() + step.left(), take);
  }

  /** What a message throws kills the app, whatever the test has put around {@code runFor}. */
  void dispatch(Loopers.Queue queue, Loopers.Waiting first) {
    fingerprint.handled(first.message());
    onlooker.handles(first.message());
    try {
      queue.dispatch(first);
    } catch (RuntimeException | Error thrown) {
      throw process.crash(thrown);
    }
  }
}
