package org.toastspec.conformance.scenario.play;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action.Kind;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.State;
import org.toastspec.design.Decision;

/** Judges one run by the spec's properties, a step at a time. */
final class Judge {
  private final Roles roles;
  private final History history;
  private final Set<Property> broken = EnumSet.noneOf(Property.class);

  /** Only a toast that was shown since things were last quiet can have leaked a view since. */
  private final List<String> shownLately = new ArrayList<>();

  private Set<String> needed = Set.of();

  Judge(Roles roles, History history) {
    this.roles = roles;
    this.history = history;
  }

  /** Judges a step that the history has just taken in. */
  void see(Move move, Probe after) {
    if (move.is(Kind.ELAPSE)) {
      return;
    }
    judgeStep(move);
    judgeWindows(move, after);
    if (history.queueChanged) {
      judgeQueue();
    }
    require(Property.KEPT_ALIVE_WHILE_QUEUED, after.important().equals(needed));
    if (move.is(Kind.SHOW) || move.is(Kind.BYPASS_SHOW)) {
      shownLately.add(move.action().on());
    }
    if (history.queue.isEmpty() && after.isIdle()) {
      judgeQuiet(after);
    }
  }

  /** What was broken, given whether the last state lasts for ever. */
  Set<Property> finish(boolean forever) {
    require(Property.QUEUE_DRAINS, !forever || history.queue.isEmpty());
    require(Property.EVENTUALLY_HIDDEN, !forever || history.screen.isEmpty());
    for (Track window : history.screen.keySet()) {
      require(
          Property.BOUNDED_ON_SCREEN,
          forever ? history.hasTurn(window) : !history.isOverdue(window));
    }
    return broken;
  }

  private void judgeStep(Move move) {
    for (String toast : move.seen("badToken")) {
      String app = roles.owner(toast);
      require(
          Property.NO_SILENT_BAD_TOKEN,
          move.saw("logged", app)
              || move.saw("reportedFailed", toast)
              || (!roles.bySystemUi(toast) && move.saw("BadTokenException", app)));
    }
    // No record that waits has a timer: only the first is armed, and it never goes back to wait.
    for (String toast : move.seen("armed")) {
      require(Property.FIFO_ORDER, history.hasTurn(history.track(toast)));
    }
    for (String toast : move.seen("reportedShown")) {
      require(Property.SHOWN_MEANS_VISIBLE, move.saw("added", toast));
    }
    require(Property.NO_CRASH, !move.is(Kind.DISPATCH_MESSAGE) || history.died == null);
    require(
        Property.TOAST_OUTLIVES_ACTIVITY,
        !move.is(Kind.FINISH_ACTIVITY) || move.seen("removed").isEmpty());
  }

  private void judgeWindows(Move move, Probe after) {
    require(Property.AT_MOST_ONE_SHOWING, history.screen.size() <= 1);
    require(Property.NEVER_CUT_SHORT, history.cutShort.isEmpty());
    require(Property.BOUNDED_ON_SCREEN, history.overstayed.isEmpty());
    if (history.died != null) {
      for (Track window : history.screen.keySet()) {
        require(
            Property.TOAST_DIES_WITH_PROCESS,
            roles.bySystemUi(window.name) || !history.isDead(window.app));
      }
    }
    if (history.died != null || move.is(Kind.SHOW_DIALOG) || move.is(Kind.FINISH_ACTIVITY)) {
      for (String name : after.dialogs()) {
        Cast.DialogSpec dialog = roles.cast().dialog(name);
        Cast.AppSpec app = roles.cast().app(dialog.app());
        State.Life life = after.life(dialog.app());
        boolean hasPermit =
            (dialog.kind().equals("activity") && life.activity())
                || (dialog.kind().equals("system") && (app.overlay() || app.system()));
        require(Property.DIALOG_NEEDS_PERMIT, hasPermit && life.alive());
      }
    }
  }

  private void judgeQueue() {
    boolean systemFirst = roles.design().has(Decision.SYSTEM_FIRST);
    Map<String, Integer> held = new HashMap<>();
    needed = new HashSet<>();
    int wasFirst = history.queueBefore.isEmpty() ? 0 : history.queueBefore.get(0).id();
    int newest = 0;
    int newestOfApps = 0;
    for (State.Queued record : history.queue) {
      String app = roles.owner(record.toast());
      // With system priority, an app's record may stand behind newer ones of the system's.
      boolean mayBePassed = systemFirst && !roles.cast().app(app).system();
      require(Property.FIFO_ORDER, record.id() > (mayBePassed ? newestOfApps : newest));
      require(Property.FIFO_ORDER, newest == 0 || record.id() != wasFirst);
      newest = Math.max(newest, record.id());
      newestOfApps = mayBePassed ? record.id() : newestOfApps;
      held.merge(app, 1, Integer::sum);
      if (roles.needsProcess(record.toast())) {
        needed.add(app);
      }
    }
    held.forEach(
        (app, count) ->
            require(Property.QUEUE_BOUNDED, !roles.isCapped(app) || count <= roles.cap(app)));
  }

  private void judgeQuiet(Probe after) {
    require(Property.NO_LOST_TOAST, !history.owesAny());
    // Leaked tokens pile up, so they are not read again.
    require(
        Property.NO_TOKEN_LEAK,
        broken.contains(Property.NO_TOKEN_LEAK) || after.tokens().isEmpty());
    for (String toast : shownLately) {
      State.Client client = after.client(toast);
      require(Property.NO_VIEW_LEAK, !client.view() && client.root().equals("none"));
    }
    shownLately.clear();
  }

  private void require(Property property, boolean holds) {
    if (!holds) {
      broken.add(property);
    }
  }
}
