package org.toastspec.conformance.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.trace.Step;
import org.toastspec.conformance.trace.Trace;

/**
 * A trace as a Mermaid sequence diagram. Binder has a lifeline of its own, so a one-way call is two
 * arrows, its sending and its arrival, and the looper's handling of it is a third moment.
 */
public final class Mermaid {
  private static final String BINDER = "Binder";
  private static final String NMS = "NMS";
  private static final String WMS = "WMS";
  private static final String SYSTEM_UI = "SystemUI";

  private final Trace trace;
  private final List<String> apps;
  private final StringBuilder lines = new StringBuilder("sequenceDiagram\n");
  private long now;

  private Mermaid(Trace trace) {
    this.trace = trace;
    this.apps = trace.cast().apps().keySet().stream().sorted().toList();
  }

  /** The diagram's source, without a code fence. */
  public static String of(Trace trace) {
    return new Mermaid(trace).draw();
  }

  private String draw() {
    apps.forEach(app -> line("participant " + lane(app) + " as " + text(app) + " (looper)"));
    Stream.of(BINDER, NMS, WMS).forEach(party -> line("participant " + party));
    if (trace.steps().stream().anyMatch(step -> !step.state().systemUi().inbox().isEmpty())) {
      line("participant " + SYSTEM_UI);
    }
    for (int i = 1; i < trace.steps().size(); i++) {
      State before = trace.steps().get(i - 1).state();
      Step step = trace.steps().get(i);
      drawCause(before, step);
      drawService(before, step);
      drawOutcome(step);
    }
    if (trace.loop() != null) {
      banner(
          trace.loop() == trace.steps().size() - 1
              ? "nothing more happens, for ever"
              : "and so on for ever");
    }
    return lines.toString();
  }

  private void drawCause(State before, Step step) {
    Action action = step.action();
    String on = action.on();
    String name = text(on);
    switch (action.name()) {
      case SHOW -> call(owner(on), NMS, "enqueueToast(" + name + ")");
      case CANCEL -> drawCancel(before, step);
      case SET_DURATION ->
          note(owner(on), name + ".setDuration(" + (action.n() == 1 ? "LONG" : "SHORT") + ")");
      case BYPASS_SHOW -> call(owner(on), owner(on), "post SHOW " + name + ", with no token");
      case BYPASS_HIDE -> call(owner(on), owner(on), "post HIDE " + name);
      case SHOW_DIALOG -> call(dialogOwner(on), WMS, "addView(" + name + ")");
      case DISMISS_DIALOG -> call(dialogOwner(on), WMS, "removeView(" + name + ")");
      case KILL -> note(lane(on), "dies");
      case LOSE_FOCUS -> note(lane(on), "goes to the background");
      case GAIN_FOCUS -> note(lane(on), "comes to the foreground");
      case FINISH_ACTIVITY -> note(lane(on), "its activity ends");
      case QUIT -> note(lane(on), "its looper quits");
      case EXCEED_QUOTA -> note(NMS, name + " is over its quota");
      case RESTORE_QUOTA -> note(NMS, name + " is within its quota");
      case ELAPSE -> {
        now += action.n();
        banner(Progress.count(now) + " ms");
      }
      case DELIVER -> send(BINDER, owner(on), words(first(before.transit(), on)) + " arrives");
      case DISPATCH_MESSAGE -> drawMessage(before, step);
      case HANDLE_COMMAND -> drawCommand(before, step);
      case HANDLE_TIMEOUT -> note(NMS, "timeout of " + name);
      case HANDLE_KILL_TOKEN_TIMEOUT -> note(NMS, "kill timer of token " + action.n());
      case WINDOW_HIDE_TIMEOUT -> note(WMS, "the limit on " + name + " runs out");
      case INIT -> throw new IllegalArgumentException("Init is no step");
    }
  }

  private void drawCancel(State before, Step step) {
    String toast = step.action().on();
    String app = trace.cast().toast(toast).app();
    List<State.Call> posted =
        appended(listOf(before.looper(), app), listOf(step.state().looper(), app));
    posted.forEach(message -> call(lane(app), lane(app), "cancel() posts " + words(message)));
    if (posted.stream().noneMatch(message -> message.what().equals("cancel"))) {
      call(lane(app), NMS, "cancelToast(" + text(toast) + ")");
    }
  }

  private void drawMessage(State before, Step step) {
    String app = lane(step.action().on());
    State.Call message = first(before.looper(), step.action().on());
    note(app, "handles " + words(message));
    drawWindows(app, message.toast(), message.token(), step);
    if (message.what().equals("cancel")) {
      call(app, NMS, "cancelToast(" + text(message.toast()) + ")");
    } else if (!step.state().tokens().containsAll(before.tokens())) {
      call(app, NMS, "finishToken(" + text(message.toast()) + ")");
    }
  }

  private void drawCommand(State before, Step step) {
    State.Order order = before.systemUi().inbox().get(0);
    send(BINDER, SYSTEM_UI, words(order) + " arrives");
    drawWindows(SYSTEM_UI, order.toast(), order.token(), step);
    if (!step.state().tokens().containsAll(before.tokens())) {
      call(SYSTEM_UI, NMS, "finishToken(" + text(before.systemUi().current()) + ")");
    }
  }

  /** What a drawer asks of WMS as it handles a message about a toast. */
  private void drawWindows(String drawer, String toast, int token, Step step) {
    for (String removed : who(step, "removed")) {
      boolean crashed = step.events().stream().anyMatch(Mermaid::isCrash);
      if (!crashed && (drawer.equals(SYSTEM_UI) || removed.equals(toast))) {
        call(drawer, WMS, "removeView(" + text(removed) + ")");
      }
    }
    boolean badToken = !who(step, "badToken").isEmpty();
    boolean refused = badToken || !who(step, "secondWindow").isEmpty();
    if (refused || !who(step, "added").isEmpty()) {
      call(drawer, WMS, "addView(" + text(toast) + (token == 0 ? "" : ", token " + token) + ")");
    }
    if (refused) {
      line(WMS + "--x" + drawer + ": refused, " + (badToken ? "bad token" : "second window"));
    }
  }

  /** What NMS does within the step, and the one-way calls that set out. */
  private void drawService(State before, Step step) {
    State after = step.state();
    Stream.of("suppressed", "blocked", "overCap", "overQuota", "appDied")
        .forEach(what -> tell(NMS, step, what));
    missing(after.tokens(), before.tokens())
        .forEach(token -> call(NMS, WMS, "addWindowToken(" + token + ")"));
    List<State.Call> sent = new ArrayList<>();
    for (String toast : new TreeSet<>(after.transit().keySet())) {
      if (step.action().name() != Action.Kind.DELIVER) {
        sent.addAll(appended(listOf(before.transit(), toast), listOf(after.transit(), toast)));
      }
    }
    boolean fromSystemUi = step.action().name() == Action.Kind.HANDLE_COMMAND;
    List<State.Order> orders =
        fromSystemUi ? List.of() : appended(before.systemUi().inbox(), after.systemUi().inbox());
    // NMS ends one turn, revokes its token, and only then starts the next.
    for (boolean starting : List.of(false, true)) {
      orders.stream()
          .filter(order -> order.what().equals("show") == starting)
          .forEach(order -> send(NMS, BINDER, words(order)));
      sent.stream()
          .filter(call -> call.what().equals("show") == starting)
          .forEach(call -> send(fromSystemUi ? SYSTEM_UI : NMS, BINDER, words(call)));
      if (!starting) {
        missing(before.tokens(), after.tokens())
            .forEach(token -> call(NMS, WMS, "removeWindowToken(" + token + ")"));
      }
    }
  }

  private void drawOutcome(Step step) {
    Stream.of("removed", "added").forEach(what -> tell(WMS, step, what));
    step.events().stream()
        .filter(Mermaid::isCrash)
        .forEach(crash -> note(lane(crash.who()), "crashes with " + text(crash.what())));
  }

  private void tell(String party, Step step, String what) {
    who(step, what).forEach(who -> note(party, TraceReport.describe(new Event(what, text(who)))));
  }

  private static boolean isCrash(Event event) {
    return event.what().endsWith("Exception");
  }

  private static List<String> who(Step step, String what) {
    return step.events().stream()
        .filter(event -> event.what().equals(what))
        .map(Event::who)
        .sorted()
        .toList();
  }

  private static List<Integer> missing(Set<Integer> tokens, Set<Integer> from) {
    return tokens.stream().filter(token -> !from.contains(token)).sorted().toList();
  }

  private static <T> List<T> appended(List<T> before, List<T> after) {
    return after.subList(Math.min(before.size(), after.size()), after.size());
  }

  private static List<State.Call> listOf(Map<String, List<State.Call>> queues, String name) {
    return queues.getOrDefault(name, List.of());
  }

  private static State.Call first(Map<String, List<State.Call>> queues, String name) {
    return listOf(queues, name).get(0);
  }

  private static String words(State.Order order) {
    return words(new State.Call(order.what(), order.toast(), order.token()));
  }

  private static String words(State.Call call) {
    return text(call.what().toUpperCase(Locale.ROOT))
        + " "
        + text(call.toast())
        + (call.token() == 0 ? "" : " (token " + call.token() + ")");
  }

  /** An app's lifeline has a number for a name, since the app's own may be a word of Mermaid's. */
  private String lane(String app) {
    return "App" + (apps.indexOf(app) + 1);
  }

  private String owner(String toast) {
    return lane(trace.cast().toast(toast).app());
  }

  private String dialogOwner(String dialog) {
    return lane(trace.cast().dialog(dialog).app());
  }

  private void call(String from, String to, String label) {
    line(from + "->>" + to + ": " + label);
  }

  private void send(String from, String to, String label) {
    line(from + "--)" + to + ": " + label);
  }

  private void note(String party, String label) {
    line("Note over " + party + ": " + label);
  }

  private void banner(String label) {
    note((apps.isEmpty() ? BINDER : lane(apps.get(0))) + "," + WMS, label);
  }

  private void line(String line) {
    lines.append("  ").append(line).append('\n');
  }

  /** A user's name, with all but letters and digits as entity codes, so that it stays text. */
  private static String text(String name) {
    StringBuilder safe = new StringBuilder();
    name.codePoints()
        .forEach(
            letter -> {
              if (Character.isLetterOrDigit(letter) || letter == '_' || letter == '.') {
                safe.appendCodePoint(letter);
              } else {
                safe.append('#').append(letter).append(';');
              }
            });
    return safe.toString();
  }
}
