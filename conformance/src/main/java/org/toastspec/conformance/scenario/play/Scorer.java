package org.toastspec.conformance.scenario.play;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.scenario.Statement;

/** Gathers a {@link Result} as a scenario plays. */
final class Scorer implements Onlooker {
  private static final Set<Action.Kind> MOVES_DIALOGS =
      EnumSet.of(Action.Kind.SHOW_DIALOG, Action.Kind.DISMISS_DIALOG, Action.Kind.FINISH_ACTIVITY);

  private final Onlooker other;
  private final History history;
  private final Judge judge;
  private final Explainer explainer;
  private final Spans toasts = new Spans();
  private final Spans dialogs = new Spans();
  private final List<Result.Crash> crashes = new ArrayList<>();

  Scorer(Roles roles, Onlooker other) {
    this.other = other;
    history = new History(roles);
    judge = new Judge(roles, history);
    explainer = new Explainer(roles, history);
  }

  @Override
  public void moved(Move move, Probe after) {
    history.remember(move, after);
    judge.see(move, after);
    explainer.see(move, after);
    // Within one step a window may go and come back, but never come and go.
    move.seen("removed").forEach(toast -> toasts.end(toast, move.at()));
    move.seen("added").forEach(toast -> toasts.begin(toast, move.at()));
    move.crash()
        .ifPresent(crash -> crashes.add(new Result.Crash(crash.who(), move.at(), crash.what())));
    if (history.died != null || MOVES_DIALOGS.contains(move.action().name())) {
      followDialogs(after.dialogs(), move.at());
    }
    other.moved(move, after);
  }

  @Override
  public void passed(long at, Statement statement, @Nullable String skipped) {
    explainer.skipped(statement);
    other.passed(at, statement, skipped);
  }

  private void followDialogs(Set<String> showing, long at) {
    for (String dialog : List.copyOf(dialogs.showing())) {
      if (!showing.contains(dialog)) {
        dialogs.end(dialog, at);
      }
    }
    for (String dialog : showing) {
      if (!dialogs.showing().contains(dialog)) {
        dialogs.begin(dialog, at);
      }
    }
  }

  Result finish() {
    return new Result(
        toasts.finish(), dialogs.finish(), crashes, judge.finish(true), explainer.finish());
  }
}
