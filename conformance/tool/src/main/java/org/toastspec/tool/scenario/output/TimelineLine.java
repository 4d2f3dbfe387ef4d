package org.toastspec.tool.scenario.output;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.internal.device.LogLine;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.trace.TraceReport;
import org.toastspec.tool.scenario.parse.Statement;
import org.toastspec.tool.scenario.run.PlayedStep;
import org.toastspec.tool.scenario.run.StepListener;

/**
 * One line of a scenario's timeline.
 *
 * @param step the spec's action, or the statement if it is none
 * @param text what happened, in words
 */
record TimelineLine(
    long at, String party, String step, String text, List<Event> events, List<LogLine> log) {
  private static final String NMS = "NMS";

  /** Left out of the words: each goes with another event that says as much. */
  private static final Set<String> ECHOES = Set.of(Event.ANNOUNCED, Event.REPORTED_SHOWN);

  /**
   * A listener that hands on each line of the timeline. The passing of time has none.
   *
   * @param changes what a step has changed in the system's books, given the state after it
   */
  static StepListener feed(
      Cast cast, Function<Probe, List<String>> changes, Consumer<TimelineLine> reader) {
    return new StepListener() {
      @Override
      public void moved(PlayedStep step, Probe after) {
        if (step.action().name() != Action.Kind.ELAPSE) {
          reader.accept(of(step, cast, changes.apply(after)));
        }
      }

      @Override
      public void passed(long at, Statement statement, @Nullable Skip skipped) {
        reader.accept(of(at, statement, cast, skipped));
      }

      @Override
      public void reads(long at, String toast, String words) {
        reader.accept(reading(at, toast, words));
      }
    };
  }

  private static TimelineLine reading(long at, String toast, String words) {
    return new TimelineLine(
        at, "Screen", "reads " + toast, toast + " says \"" + words + '"', List.of(), List.of());
  }

  private static TimelineLine of(
      long at, Statement statement, Cast cast, StepListener.@Nullable Skip skipped) {
    String app = statement.on().isEmpty() ? "SystemUI" : statement.app(cast);
    String text =
        skipped == null ? words(statement) : "'" + statement + "' is skipped: " + skipped.reason();
    List<Event> events = skipped == null ? List.of() : List.of(new Event("skipped", app));
    return new TimelineLine(at, app, statement.toString(), text, events, List.of());
  }

  private static TimelineLine of(PlayedStep step, Cast cast, List<String> changes) {
    StringBuilder text = new StringBuilder(TraceReport.describe(step.action(), step.message()));
    changes.forEach(change -> text.append("; ").append(change));
    for (Event event : step.events()) {
      if (!ECHOES.contains(event.what())) {
        text.append("; ").append(TraceReport.describe(event));
      }
    }
    return new TimelineLine(
        step.at(),
        party(step.action(), cast),
        step.action().toString(),
        text.toString(),
        step.events(),
        step.log());
  }

  private static String party(Action action, Cast cast) {
    return switch (action.name()) {
      case EXCEED_QUOTA, RESTORE_QUOTA, HANDLE_TIMEOUT, HANDLE_KILL_TOKEN_TIMEOUT -> NMS;
      case WINDOW_HIDE_TIMEOUT -> "WMS";
      case DELIVER -> "Binder";
      case SET_ACCESSIBILITY_TIMEOUT -> "User";
      case HANDLE_COMMAND, ON_ANIMATION_END -> "SystemUI";
      default -> cast.appOf(action.name().subject(), action.on());
    };
  }

  private static String words(Statement statement) {
    return switch (statement.verb()) {
      case TASK -> "its main thread begins a task";
      case END_TASK -> "the task ends";
      case SET_TEXT -> statement.on() + ".setText(\"" + statement.words() + "\")";
      case MAKE_WITHOUT_LOOPER -> "makes " + statement.on() + " on a thread with no looper";
      case SET_MESSAGE_VIEW -> "gives " + statement.on() + " a view with android.R.id.message";
      case BLOCK, BLOCK_SYSTEM_UI -> "its main thread is busy";
      case UNBLOCK, UNBLOCK_SYSTEM_UI -> "its main thread is free again";
      case HOLD -> "calls to it stay in transit";
      default -> "calls to it arrive again";
    };
  }
}
