package org.toastspec.tool.scenario.run;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.design.Choices;
import org.toastspec.design.Decision;
import org.toastspec.tool.scenario.run.History.Departure;
import org.toastspec.tool.scenario.run.History.ToastHistory;

/** Finds why a window left the screen too soon, or stayed too long. */
final class WindowCauses {
  private final CastRules rules;
  private final History history;
  private final Clues clues;
  private final Waits waits;
  private final Explanations found;

  WindowCauses(CastRules rules, History history, Clues clues, Waits waits, Explanations found) {
    this.rules = rules;
    this.history = history;
    this.clues = clues;
    this.waits = waits;
    this.found = found;
  }

  void seeOverlap(Probe after) {
    if (history.screen().size() > 1) {
      ToastHistory stray =
          history.screen().keySet().stream()
              .filter(window -> !history.hasTurn(window))
              .findFirst()
              .orElseThrow();
      if (after.client(stray.name()).root().equals(State.Client.DYING)) {
        found.explain(stray, FailureCause.REMOVAL_DEFERRED, history.now());
      } else {
        lingered(stray);
      }
    }
  }

  void seeWindowsGo(PlayedStep step) {
    List<Departure> departures = history.departures();
    for (Departure gone : departures) {
      if (gone.isCutShort()) {
        found.explain(gone.toast(), whyCutShort(step, gone.toast()), history.now());
      }
    }
    for (Departure gone : departures) {
      Clues.Notes noted = clues.of(gone.toast());
      if (gone.isFlash() && !noted.withdrawn && !noted.bypassed) {
        boolean replaced = noted.endedBecause == FailureCause.TAKEN_OVER;
        found.explain(
            gone.toast(),
            replaced ? FailureCause.REPLACED : FailureCause.FLASHED,
            noted.drawnBy,
            history.now());
      }
    }
    if (!history.overstayed().isEmpty()) {
      Set<ToastHistory> flashed =
          departures.stream()
              .filter(Departure::isFlash)
              .map(Departure::toast)
              .collect(Collectors.toSet());
      history.overstayed().stream()
          .filter(toast -> !flashed.contains(toast))
          .forEach(this::lingered);
    }
    departures.forEach(gone -> seeDashedHope(step, gone));
  }

  private void seeDashedHope(PlayedStep step, Departure gone) {
    ToastHistory toast = gone.toast();
    Clues.Notes noted = clues.of(toast);
    boolean isBack = history.screen().containsKey(toast);
    if (toast.app().equals(history.died()) && toast.dueAt() > history.now()) {
      found.explain(toast, FailureCause.DIED_SHOWING, history.now());
    } else if (noted.hopedUntil > history.now()
        && !noted.withdrawn
        && !history.isDead(toast.app())
        && !gone.isCutShort()
        && !isBack) {
      boolean ignored = !rules.design().has(Decision.RESHOW);
      found.explain(
          toast, ignored ? FailureCause.NOT_EXTENDED : whyCutShort(step, toast), history.now());
    }
    noted.longLimited &= isBack;
  }

  private FailureCause whyCutShort(PlayedStep step, ToastHistory toast) {
    Clues.Notes noted = clues.of(toast);
    if (step.is(Kind.WINDOW_HIDE_TIMEOUT)) {
      boolean isLong = noted.longLimited;
      if (rules.design().get(isLong ? Decision.LONG_LIMIT : Decision.SHORT_LIMIT)
          > rules.design().get(Decision.MAX_LIMIT)) {
        return FailureCause.MAX_LIMIT;
      }
      return isLong ? FailureCause.LONG_LIMIT : FailureCause.SHORT_LIMIT;
    }
    if (noted.endedBecause != null) {
      return noted.endedBecause;
    }
    if (step.is(Kind.HANDLE_KILL_TOKEN_TIMEOUT)) {
      return FailureCause.OLD_TOKEN;
    }
    if (step.is(Kind.HANDLE_COMMAND) && step.handles(State.Call.SHOW)) {
      return FailureCause.SHOWN_AGAIN;
    }
    if (noted.withdrawn) {
      return FailureCause.BYPASS_HID;
    }
    if (step.handles(State.Call.CANCEL)) {
      return FailureCause.OLD_CANCEL;
    }
    return rules.needsToken(toast.name()) ? FailureCause.OLD_HIDE : FailureCause.OLD_HIDE_NO_TOKEN;
  }

  void lingered(ToastHistory toast) {
    Clues.Notes noted = clues.of(toast);
    FailureCause why =
        rules.needsToken(toast.name()) ? FailureCause.TOKEN_KEPT : FailureCause.NEEDS_NO_TOKEN;
    if (noted.bypassed || !toast.hasEndedATurn()) {
      why = FailureCause.HAS_NO_TURN;
    } else if (noted.endedBecause == FailureCause.TAKEN_OVER) {
      boolean silent = rules.design().get(Decision.TAKEOVER) == Choices.Takeover.SILENT;
      why = silent ? FailureCause.NEVER_TOLD : FailureCause.TOKEN_HANDED_ON;
    } else if (noted.hideIgnored) {
      why = FailureCause.HIDE_IGNORED;
    } else if (rules.design().has(Decision.REVOKE_AT_END)
        && rules.design().has(Decision.REVOKE_KEEPS_WINDOWS)
        && !noted.drawnLate) {
      why = FailureCause.WINDOW_KEPT;
    }
    found.explain(toast, why, waits.ofWaitingHide(toast.name()), history.now());
  }
}
