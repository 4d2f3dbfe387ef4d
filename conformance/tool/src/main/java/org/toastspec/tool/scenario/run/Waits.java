package org.toastspec.tool.scenario.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;

/**
 * Follows each SHOW and HIDE on its way to an app, to say who has kept it waiting. A looper may
 * hold a million messages, so those that came promptly are only counted.
 */
final class Waits {
  private final CastRules rules;
  private final History history;
  private final Clues clues;

  /** When each SHOW that is in transit was sent, by toast. */
  private final Map<String, Deque<Long>> sent = new HashMap<>();

  /** Until when a SHOW that came late has spent longer in transit than on the looper. */
  private final Map<Show, Long> mostlyInTransitUntil = new HashMap<>();

  private Party ofLastShow = Party.MAIN_THREAD;

  /** One of a toast's SHOWs, numbered in the order of their arrival. */
  private record Show(String toast, int number) {}

  Waits(CastRules rules, History history, Clues clues) {
    this.rules = rules;
    this.history = history;
    this.clues = clues;
  }

  void see(PlayedStep step) {
    State.Call message = step.message();
    if (message != null && !rules.bySystemUi(message.toast())) {
      if (message.what().equals(State.Call.HIDE)) {
        Clues.Notes noted = notesOf(message.toast());
        noted.hidesOnTheLooper =
            Math.max(0, noted.hidesOnTheLooper + (step.is(Kind.DELIVER) ? 1 : -1));
      } else if (message.what().equals(State.Call.SHOW) && step.is(Kind.DELIVER)) {
        deliverShow(message.toast(), step.at());
      } else if (message.what().equals(State.Call.SHOW)) {
        handleShow(message.toast(), step.at());
      }
    }
    // NMS arms a turn's timeout as it sends SHOW.
    for (String toast : step.seen(Event.ARMED)) {
      if (!rules.bySystemUi(toast)) {
        sent.computeIfAbsent(toast, unseen -> new ArrayDeque<>(1)).add(step.at());
      }
    }
  }

  private void deliverShow(String toast, long now) {
    Deque<Long> times = sent.get(toast);
    if (times == null) {
      return;
    }
    long inTransit = now - times.remove();
    int number = ++notesOf(toast).showsDelivered;
    if (inTransit > 0) {
      mostlyInTransitUntil.put(new Show(toast, number), now + inTransit);
    }
    if (times.isEmpty()) {
      sent.remove(toast);
    }
  }

  private void handleShow(String toast, long now) {
    // One that went round the queue was never sent.
    Long until =
        hasShowOnTheLooper(toast)
            ? mostlyInTransitUntil.remove(new Show(toast, ++notesOf(toast).showsHandled))
            : null;
    ofLastShow = until != null && now < until ? Party.BINDER : Party.MAIN_THREAD;
  }

  /** Who kept the SHOW that was handled last waiting longest. */
  Party ofShowJustHandled(String toast) {
    return rules.bySystemUi(toast) ? Party.SYSTEM_UI : ofLastShow;
  }

  /** Who has a toast's SHOW now. */
  Party ofWaitingShow(String toast) {
    return holder(toast, sent.containsKey(toast) && !hasShowOnTheLooper(toast));
  }

  /** Who has a toast's HIDE now. */
  Party ofWaitingHide(String toast) {
    return holder(toast, notesOf(toast).hidesOnTheLooper == 0);
  }

  private Party holder(String toast, boolean inTransit) {
    if (rules.bySystemUi(toast)) {
      return Party.SYSTEM_UI;
    }
    return inTransit ? Party.BINDER : Party.MAIN_THREAD;
  }

  private boolean hasShowOnTheLooper(String toast) {
    return notesOf(toast).showsHandled < notesOf(toast).showsDelivered;
  }

  private Clues.Notes notesOf(String toast) {
    return clues.of(history.toast(toast));
  }
}
