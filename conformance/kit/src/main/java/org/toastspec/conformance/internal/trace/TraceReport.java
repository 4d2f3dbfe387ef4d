package org.toastspec.conformance.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.conformance.internal.support.Table;

/** A trace in words. */
public final class TraceReport {

  private TraceReport() {}

  /** One numbered line for each step. */
  public static String story(Trace trace) {
    Table table = new Table(0);
    int number = 0;
    for (ToldStep step : ToldStep.of(trace)) {
      table.add("  " + ++number, step.action().toString(), step.words());
    }
    return table + (trace.loop() == null ? "" : "  ... " + ending(trace) + "\n");
  }

  /** What follows the last step of a trace without end; otherwise empty. */
  public static String ending(Trace trace) {
    if (trace.loop() == null) {
      return "";
    }
    return trace.loop() == trace.steps().size() - 1
        ? "and nothing more happens, for ever"
        : "and so on for ever, from step " + trace.loop();
  }

  /** What a step did to the queue and the tokens, which no event tells. */
  public static List<String> changes(
      List<State.Queued> before, List<State.Queued> after, Set<Integer> tokens, Set<Integer> left) {
    List<String> changes = new ArrayList<>();
    Map<Integer, String> gone = new TreeMap<>();
    before.forEach(record -> gone.put(record.id(), record.toast()));
    for (State.Queued record : after) {
      String holder = gone.remove(record.id());
      if (!record.toast().equals(holder)) {
        changes.add(
            record.toast()
                + (holder == null
                    ? " is queued as record " + record.id()
                    : " takes record " + record.id() + " from " + holder));
      }
    }
    changes.addAll(0, gone.keySet().stream().map(id -> "record " + id + " ends").toList());
    tokens.stream()
        .filter(token -> !left.contains(token))
        .sorted()
        .forEach(token -> changes.add("token " + token + " is revoked"));
    return changes;
  }

  /** An event in words. */
  public static String describe(Event event) {
    String who = event.who();
    return switch (event.what()) {
      case Event.ARMED -> "NMS says show to " + who + " and arms its timeout";
      case Event.ADDED -> who + " appears";
      case Event.REMOVED -> who + " leaves the screen";
      case Event.BAD_TOKEN -> "WMS refuses " + who + ": its token is not valid";
      case Event.SECOND_WINDOW -> "WMS refuses " + who + ": its app has no focus and one window";
      case Event.LOGGED -> "the refusal is logged for " + who;
      case Event.REPORTED_SHOWN -> who + " is reported as shown";
      case Event.REPORTED_FAILED -> who + " is reported as failed";
      case Event.ON_TOAST_SHOWN, Event.ON_TOAST_HIDDEN, Event.ON_TOAST_FAILED ->
          event.what() + "() runs for " + who;
      case Event.SUPPRESSED -> "NMS suppresses the toast of " + who;
      case Event.BLOCKED -> "NMS blocks the custom toast of " + who + ", in the background";
      case Event.OVER_CAP -> "NMS refuses: " + who + " is at its cap";
      case Event.OVER_QUOTA -> "NMS drops a record: " + who + " is over its quota";
      case Event.APP_DIED -> "NMS drops a record: " + who + " is dead";
      case Event.CHARGED -> "the showing counts against the quota of " + who;
      default -> event.isCrash() ? who + " crashes with " + event.what() : event.toString();
    };
  }

  /** An action in words, as said of the party that takes it, given the message that it takes. */
  public static String describe(Action action, State.@Nullable Call message) {
    String on = action.on();
    String taken =
        message == null ? "" : message.what().toUpperCase(Locale.ROOT) + " for " + message.toast();
    return switch (action.name()) {
      case SHOW, SHOW_DIALOG -> on + ".show()";
      case CANCEL -> on + ".cancel()";
      case DISMISS_DIALOG -> on + ".dismiss()";
      case SET_DURATION -> on + ".setDuration(" + (action.n() == 1 ? "LONG)" : "SHORT)");
      case BYPASS_SHOW -> "tells " + on + " to show, with no turn and no token";
      case BYPASS_HIDE -> "tells " + on + " to hide";
      case ADD_OWN_WINDOW -> "adds the window " + on + " by itself, with no token";
      case REMOVE_OWN_WINDOW -> "removes the window " + on;
      case SET_ACCESSIBILITY_TIMEOUT ->
          "the time to take action is set to " + Progress.count(action.n()) + " ms";
      case KILL -> "dies";
      case LOSE_FOCUS -> "goes to the background";
      case GAIN_FOCUS -> "comes to the foreground";
      case FINISH_ACTIVITY -> "its activity finishes";
      case QUIT -> "its looper quits";
      case EXCEED_QUOTA -> on + " has used up its quota";
      case RESTORE_QUOTA -> on + " is within its quota again";
      case ELAPSE -> Progress.count(action.n()) + " ms pass";
      case DELIVER -> taken + " reaches the app";
      case DISPATCH_MESSAGE, HANDLE_COMMAND -> "handles " + taken;
      case HANDLE_TIMEOUT -> "the timeout of " + on + " (record " + action.n() + ") fires";
      case FIRE_TIMEOUT -> "the timeout of " + on + " fires, and waits for the lock";
      case HANDLE_FIRED_TIMEOUT -> "the timeout of record " + action.n() + " gets the lock";
      case HANDLE_KILL_TOKEN_TIMEOUT -> "the kill timer of token " + action.n() + " fires";
      case WINDOW_HIDE_TIMEOUT -> "the limit on the window of " + on + " runs out";
      case ON_ANIMATION_END ->
          "the fade of " + on + " ends" + (message == null ? "" : "; handles " + taken);
      case INIT -> "starts";
    };
  }
}
