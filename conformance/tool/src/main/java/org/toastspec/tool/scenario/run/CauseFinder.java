package org.toastspec.tool.scenario.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.design.Choices;
import org.toastspec.design.Decision;
import org.toastspec.tool.scenario.parse.Statement;
import org.toastspec.tool.scenario.parse.Verb;
import org.toastspec.tool.scenario.run.History.ToastHistory;

/**
 * Finds why each toast was lost, cut short, left on the screen or crashed its app. A loss is only
 * suspected at first: the toast may yet be drawn.
 */
final class CauseFinder {
  private final CastRules rules;
  private final History history;
  private final Explanations found = new Explanations();
  private final Clues clues = new Clues();
  private final Set<String> quit = new HashSet<>();
  private final Waits waits;
  private final WindowCauses windows;

  /** The toast whose SHOW waits in SystemUI for a fade to end. */
  private @Nullable ToastHistory waiting;

  private @Nullable Statement lastPassed;

  CauseFinder(CastRules rules, History history) {
    this.rules = rules;
    this.history = history;
    this.waits = new Waits(rules, history, clues);
    this.windows = new WindowCauses(rules, history, clues, waits, found);
  }

  /** Looks at a step that the history has just taken in. */
  void see(PlayedStep step, Probe after) {
    waits.see(step);
    String on = step.action().on();
    switch (step.action().name()) {
      case SHOW, BYPASS_SHOW -> seeShow(step, history.toast(on));
      case ADD_OWN_WINDOW -> seeOwnWindow(step, history.toast(on), after);
      case KILL -> step.crash().ifPresent(crash -> seeMisuse());
      case CANCEL, BYPASS_HIDE, REMOVE_OWN_WINDOW -> {
        ToastHistory toast = history.toast(on);
        closeEarlierShowings(toast);
        clues.of(toast).wanted = 0;
        clues.of(toast).withdrawn = true;
      }
      case QUIT -> quit.add(on);
      case HANDLE_KILL_TOKEN_TIMEOUT ->
          clues.of(history.toast(on)).lastKilledToken = step.action().n();
      case SHOW_DIALOG ->
          step.crash().ifPresent(crash -> found.tell(whyRefused(on), on, history.now()));
      default -> {}
    }
    if (history.queueChanged()) {
      seeRecordsEnd(step);
    }
    State.Call message = step.message();
    if (message != null && step.handles(State.Call.SHOW)) {
      seeDrawing(step, message, after);
    }
    if (step.is(Kind.HANDLE_COMMAND)
        && message != null
        && step.handles(State.Call.HIDE)
        && history.toast(message.toast()) == waiting) {
      clues.of(history.toast(message.toast())).hideIgnored = true;
    }
    windows.seeWindowsGo(step);
    ToastHistory newTurn = history.newTurn();
    if (newTurn != null) {
      clues.of(newTurn).endedBecause = null;
    }
  }

  void passed(Statement statement) {
    lastPassed = statement;
    if (statement.verb() == Verb.BYPASS_SHOW && !history.isDead(statement.app(rules.cast()))) {
      found.explain(history.toast(statement.on()), FailureCause.NO_VIEW, history.now());
    }
  }

  List<Result.Explanation> finish() {
    for (ToastHistory toast : history.toasts()) {
      FailureCause stuck =
          quit.contains(toast.app()) ? FailureCause.LOOPER_QUIT : FailureCause.STILL_WAITING;
      suspect(
          toast,
          history.isDead(toast.app()) ? FailureCause.APP_DIED : stuck,
          clues.of(toast).since);
      confirmLoss(toast);
    }
    history.screen().keySet().forEach(windows::lingered);
    return found.byTime();
  }

  private void seeMisuse() {
    Statement misuse = Objects.requireNonNull(lastPassed);
    found.tell(
        misuse.verb() == Verb.SET_TEXT ? FailureCause.NOT_A_TEXT : FailureCause.NO_LOOPER,
        misuse.on(),
        history.now());
  }

  private void seeOwnWindow(PlayedStep step, ToastHistory window, Probe after) {
    clues.of(window).bypassed = true;
    if (step.crash().isEmpty()) {
      windows.seeOverlap(after);
    } else {
      found.tell(
          step.saw(Event.BAD_TOKEN_EXCEPTION, window.app())
              ? FailureCause.OWN_WINDOW_REFUSED
              : FailureCause.OWN_WINDOW_TWICE,
          window.name(),
          history.now());
    }
  }

  private void seeShow(PlayedStep step, ToastHistory toast) {
    Clues.Notes noted = clues.of(toast);
    boolean hadRecord = step.is(Kind.SHOW) && History.isQueued(toast.name(), history.queueBefore());
    // A show() that only joins its record shares that record's fate.
    if (!hadRecord) {
      closeEarlierShowings(toast);
    }
    int wantedBefore = noted.wanted;
    boolean wasWithdrawn = noted.withdrawn;
    noted.hopedUntil =
        history.outcomes().joinedDisplayed() && history.hasTurn(toast)
            ? history.now() + History.promised(history.queue().get(0).isLong())
            : History.NEVER;
    if (!history.outcomes().joinedDisplayed()) {
      noted.wanted = hadRecord ? Math.max(1, noted.wanted) : noted.wanted + 1;
    }
    noted.withdrawn = false;
    noted.bypassed = step.is(Kind.BYPASS_SHOW);
    noted.since = noted.lostBecause == null ? history.now() : noted.since;
    FailureCause refusal = refusal(step, toast);
    if (refusal != null) {
      found.explain(toast, refusal, history.now());
      noted.wanted = wantedBefore;
    } else if (hadRecord && rules.design().get(Decision.TAKEOVER) == Choices.Takeover.HIDE_OLD) {
      ended(toast, FailureCause.HIDDEN_BY_ITSELF, FailureCause.TAKEN_OVER);
    } else if (wasWithdrawn
        && hadRecord
        && history.hasTurn(toast)
        && !step.saw(Event.ARMED, toast.name())) {
      suspect(toast, FailureCause.NOT_SENT_AGAIN, history.now());
    }
  }

  private @Nullable FailureCause refusal(PlayedStep step, ToastHistory toast) {
    if (step.saw(Event.SUPPRESSED, toast.app())) {
      boolean suspended =
          rules.appOf(toast.name()).suspended() && rules.design().has(Decision.SUPPRESS_SUSPENDED);
      return suspended ? FailureCause.SUSPENDED : FailureCause.MUTED;
    }
    if (step.saw(Event.OVER_CAP, toast.app())) {
      return FailureCause.OVER_CAP;
    }
    if (step.saw(Event.OVER_QUOTA, toast.app())) {
      return FailureCause.OVER_QUOTA;
    }
    return step.saw(Event.BLOCKED, toast.app()) ? FailureCause.BLOCKED : null;
  }

  private void seeRecordsEnd(PlayedStep step) {
    Map<Integer, String> holders = new HashMap<>();
    history.queue().forEach(record -> holders.put(record.id(), record.toast()));
    for (State.Queued record : history.queueBefore()) {
      String holder = holders.get(record.id());
      if (record.toast().equals(holder)) {
        continue;
      }
      ToastHistory toast = history.toast(record.toast());
      State.Call message = step.message();
      boolean isSubject =
          toast.name().equals(message == null ? step.action().on() : message.toast());
      FailureCause refusal = refusal(step, toast);
      if (holder != null) {
        ended(toast, FailureCause.REPLACED, FailureCause.TAKEN_OVER);
      } else if (isSubject && step.is(Kind.HANDLE_TIMEOUT)) {
        if (step.action().n() != record.id()) {
          ended(toast, FailureCause.TIMED_OUT_STALE, FailureCause.STALE_TIMEOUT);
        }
      } else if (isSubject && step.handles(State.Call.CANCEL)) {
        ended(toast, FailureCause.CANCELLED_LATE, FailureCause.OLD_CANCEL);
      } else if (refusal != null) {
        ended(toast, refusal, FailureCause.DROPPED);
      }
    }
  }

  private void seeDrawing(PlayedStep step, State.Call show, Probe after) {
    ToastHistory toast = history.toast(show.toast());
    Clues.Notes noted = clues.of(toast);
    Optional<Event> crash = step.crash();
    if (step.is(Kind.ON_ANIMATION_END)) {
      waiting = null;
    }
    if (step.is(Kind.HANDLE_COMMAND) && !after.systemUi().fading().isEmpty()) {
      seeWaiting(toast);
    } else if (step.saw(Event.ADDED, toast.name())) {
      seeAdded(toast, after);
    } else if (crash.isPresent()) {
      FailureCause refused =
          step.saw(Event.BAD_TOKEN, toast.name()) && show.token() != 0
              ? FailureCause.CRASH_REVOKED
              : FailureCause.CRASH_REFUSED;
      found.explain(
          toast,
          crash.get().what().equals(Event.BAD_TOKEN_EXCEPTION)
              ? refused
              : FailureCause.CRASH_ORPHAN,
          waits.ofShowJustHandled(toast.name()),
          history.now());
      noted.wanted = 0;
      noted.lostBecause = null;
    } else if (step.saw(Event.BAD_TOKEN, toast.name())) {
      suspect(
          toast,
          step.is(Kind.ON_ANIMATION_END)
              ? FailureCause.STILL_HIDING
              : whyRevoked(toast, show.token()),
          history.now());
    } else if (step.saw(Event.SECOND_WINDOW, toast.name())) {
      suspect(toast, FailureCause.SECOND_WINDOW, history.now());
    } else {
      State.Client client = after.client(toast.name());
      FailureCause ignored =
          client.nextView() ? FailureCause.SHOW_SKIPPED : FailureCause.VIEW_CLEARED;
      FailureCause believed =
          toast.hasEndedATurn() && !noted.bypassed && rules.takesOver(toast.app())
              ? FailureCause.NEVER_HIDDEN
              : FailureCause.THOUGHT_SHOWING;
      suspect(toast, client.view() ? believed : ignored, history.now());
    }
  }

  private void seeWaiting(ToastHistory toast) {
    if (waiting != null && waiting != toast) {
      suspect(waiting, FailureCause.SLOT_TAKEN, history.now());
    }
    waiting = toast;
    clues.of(toast).hideIgnored = false;
  }

  private void seeAdded(ToastHistory toast, Probe after) {
    Clues.Notes noted = clues.of(toast);
    // With two showings outstanding, the mishap was the other one's.
    if (noted.wanted > 1) {
      confirmLoss(toast);
    }
    noted.wanted = Math.max(0, noted.wanted - 1);
    noted.lostBecause = null;
    noted.drawnBy = waits.ofShowJustHandled(toast.name());
    noted.drawnLate = !history.hasTurn(toast);
    boolean isLong =
        rules.bySystemUi(toast.name())
            ? history.hasTurn(toast) && history.queue().get(0).isLong()
            : after.client(toast.name()).tnLong();
    noted.longLimited |= isLong;
    // A turn's length allows for the fade of the text before it.
    long allowed =
        rules.bySystemUi(toast.name()) && rules.design().has(Decision.SYSTEM_UI_FADE)
            ? TimeOwed.FADE_OUT
            : 0;
    if (history.hasTurn(toast)
        && history.now() > history.turnBegan() + allowed
        && !noted.bypassed) {
      found.explain(toast, FailureCause.BEGAN_LATE, noted.drawnBy, history.now());
    }
    windows.seeOverlap(after);
  }

  private FailureCause whyRevoked(ToastHistory toast, int token) {
    if (token == 0) {
      return FailureCause.NO_TOKEN;
    }
    if (history.queue().stream().anyMatch(record -> record.id() == token)) {
      return FailureCause.TOKEN_FINISHED;
    }
    if (rules.design().has(Decision.REVOKE_AT_END)) {
      return FailureCause.TOKEN_REVOKED;
    }
    return token <= clues.of(toast).lastKilledToken
        ? FailureCause.TOKEN_KILLED
        : FailureCause.TOKEN_FINISHED;
  }

  private FailureCause whyRefused(String dialog) {
    return switch (rules.cast().dialog(dialog).kind()) {
      case Cast.DialogSpec.ACTIVITY -> FailureCause.DIALOG_TOO_LATE;
      case Cast.DialogSpec.SYSTEM -> FailureCause.DIALOG_NOT_PERMITTED;
      default -> FailureCause.DIALOG_WITHOUT_TOKEN;
    };
  }

  /** A toast has lost its record early: that loses it, or if it is showing cuts it short. */
  private void ended(ToastHistory toast, FailureCause ifUnseen, FailureCause ifShowing) {
    suspect(toast, ifUnseen, history.now());
    clues.of(toast).endedBecause = ifShowing;
  }

  /**
   * The first mishap is the cause, and later ones follow from it; but not sending is only a lack.
   */
  private void suspect(ToastHistory toast, FailureCause why, long at) {
    Clues.Notes noted = clues.of(toast);
    if (noted.wanted > 0
        && (noted.lostBecause == null
            || (noted.lostBecause == FailureCause.NOT_SENT_AGAIN
                && why != FailureCause.STILL_WAITING))) {
      noted.lostBecause = why;
      noted.lostBy =
          why == FailureCause.STILL_WAITING
              ? waits.ofWaitingShow(toast.name())
              : waits.ofShowJustHandled(toast.name());
      noted.since = at;
    }
  }

  /** A looper that has quit loses a toast in no step of its own, so that is found only here. */
  private void closeEarlierShowings(ToastHistory toast) {
    if (quit.contains(toast.app()) && !History.isQueued(toast.name(), history.queueBefore())) {
      suspect(toast, FailureCause.LOOPER_QUIT, clues.of(toast).since);
    }
    confirmLoss(toast);
  }

  private void confirmLoss(ToastHistory toast) {
    Clues.Notes noted = clues.of(toast);
    if (noted.lostBecause != null) {
      found.explain(toast, noted.lostBecause, noted.lostBy, noted.since);
      noted.wanted = 0;
      noted.lostBecause = null;
    }
  }
}
