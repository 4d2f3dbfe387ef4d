package org.toastspec.tool.scenario.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.parse.Statement;
import org.toastspec.tool.scenario.parse.Verb;

/** Gathers a {@link Result} as a scenario plays. */
final class ResultBuilder implements StepListener {
  private static final Set<Action.Kind> MOVES_DIALOGS =
      EnumSet.of(Action.Kind.SHOW_DIALOG, Action.Kind.DISMISS_DIALOG, Action.Kind.FINISH_ACTIVITY);

  private final Cast cast;
  private final Map<String, Result.Skipped> ofTheDead = new LinkedHashMap<>();
  private final History history;
  private final PropertyMonitor monitor;
  private final CauseFinder causes;
  private final WordsSeen words = new WordsSeen();
  private final Spans toasts = new Spans();
  private final Spans dialogs = new Spans();
  private final Map<String, Long> dialogsSince = new HashMap<>();
  private final List<Result.Crash> crashes = new ArrayList<>();

  ResultBuilder(Design design, Cast cast) {
    this.cast = cast;
    CastRules rules = new CastRules(design, cast);
    history = new History(rules);
    monitor = new PropertyMonitor(rules, history);
    causes = new CauseFinder(rules, history);
  }

  @Override
  public void moved(PlayedStep step, Probe after) {
    history.remember(step, after);
    monitor.see(step, after);
    causes.see(step, after);
    words.see(step);
    for (History.Departure gone : history.departures()) {
      toasts.add(new Result.Span(gone.toast().name(), gone.came(), step.at()));
    }
    step.crash()
        .ifPresent(
            crash ->
                crashes.add(new Result.Crash(crash.who(), step.at(), crash.what(), step.thrown())));
    if (history.died() != null || MOVES_DIALOGS.contains(step.action().name())) {
      followDialogs(after.dialogs(), step.at());
    }
  }

  @Override
  public void passed(long at, Statement statement, @Nullable Skip skipped) {
    causes.passed(statement);
    if (statement.verb() == Verb.SET_TEXT && skipped == null) {
      words.sets(statement.on(), statement.words());
    }
    if (skipped != null && skipped.isAppDead()) {
      Result.Skipped first = new Result.Skipped(statement.app(cast), statement, 1);
      ofTheDead.merge(
          first.app(),
          first,
          (old, unused) -> new Result.Skipped(old.app(), old.first(), old.count() + 1));
    }
  }

  @Override
  public void reads(long at, String toast, String text) {
    words.reads(toast, text);
  }

  private void followDialogs(Set<String> showing, long at) {
    dialogsSince.forEach(
        (dialog, since) -> {
          if (!showing.contains(dialog)) {
            dialogs.add(new Result.Span(dialog, since, at));
          }
        });
    dialogsSince.keySet().retainAll(showing);
    showing.forEach(dialog -> dialogsSince.putIfAbsent(dialog, at));
  }

  /** The steps up to the one that broke a property; all of them if only the end did. */
  int stepsToBreak(Property property) {
    return monitor.stepsToBreak(property);
  }

  Result finish() {
    history
        .screen()
        .forEach(
            (toast, since) ->
                toasts.add(new Result.Span(toast.name(), since, Result.Span.FOR_EVER)));
    followDialogs(Set.of(), Result.Span.FOR_EVER);
    Map<String, Long> instants = new LinkedHashMap<>(toasts.instants());
    instants.putAll(dialogs.instants());
    return new Result(
        toasts.finish(),
        dialogs.finish(),
        instants,
        crashes,
        monitor.finish(true),
        monitor.momentary(),
        causes.finish(),
        List.copyOf(ofTheDead.values()),
        words.finish());
  }
}
