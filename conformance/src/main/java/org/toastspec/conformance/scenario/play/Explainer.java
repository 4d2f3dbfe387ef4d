package org.toastspec.conformance.scenario.play;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.scenario.Statement;
import org.toastspec.conformance.scenario.Verb;
import org.toastspec.design.Choices;
import org.toastspec.design.Decision;

/**
 * Finds why each toast was lost, cut short, left on the screen or crashed its app. A loss is only
 * suspected at first: the toast may yet be drawn.
 */
final class Explainer {
  private static final int MOST_NAMED = 3;

  private final Roles roles;
  private final History history;
  private final Map<Why, Result.Explanation> found = new LinkedHashMap<>();
  private final Set<String> quit = new HashSet<>();
  private final Set<Track> longLimited = new HashSet<>();
  private final Set<Track> hideIgnored = new HashSet<>();

  /** The toast whose SHOW waits in SystemUI for a fade to end. */
  private @Nullable Track waiting;

  Explainer(Roles roles, History history) {
    this.roles = roles;
    this.history = history;
  }

  /** Looks at a step that the history has just taken in. */
  void see(Move move, Probe after) {
    String on = move.action().on();
    switch (move.action().name()) {
      case SHOW, BYPASS_SHOW -> seeShow(move, history.track(on));
      case CANCEL, BYPASS_HIDE -> {
        Track toast = history.track(on);
        closeEarlierShowings(toast);
        toast.wanted = 0;
        toast.withdrawn = true;
      }
      case QUIT -> quit.add(on);
      case HANDLE_KILL_TOKEN_TIMEOUT -> history.track(on).lastKilledToken = move.action().n();
      case SHOW_DIALOG -> move.crash().ifPresent(crash -> tell(whyRefused(on), on, history.now));
      default -> {}
    }
    if (history.queueChanged) {
      seeRecordsEnd(move);
    }
    State.Call message = move.message();
    if (message != null && move.handles("show")) {
      seeDrawing(move, message, after);
    }
    if (move.is(Kind.HANDLE_COMMAND)
        && message != null
        && move.handles("hide")
        && history.track(message.toast()) == waiting) {
      hideIgnored.add(history.track(message.toast()));
    }
    seeWindowsGo(move);
    if (history.newTurn != null) {
      history.newTurn.endedBecause = null;
    }
  }

  void skipped(Statement statement) {
    if (statement.verb() == Verb.BYPASS_SHOW && !history.isDead(statement.app(roles.cast()))) {
      explain(history.track(statement.on()), Why.NO_VIEW, history.now);
    }
  }

  List<Result.Explanation> finish() {
    for (Track toast : history.tracks()) {
      if (history.isDead(toast.app)) {
        suspect(toast, Why.APP_DIED, toast.since);
      } else {
        suspect(toast, quit.contains(toast.app) ? Why.LOOPER_QUIT : Why.STILL_WAITING, toast.since);
      }
      confirmLoss(toast);
    }
    history.screen.keySet().forEach(this::lingered);
    return found.values().stream()
        .sorted(Comparator.comparingLong(Result.Explanation::at))
        .toList();
  }

  private void seeShow(Move move, Track toast) {
    boolean hadRecord = move.is(Kind.SHOW) && History.isQueued(toast.name, history.queueBefore);
    // A show() that only joins its record shares that record's fate.
    if (!hadRecord) {
      closeEarlierShowings(toast);
    }
    int wantedBefore = toast.wanted;
    boolean wasWithdrawn = toast.withdrawn;
    if (!history.joinedDisplayed) {
      toast.wanted = hadRecord ? Math.max(1, toast.wanted) : toast.wanted + 1;
    }
    toast.withdrawn = false;
    toast.bypassed = move.is(Kind.BYPASS_SHOW);
    toast.since = toast.lostBecause == null ? history.now : toast.since;
    Why refusal = refusal(move, toast);
    if (refusal != null) {
      explain(toast, refusal, history.now);
      toast.wanted = wantedBefore;
    } else if (hadRecord && roles.design().get(Decision.TAKEOVER) == Choices.Takeover.HIDE_OLD) {
      ended(toast, Why.HIDDEN_BY_ITSELF, Why.TAKEN_OVER);
    } else if (wasWithdrawn
        && hadRecord
        && history.hasTurn(toast)
        && !move.saw("armed", toast.name)) {
      suspect(toast, Why.NOT_SENT_AGAIN, history.now);
    }
  }

  private @Nullable Why refusal(Move move, Track toast) {
    if (move.saw("suppressed", toast.app)) {
      boolean suspended =
          roles.appOf(toast.name).suspended() && roles.design().has(Decision.SUPPRESS_SUSPENDED);
      return suspended ? Why.SUSPENDED : Why.MUTED;
    }
    if (move.saw("overCap", toast.app)) {
      return Why.OVER_CAP;
    }
    if (move.saw("overQuota", toast.app)) {
      return Why.OVER_QUOTA;
    }
    return move.saw("blocked", toast.app) ? Why.BLOCKED : null;
  }

  private void seeRecordsEnd(Move move) {
    Map<Integer, String> holders = new HashMap<>();
    history.queue.forEach(record -> holders.put(record.id(), record.toast()));
    for (State.Queued record : history.queueBefore) {
      String holder = holders.get(record.id());
      if (record.toast().equals(holder)) {
        continue;
      }
      Track toast = history.track(record.toast());
      State.Call message = move.message();
      boolean isSubject = toast.name.equals(message == null ? move.action().on() : message.toast());
      Why refusal = refusal(move, toast);
      if (holder != null) {
        ended(toast, Why.REPLACED, Why.TAKEN_OVER);
      } else if (isSubject && move.is(Kind.HANDLE_TIMEOUT)) {
        if (move.action().n() != record.id()) {
          ended(toast, Why.TIMED_OUT_STALE, Why.STALE_TIMEOUT);
        }
      } else if (isSubject && move.handles("cancel")) {
        ended(toast, Why.CANCELLED_LATE, Why.OLD_CANCEL);
      } else if (refusal != null) {
        ended(toast, refusal, Why.DROPPED);
      }
    }
  }

  private void seeDrawing(Move move, State.Call show, Probe after) {
    Track toast = history.track(show.toast());
    Optional<Event> crash = move.crash();
    if (move.is(Kind.ON_ANIMATION_END)) {
      waiting = null;
    }
    if (move.is(Kind.HANDLE_COMMAND) && !after.systemUi().fading().isEmpty()) {
      seeWaiting(toast);
    } else if (move.saw("added", toast.name)) {
      seeAdded(toast, after);
    } else if (crash.isPresent()) {
      Why refused =
          move.saw("badToken", toast.name) && show.token() != 0
              ? Why.CRASH_REVOKED
              : Why.CRASH_REFUSED;
      explain(
          toast,
          crash.get().what().equals("BadTokenException") ? refused : Why.CRASH_ORPHAN,
          history.now);
      toast.wanted = 0;
      toast.lostBecause = null;
    } else if (move.saw("badToken", toast.name)) {
      suspect(
          toast,
          move.is(Kind.ON_ANIMATION_END) ? Why.STILL_HIDING : whyRevoked(toast, show.token()),
          history.now);
    } else if (move.saw("secondWindow", toast.name)) {
      suspect(toast, Why.SECOND_WINDOW, history.now);
    } else {
      State.Client client = after.client(toast.name);
      Why ignored = client.nextView() ? Why.SHOW_SKIPPED : Why.VIEW_CLEARED;
      Why believed =
          toast.endedAt != Track.NEVER && !toast.bypassed && roles.takesOver(toast.app)
              ? Why.NEVER_HIDDEN
              : Why.THOUGHT_SHOWING;
      suspect(toast, client.view() ? believed : ignored, history.now);
    }
  }

  private void seeWaiting(Track toast) {
    if (waiting != null && waiting != toast) {
      suspect(waiting, Why.SLOT_TAKEN, history.now);
    }
    waiting = toast;
    hideIgnored.remove(toast);
  }

  private void seeAdded(Track toast, Probe after) {
    // With two showings outstanding, the mishap was the other one's.
    if (toast.wanted > 1) {
      confirmLoss(toast);
    }
    toast.wanted = Math.max(0, toast.wanted - 1);
    toast.lostBecause = null;
    toast.drawnLate = !history.hasTurn(toast);
    boolean isLong =
        roles.bySystemUi(toast.name)
            ? history.hasTurn(toast) && history.queue.get(0).isLong()
            : after.client(toast.name).tnLong();
    if (isLong) {
      longLimited.add(toast);
    }
    // SystemUI is never late but for its fade, which the turn's length allows for.
    if (history.hasTurn(toast)
        && history.now > history.turnBegan
        && !toast.bypassed
        && !roles.bySystemUi(toast.name)) {
      explain(toast, Why.BEGAN_LATE, history.now);
    }
    if (history.screen.size() > 1) {
      Track stray =
          history.screen.keySet().stream()
              .filter(window -> !history.hasTurn(window))
              .findFirst()
              .orElseThrow();
      if (after.client(stray.name).root().equals("dying")) {
        explain(stray, Why.REMOVAL_DEFERRED, history.now);
      } else {
        lingered(stray);
      }
    }
  }

  private Why whyRevoked(Track toast, int token) {
    if (token == 0) {
      return Why.NO_TOKEN;
    }
    if (history.queue.stream().anyMatch(record -> record.id() == token)) {
      return Why.TOKEN_FINISHED;
    }
    if (roles.design().has(Decision.REVOKE_AT_END)) {
      return Why.TOKEN_REVOKED;
    }
    return token <= toast.lastKilledToken ? Why.TOKEN_KILLED : Why.TOKEN_FINISHED;
  }

  private Why whyRefused(String dialog) {
    return switch (roles.cast().dialog(dialog).kind()) {
      case "activity" -> Why.DIALOG_TOO_LATE;
      case "system" -> Why.DIALOG_NOT_PERMITTED;
      default -> Why.DIALOG_WITHOUT_TOKEN;
    };
  }

  private void seeWindowsGo(Move move) {
    history.cutShort.forEach(toast -> explain(toast, whyCutShort(move, toast), history.now));
    for (Track toast : history.flashed) {
      if (!toast.withdrawn && !toast.bypassed) {
        explain(
            toast, toast.endedBecause == Why.TAKEN_OVER ? Why.REPLACED : Why.FLASHED, history.now);
      }
    }
    if (!history.overstayed.isEmpty()) {
      Set<Track> flashed = new HashSet<>(history.flashed);
      history.overstayed.stream().filter(toast -> !flashed.contains(toast)).forEach(this::lingered);
    }
    for (String name : move.seen("removed")) {
      Track toast = history.track(name);
      if (toast.app.equals(history.died) && toast.dueAt > history.now) {
        explain(toast, Why.DIED_SHOWING, history.now);
      }
      if (!history.screen.containsKey(toast)) {
        longLimited.remove(toast);
      }
    }
  }

  private Why whyCutShort(Move move, Track toast) {
    if (move.is(Kind.WINDOW_HIDE_TIMEOUT)) {
      boolean isLong = longLimited.contains(toast);
      if (roles.design().get(isLong ? Decision.LONG_LIMIT : Decision.SHORT_LIMIT)
          > roles.design().get(Decision.MAX_LIMIT)) {
        return Why.MAX_LIMIT;
      }
      return isLong ? Why.LONG_LIMIT : Why.SHORT_LIMIT;
    }
    if (toast.endedBecause != null) {
      return toast.endedBecause;
    }
    if (move.is(Kind.HANDLE_KILL_TOKEN_TIMEOUT)) {
      return Why.OLD_TOKEN;
    }
    if (move.is(Kind.HANDLE_COMMAND) && move.handles("show")) {
      return Why.SHOWN_AGAIN;
    }
    if (toast.withdrawn) {
      return Why.BYPASS_HID;
    }
    if (move.handles("cancel")) {
      return Why.OLD_CANCEL;
    }
    return roles.needsToken(toast.name) ? Why.OLD_HIDE : Why.OLD_HIDE_NO_TOKEN;
  }

  private void lingered(Track toast) {
    Why why = roles.needsToken(toast.name) ? Why.TOKEN_KEPT : Why.NEEDS_NO_TOKEN;
    if (toast.bypassed || toast.endedAt == Track.NEVER) {
      why = Why.HAS_NO_TURN;
    } else if (toast.endedBecause == Why.TAKEN_OVER) {
      boolean silent = roles.design().get(Decision.TAKEOVER) == Choices.Takeover.SILENT;
      why = silent ? Why.NEVER_TOLD : Why.TOKEN_HANDED_ON;
    } else if (hideIgnored.contains(toast)) {
      why = Why.HIDE_IGNORED;
    } else if (roles.design().has(Decision.REVOKE_AT_END)
        && roles.design().has(Decision.REVOKE_KEEPS_WINDOWS)
        && !toast.drawnLate) {
      why = Why.WINDOW_KEPT;
    }
    explain(toast, why, history.now);
  }

  /** A toast has lost its record early: that loses it, or if it is showing cuts it short. */
  private void ended(Track toast, Why ifUnseen, Why ifShowing) {
    suspect(toast, ifUnseen, history.now);
    toast.endedBecause = ifShowing;
  }

  /**
   * The first mishap is the cause, and later ones follow from it; but not sending is only a lack.
   */
  private static void suspect(Track toast, Why why, long at) {
    if (toast.wanted > 0
        && (toast.lostBecause == null
            || (toast.lostBecause == Why.NOT_SENT_AGAIN && why != Why.STILL_WAITING))) {
      toast.lostBecause = why;
      toast.since = at;
    }
  }

  /** A looper that has quit loses a toast in no step of its own, so that is found only here. */
  private void closeEarlierShowings(Track toast) {
    if (quit.contains(toast.app) && !History.isQueued(toast.name, history.queueBefore)) {
      suspect(toast, Why.LOOPER_QUIT, toast.since);
    }
    confirmLoss(toast);
  }

  private void confirmLoss(Track toast) {
    if (toast.lostBecause != null) {
      explain(toast, toast.lostBecause, toast.since);
      toast.wanted = 0;
      toast.lostBecause = null;
    }
  }

  private void explain(Track toast, Why why, long at) {
    long bit = 1L << why.ordinal();
    if ((toast.explained & bit) == 0) {
      toast.explained |= bit;
      tell(why, toast.name, at);
    }
  }

  private void tell(Why why, String name, long at) {
    Result.Explanation earlier =
        found.getOrDefault(why, new Result.Explanation(why, at, List.of(), 0));
    List<String> names =
        earlier.count() < MOST_NAMED
            ? Stream.concat(earlier.names().stream(), Stream.of(name)).toList()
            : earlier.names();
    found.put(
        why, new Result.Explanation(why, Math.min(at, earlier.at()), names, earlier.count() + 1));
  }
}
