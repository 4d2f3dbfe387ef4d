package org.toastspec.tool.scenario.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.design.Decision;

/** Ties each showing to its outcome, as hOwed and hDisplayed do in spec/History.tla. */
final class Outcomes {
  private static final int NO_TOKEN = 0;
  private static final List<String> REFUSALS =
      List.of(Event.SUPPRESSED, Event.BLOCKED, Event.OVER_CAP);
  private static final List<String> DROPS =
      List.of(Event.OVER_QUOTA, Event.BLOCKED, Event.APP_DIED);

  private final CastRules rules;
  private final History history;
  private final ByToast<Account> accounts = new ByToast<>(toast -> new Account(toast.app()));
  private final Set<Account> open = new HashSet<>();
  private final Set<String> displayed = new HashSet<>();

  /** The token of the SHOW that waits in SystemUI for a fade to end. */
  private @Nullable Integer putOff;

  private boolean joinedDisplayed;

  private static final class Account {
    final String app;

    /**
     * How many showings of each record lack an outcome, oldest first. A scenario may have half a
     * million toasts, so the map is a small immutable one until it needs a second entry.
     */
    Map<Integer, Integer> owed = Map.of();

    int reportsInFlight;
    boolean awaitsReport;

    Account(String app) {
      this.app = app;
    }

    void owe(int id) {
      if (owed.isEmpty()) {
        owed = Map.of(id, 1);
      } else {
        editable().merge(id, 1, Integer::sum);
      }
    }

    boolean settle(int id) {
      boolean wasOwed = owed.containsKey(id);
      if (wasOwed) {
        editable().computeIfPresent(id, (same, count) -> count == 1 ? null : count - 1);
        owed = owed.isEmpty() ? Map.of() : owed;
      }
      return wasOwed;
    }

    private Map<Integer, Integer> editable() {
      owed = owed instanceof LinkedHashMap ? owed : new LinkedHashMap<>(owed);
      return owed;
    }
  }

  Outcomes(CastRules rules, History history) {
    this.rules = rules;
    this.history = history;
  }

  /** Whether the last show() joined a record that had already been on the screen. */
  boolean joinedDisplayed() {
    return joinedDisplayed;
  }

  boolean owesAny() {
    open.removeIf(
        account ->
            history.isDead(account.app) || (account.owed.isEmpty() && !account.awaitsReport));
    return !open.isEmpty();
  }

  void see(PlayedStep step, Probe after) {
    String on = step.action().on();
    if (step.is(Kind.SHOW) || step.is(Kind.BYPASS_SHOW)) {
      ask(step, on);
    }
    int token = step.message() == null ? NO_TOKEN : step.message().token();
    step.seen(Event.ADDED).forEach(toast -> display(toast, token));
    for (String toast : step.seen(Event.REPORTED_FAILED)) {
      report(toast, step.is(Kind.HANDLE_COMMAND) && putOff != null ? putOff : token);
    }
    for (String toast : step.seen(Event.ON_TOAST_FAILED)) {
      Account account = accountOf(toast);
      account.reportsInFlight--;
      account.awaitsReport &= account.reportsInFlight > 0;
    }
    if (history.queueChanged()) {
      reportDrops(step);
      displayed.removeIf(toast -> !History.isQueued(toast, history.queue()));
    }
    if (step.is(Kind.CANCEL) || step.is(Kind.BYPASS_HIDE)) {
      accountOf(on).owed = Map.of();
      accountOf(on).awaitsReport = false;
      displayed.remove(on);
    }
    if (step.is(Kind.HANDLE_COMMAND) || step.is(Kind.ON_ANIMATION_END)) {
      putOff = after.systemUi().waiting().stream().map(State.Order::token).findFirst().orElse(null);
    }
  }

  private void ask(PlayedStep step, String toast) {
    Account account = accountOf(toast);
    boolean refused = REFUSALS.stream().anyMatch(why -> step.saw(why, account.app));
    int id = refused ? NO_TOKEN : recordOf(toast);
    boolean joins = !refused && History.isQueued(toast, history.queueBefore());
    joinedDisplayed = joins && displayed.contains(toast);
    if (!joinedDisplayed && !(joins && account.owed.containsKey(id))) {
      account.owe(id);
      open.add(account);
    }
    if (id == NO_TOKEN && step.is(Kind.SHOW)) {
      report(toast, id);
    }
  }

  /** A window with no token cannot say whose it is, and goes to the oldest showing. */
  private void display(String toast, int token) {
    Account account = accountOf(toast);
    account.settle(
        token != NO_TOKEN || account.owed.isEmpty()
            ? token
            : account.owed.keySet().iterator().next());
    int id = recordOf(toast);
    if (id != NO_TOKEN && (token == NO_TOKEN || token == id)) {
      displayed.add(toast);
    }
  }

  private void reportDrops(PlayedStep step) {
    if (step.events().stream().anyMatch(event -> DROPS.contains(event.what()))) {
      history.queueBefore().stream()
          .skip(1)
          .filter(record -> !history.queue().contains(record))
          .forEach(record -> report(record.toast(), record.id()));
    }
  }

  private void report(String toast, int id) {
    if (rules.design().has(Decision.REPORT_FAILURE)) {
      Account account = accountOf(toast);
      account.reportsInFlight++;
      account.awaitsReport |= account.settle(id);
    }
  }

  private int recordOf(String toast) {
    return history.queue().stream()
        .filter(record -> record.toast().equals(toast))
        .mapToInt(State.Queued::id)
        .findFirst()
        .orElse(NO_TOKEN);
  }

  private Account accountOf(String toast) {
    return accounts.of(history.toast(toast));
  }
}
