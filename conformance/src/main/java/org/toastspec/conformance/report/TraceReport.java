package org.toastspec.conformance.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.trace.Step;
import org.toastspec.conformance.trace.Trace;

/** A trace in words. */
public final class TraceReport {
  private static final Map<String, String> EVENTS =
      Map.ofEntries(
          Map.entry("armed", "NMS says show to %s and arms its timeout"),
          Map.entry("added", "%s appears"),
          Map.entry("removed", "%s leaves the screen"),
          Map.entry("badToken", "WMS refuses %s: its token is not valid"),
          Map.entry("secondWindow", "WMS refuses %s: its app has no focus and one window already"),
          Map.entry("logged", "the refusal is logged for %s"),
          Map.entry("reportedShown", "%s is reported as shown"),
          Map.entry("reportedFailed", "%s is reported as failed"),
          Map.entry("onToastShown", "onToastShown() runs for %s"),
          Map.entry("onToastHidden", "onToastHidden() runs for %s"),
          Map.entry("onToastFailed", "onToastFailed() runs for %s"),
          Map.entry("suppressed", "NMS suppresses the toast of %s"),
          Map.entry("blocked", "NMS blocks the custom toast of %s, which is in the background"),
          Map.entry("overCap", "NMS refuses: %s is at its cap"),
          Map.entry("overQuota", "NMS drops a record: %s is over its quota"),
          Map.entry("appDied", "NMS drops a record: %s is dead"),
          Map.entry("charged", "the showing counts against the quota of %s"),
          Map.entry("BadTokenException", "%s crashes with BadTokenException"),
          Map.entry("IllegalStateException", "%s crashes with IllegalStateException"));

  /** The order in which things happen within one step. */
  private static final List<String> ORDER =
      List.of(
          "removed",
          "badToken",
          "secondWindow",
          "logged",
          "appDied",
          "overQuota",
          "blocked",
          "added",
          "armed");

  private TraceReport() {}

  /** One numbered line for each step. */
  public static String story(Trace trace) {
    Table table = new Table(0);
    for (int i = 1; i < trace.steps().size(); i++) {
      table.add(
          "  " + i,
          trace.steps().get(i).action().toString(),
          explain(trace.steps().get(i - 1).state(), trace.steps().get(i)));
    }
    String ending =
        trace.loop() == null
            ? ""
            : trace.loop() == trace.steps().size() - 1
                ? "  ... and nothing more happens, for ever\n"
                : "  ... and so on for ever, from step " + trace.loop() + "\n";
    return table + ending;
  }

  /** What happened in a step, given the state before it. */
  public static String explain(State before, Step step) {
    List<String> parts = new ArrayList<>(cause(before, step.action()).stream().toList());
    State after = step.state();
    before.queue().stream()
        .filter(old -> after.queue().stream().noneMatch(now -> now.id() == old.id()))
        .forEach(old -> parts.add("record " + old.id() + " (" + old.toast() + ") ends"));
    for (State.Queued now : after.queue()) {
      Optional<State.Queued> old =
          before.queue().stream().filter(candidate -> candidate.id() == now.id()).findFirst();
      if (old.isEmpty() || !old.get().toast().equals(now.toast())) {
        parts.add(
            now.toast()
                + (old.isEmpty() ? " is queued as record " : " takes over record ")
                + now.id());
      }
    }
    before.tokens().stream()
        .filter(token -> !after.tokens().contains(token))
        .sorted()
        .forEach(token -> parts.add("token " + token + " is revoked"));
    if (!after.systemUi().waiting().equals(before.systemUi().waiting())) {
      after
          .systemUi()
          .waiting()
          .forEach(
              show ->
                  parts.add(show.toast() + " waits for the fade of " + after.systemUi().fading()));
    }
    step.events().stream()
        .filter(event -> !event.what().equals("announced"))
        .sorted(
            Comparator.<Event>comparingInt(
                    event ->
                        ORDER.contains(event.what()) ? ORDER.indexOf(event.what()) : ORDER.size())
                .thenComparing(Event::toString))
        .forEach(event -> parts.add(describe(event)));
    return String.join("; ", parts);
  }

  /** An event in words. */
  public static String describe(Event event) {
    return EVENTS.getOrDefault(event.what(), event.what() + "(%s)").replace("%s", event.who());
  }

  private static Optional<String> cause(State before, Action action) {
    return switch (action.name()) {
      case DELIVER ->
          first(before.transit().get(action.on()))
              .map(call -> upper(call.what()) + " reaches the looper's queue");
      case DISPATCH_MESSAGE ->
          first(before.looper().get(action.on()))
              .map(call -> "handles " + upper(call.what()) + " for " + call.toast());
      case HANDLE_COMMAND ->
          first(before.systemUi().inbox())
              .map(order -> "SystemUI handles " + upper(order.what()) + " for " + order.toast());
      case ON_ANIMATION_END -> Optional.of("the fade of " + action.on() + " ends");
      case ELAPSE -> Optional.of(Progress.count(action.n()) + " ms pass");
      case KILL -> Optional.of(action.on() + " dies");
      default -> Optional.empty();
    };
  }

  private static <T> Optional<T> first(@Nullable List<T> list) {
    return list == null ? Optional.empty() : list.stream().findFirst();
  }

  private static String upper(String what) {
    return what.toUpperCase(Locale.ROOT);
  }
}
