package org.toastspec.tool.validate;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.internal.trace.TraceHeader;
import org.toastspec.design.Designs;
import org.toastspec.device.Guard;

/**
 * For each guard, a run without it in which the interleaving that it rules out is forced. Threads
 * wait for each other, never for a time, so the outcome is the same on any machine.
 */
final class Interleavings implements RunRecorder.Pause {
  /** An old target with focus has no window timer, which would be one more thread to hold. */
  private static final Cast.AppSpec OLD =
      new Cast.AppSpec(25, false, false, false, false, false, "none");

  private static final Cast CAST =
      new Cast(
          Map.of("mail", OLD, "chat", OLD),
          Map.of(
              "saved",
              new Cast.ToastSpec("mail", false, false),
              "ping",
              new Cast.ToastSpec("chat", false, false)),
          Map.of());
  private static final Action SHOW = Action.of(Action.Kind.SHOW, "saved");
  private static final Action CANCEL = Action.of(Action.Kind.CANCEL, "saved");
  private static final Action SHOW_PING = Action.of(Action.Kind.SHOW, "ping");
  private static final String TIMEOUT = "HandleFiredTimeout(1) ";
  private static final String DISPATCH = "DispatchMessage(mail) ";

  private final Map<String, Integer> visits = new ConcurrentHashMap<>();
  private final Map<String, CompletableFuture<Void>> passed = new ConcurrentHashMap<>();
  private final Map<String, Runnable> rules = new ConcurrentHashMap<>();
  private final RunRecorder recorder;

  private Interleavings(String on, Guard without) {
    Set<Guard> guards = EnumSet.allOf(Guard.class);
    // A timer must be held back, and must not hold its service's lock meanwhile.
    guards.removeAll(List.of(without, Guard.TIMER_UNDER_LOCK));
    recorder = new RunRecorder(new TraceHeader(Designs.named(on), CAST), 1000, guards, this);
  }

  static Recording without(Guard guard) throws InterruptedException {
    String on =
        switch (guard) {
          case MAIN_THREAD, ARRIVE_BETWEEN_STEPS -> "11";
          case STEADY_PROCESS -> "12";
          default -> "8.0";
        };
    Interleavings run = new Interleavings(on, guard);
    try (RunRecorder recorder = run.recorder) {
      run.play(guard);
      recorder.phone().awaitQuiet();
      return recorder.finish("Without " + guard);
    }
  }

  /** A timeout is held before it begins: one that overlaps the showing may legally precede it. */
  private void play(Guard guard) {
    switch (guard) {
      case MAIN_THREAD -> {
        hold(TIMEOUT + "ready 1", DISPATCH + "end 3");
        meanwhile(DISPATCH + "announced 1", CANCEL);
        recorder.attempt(SHOW);
      }
      case ARRIVE_BETWEEN_STEPS -> {
        hold(TIMEOUT + "ready 1", DISPATCH + "announced 1");
        hold(DISPATCH + "announced 1", "Deliver(saved) end 2");
        recorder.attempt(SHOW);
      }
      case ARRIVE_AFTER_SENDER -> {
        hold(TIMEOUT + "ready 1", DISPATCH + "end 1");
        hold(TIMEOUT + "sent 1", DISPATCH + "end 2");
        recorder.attempt(SHOW);
      }
      case NESTED_CALLS -> {
        hold(TIMEOUT + "ready 1", DISPATCH + "removed 1");
        hold(DISPATCH + "removed 1", TIMEOUT + "sent 1");
        recorder.attempt(SHOW);
        recorder.attempt(SHOW_PING);
        passed(DISPATCH + "end 1").join();
        recorder.attempt(CANCEL);
      }
      case STEADY_PROCESS -> {
        hold("HandleFiredTimeout(1) ready 1", "Show(saved) end 1");
        meanwhile("HandleFiredTimeout(1) armed 1", Action.of(Action.Kind.LOSE_FOCUS, "mail"));
        recorder.attempt(Action.of(Action.Kind.EXCEED_QUOTA, "mail"));
        recorder.attempt(SHOW_PING);
        recorder.attempt(SHOW);
      }
      case TIMER_UNDER_LOCK -> {
        meanwhile(TIMEOUT + "begin 1", SHOW);
        recorder.attempt(SHOW);
      }
    }
  }

  /** A moment is a step, a point in it, and which time this is. */
  @Override
  public void at(Action step, String point) {
    String place = step + " " + point;
    String moment = place + " " + visits.merge(place, 1, Integer::sum);
    passed(moment).complete(null);
    rules.getOrDefault(moment, () -> {}).run();
  }

  private void hold(String moment, String until) {
    rules.put(moment, () -> passed(until).join());
  }

  private void meanwhile(String moment, Action action) {
    rules.put(moment, () -> CompletableFuture.runAsync(() -> recorder.attempt(action)).join());
  }

  private CompletableFuture<Void> passed(String moment) {
    return passed.computeIfAbsent(moment, unseen -> new CompletableFuture<>());
  }
}
