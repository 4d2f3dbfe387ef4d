package org.toastspec.conformance.scenario.print;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.backend.LogLine;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.report.TraceReport;
import org.toastspec.conformance.scenario.Statement;
import org.toastspec.conformance.scenario.play.Move;
import org.toastspec.conformance.scenario.play.Onlooker;

/**
 * One line of a scenario's timeline.
 *
 * @param step the spec's action, or the statement if it is none
 * @param text what happened, in words
 */
record Entry(
    long at, String party, String step, String text, List<Event> events, List<LogLine> log) {
  private static final String NMS = "NMS";

  /** Left out of the words: each goes with another event that says as much. */
  private static final Set<String> ECHOES = Set.of("announced", "reportedShown");

  /** An onlooker that hands on each line of the timeline. The passing of time has none. */
  static Onlooker feed(Cast cast, Consumer<Entry> reader) {
    return new Onlooker() {
      @Override
      public void moved(Move move, Probe after) {
        if (move.action().name() != Action.Kind.ELAPSE) {
          reader.accept(of(move, cast, List.of()));
        }
      }

      @Override
      public void passed(long at, Statement statement, @Nullable String skipped) {
        reader.accept(of(at, statement, cast, skipped));
      }
    };
  }

  static Entry of(long at, Statement statement, Cast cast, @Nullable String skipped) {
    String app = statement.app(cast);
    String text = skipped == null ? words(statement) : "'" + statement + "' is skipped: " + skipped;
    List<Event> events = skipped == null ? List.of() : List.of(new Event("skipped", app));
    return new Entry(at, app, statement.toString(), text, events, List.of());
  }

  /** A step's line, with what it changed in the system's books. */
  static Entry of(Move move, Cast cast, List<String> changes) {
    StringBuilder text = new StringBuilder(words(move));
    changes.forEach(change -> text.append("; ").append(change));
    for (Event event : move.events()) {
      if (!ECHOES.contains(event.what())) {
        text.append("; ").append(TraceReport.describe(event));
      }
    }
    return new Entry(
        move.at(),
        party(move.action(), cast),
        move.action().toString(),
        text.toString(),
        move.events(),
        move.log());
  }

  private static String party(Action action, Cast cast) {
    return switch (action.name()) {
      case SHOW, CANCEL, SET_DURATION, BYPASS_SHOW, BYPASS_HIDE -> cast.toast(action.on()).app();
      case SHOW_DIALOG, DISMISS_DIALOG -> cast.dialog(action.on()).app();
      case EXCEED_QUOTA, RESTORE_QUOTA, HANDLE_TIMEOUT, HANDLE_KILL_TOKEN_TIMEOUT -> NMS;
      case WINDOW_HIDE_TIMEOUT -> "WMS";
      case DELIVER -> "Binder";
      case HANDLE_COMMAND, ON_ANIMATION_END -> "SystemUI";
      default -> action.on();
    };
  }

  private static String words(Move move) {
    String on = move.action().on();
    State.Call call = move.message();
    if (move.action().name() == Action.Kind.ON_ANIMATION_END) {
      return "the fade of "
          + on
          + " ends"
          + (call == null ? "" : "; handles SHOW for " + call.toast());
    }
    if (call != null) {
      String message = call.what().toUpperCase(Locale.ROOT) + " for " + call.toast();
      return move.action().name() == Action.Kind.DELIVER
          ? message + " reaches the app"
          : "handles " + message;
    }
    return switch (move.action().name()) {
      case SHOW, SHOW_DIALOG -> on + ".show()";
      case CANCEL -> on + ".cancel()";
      case DISMISS_DIALOG -> on + ".dismiss()";
      case SET_DURATION ->
          on + ".setDuration(LENGTH_" + (move.action().n() == 1 ? "LONG)" : "SHORT)");
      case BYPASS_SHOW -> "tells " + on + " to show, with no turn and no token";
      case BYPASS_HIDE -> "tells " + on + " to hide";
      case KILL -> "dies";
      case LOSE_FOCUS -> "goes to the background";
      case GAIN_FOCUS -> "comes to the foreground";
      case FINISH_ACTIVITY -> "its activity finishes";
      case QUIT -> "its looper quits";
      case EXCEED_QUOTA -> on + " has used up its quota";
      case RESTORE_QUOTA -> on + " is within its quota again";
      case HANDLE_TIMEOUT -> "the timeout of " + on + " (record " + move.action().n() + ") fires";
      case HANDLE_KILL_TOKEN_TIMEOUT ->
          "the kill timer of " + on + " (token " + move.action().n() + ") fires";
      case WINDOW_HIDE_TIMEOUT -> "its limit on the window of " + on + " runs out";
      default -> move.action().toString();
    };
  }

  private static String words(Statement statement) {
    return switch (statement.verb()) {
      case BLOCK -> "its main thread is busy";
      case UNBLOCK -> "its main thread is free again";
      case HOLD -> "calls to it stay in transit";
      default -> "calls to it arrive again";
    };
  }
}
