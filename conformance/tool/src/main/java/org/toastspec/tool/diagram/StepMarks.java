package org.toastspec.tool.diagram;

import static org.toastspec.tool.diagram.SequenceDiagram.Lane.BINDER;
import static org.toastspec.tool.diagram.SequenceDiagram.Lane.NMS;
import static org.toastspec.tool.diagram.SequenceDiagram.Lane.SYSTEM_UI;
import static org.toastspec.tool.diagram.SequenceDiagram.Lane.WMS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.trace.Step;
import org.toastspec.conformance.internal.trace.ToldStep;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.conformance.internal.trace.TraceReport;
import org.toastspec.design.Decision;
import org.toastspec.tool.diagram.SequenceDiagram.Kind;
import org.toastspec.tool.diagram.SequenceDiagram.Lane;
import org.toastspec.tool.diagram.SequenceDiagram.Mark;

/** Tells the calls within one atomic step from the states before and after it, and its events. */
final class StepMarks {
  private final Cast cast;
  private final boolean finishesTokens;
  private final State before;
  private final State after;
  private final Action action;
  private final Set<Event> events;
  private final List<Mark> marks = new ArrayList<>();

  // Windows that left, tokens that were revoked and calls that set out, until a mark tells of them.
  private final Set<String> leaving;
  private final Set<Integer> revoked;
  private final List<State.Call> sending;

  private StepMarks(Trace trace, ToldStep told) {
    Step step = told.step();
    this.cast = trace.cast();
    this.finishesTokens = trace.design().has(Decision.FINISH_TOKEN);
    this.before = told.before();
    this.after = step.state();
    this.action = step.action();
    this.events = step.events();
    this.leaving = new TreeSet<>(who(Event.REMOVED));
    this.revoked = new TreeSet<>(missing(before.tokens(), after.tokens()));
    this.sending = sent();
  }

  static List<Mark> of(Trace trace, ToldStep step) {
    StepMarks drawing = new StepMarks(trace, step);
    drawing.cause();
    drawing.service();
    drawing.outcome();
    return List.copyOf(drawing.marks);
  }

  private void cause() {
    String on = action.on();
    String words = TraceReport.describe(action, null);
    Lane app = Lane.app(cast.appOf(action.name().subject(), on));
    switch (action.name()) {
      case SHOW -> {
        note(app, words);
        call(app, NMS, "enqueueToast(" + on + ")");
      }
      case CANCEL -> cancel(app, on);
      case REMOVE_OWN_WINDOW -> takeDown(app, on);
      case ADD_OWN_WINDOW -> putUp(app, new State.Call(State.Call.SHOW, on, 0));
      case SHOW_DIALOG -> call(app, WMS, "addView(" + on + ")");
      case DISMISS_DIALOG -> call(app, WMS, "removeView(" + on + ")");
      case KILL, QUIT -> note(Kind.MISHAP, app, words);
      case EXCEED_QUOTA, RESTORE_QUOTA, HANDLE_TIMEOUT, HANDLE_KILL_TOKEN_TIMEOUT ->
          note(NMS, words);
      case FIRE_TIMEOUT, HANDLE_FIRED_TIMEOUT, SET_ACCESSIBILITY_TIMEOUT -> note(NMS, words);
      case WINDOW_HIDE_TIMEOUT -> note(WMS, words);
      case ELAPSE -> note(Kind.TIME, NMS, words);
      case DELIVER -> send(BINDER, app, words(listOf(before.transit(), on).get(0)) + " arrives");
      case DISPATCH_MESSAGE -> message(app, listOf(before.looper(), on).get(0));
      case HANDLE_COMMAND -> command(before.systemUi().inbox().get(0));
      case ON_ANIMATION_END -> {
        note(SYSTEM_UI, words);
        replace(on, before.systemUi().waiting());
      }
      default -> note(app, words);
    }
  }

  private void cancel(Lane app, String toast) {
    note(app, toast + ".cancel()");
    if (posted(app.name()).stream().noneMatch(post -> post.what().equals(State.Call.CANCEL))) {
      call(app, NMS, "cancelToast(" + toast + ")");
    }
  }

  private void message(Lane app, State.Call message) {
    note(app, "handles " + words(message));
    takeDown(app, message.toast());
    putUp(app, message);
    if (message.what().equals(State.Call.CANCEL)) {
      call(app, NMS, "cancelToast(" + message.toast() + ")");
    }
  }

  private void command(State.Order order) {
    send(BINDER, SYSTEM_UI, words(order.asCall()) + " arrives");
    if (after.systemUi().fading().isEmpty()) {
      replace(before.systemUi().current(), List.of(order));
      return;
    }
    if (before.systemUi().fading().isEmpty()) {
      note(SYSTEM_UI, "starts to fade " + after.systemUi().fading() + " out");
      tellOfLeaving();
    } else if (order.what().equals(State.Call.HIDE)) {
      note(SYSTEM_UI, "ignores it during the fade");
    }
    if (order.what().equals(State.Call.SHOW)) {
      before
          .systemUi()
          .waiting()
          .forEach(lost -> note(Kind.MISHAP, SYSTEM_UI, "forgets " + words(lost.asCall())));
      note(SYSTEM_UI, order.toast() + " waits for the fade");
    }
    tellOfSending(SYSTEM_UI, call -> true);
  }

  private void replace(String toast, List<State.Order> next) {
    takeDown(SYSTEM_UI, toast);
    tellOfSending(SYSTEM_UI, call -> call.what().equals(State.Call.HIDDEN));
    next.forEach(order -> putUp(SYSTEM_UI, order.asCall()));
    tellOfSending(SYSTEM_UI, call -> true);
  }

  /** A drawer hides first, and so may revoke the very token that it is about to spend. */
  private void takeDown(Lane drawer, String toast) {
    if (crashes().isEmpty() && leaving.remove(toast)) {
      call(drawer, WMS, "removeView(" + toast + ")");
      tell(Kind.SCREEN, WMS, new Event(Event.REMOVED, toast));
    }
    boolean hides =
        drawer.equals(SYSTEM_UI) || before.client().getOrDefault(toast, State.Client.GONE).view();
    for (State.Queued record : before.queue()) {
      if (finishesTokens && hides && record.toast().equals(toast) && revoked.remove(record.id())) {
        call(drawer, NMS, "finishToken(" + toast + ")");
        call(NMS, WMS, "removeWindowToken(" + record.id() + ")");
      }
    }
  }

  private void putUp(Lane drawer, State.Call message) {
    boolean badToken = !who(Event.BAD_TOKEN).isEmpty();
    boolean refused = badToken || !who(Event.SECOND_WINDOW).isEmpty();
    if (refused || !who(Event.ADDED).isEmpty()) {
      call(
          drawer,
          WMS,
          "addView("
              + message.toast()
              + (message.token() == 0 ? "" : ", token " + message.token())
              + ")");
    }
    if (refused) {
      marks.add(
          new Mark(
              Kind.REFUSAL, WMS, drawer, "refused, " + (badToken ? "bad token" : "second window")));
    }
    tell(Kind.SCREEN, WMS, Event.ADDED);
    if (!who(Event.LOGGED).isEmpty()) {
      note(drawer, "logs the refusal");
    }
  }

  /** What NMS does: it ends one turn, revokes its token, and only then starts the next. */
  private void service() {
    missing(after.tokens(), before.tokens())
        .forEach(token -> call(NMS, WMS, "addWindowToken(" + token + ")"));
    tellOfSending(NMS, call -> call.what().equals(State.Call.HIDE));
    for (int token : revoked) {
      call(NMS, WMS, "removeWindowToken(" + token + ")");
      before.windows().stream()
          .filter(window -> window.token() == token && !who(Event.REMOVED).contains(window.toast()))
          .forEach(window -> note(WMS, window.toast() + " stays on the screen"));
    }
    if (crashes().isEmpty()) {
      tellOfLeaving();
    }
    Stream.of(Event.SUPPRESSED, Event.BLOCKED, Event.OVER_CAP, Event.OVER_QUOTA, Event.APP_DIED)
        .forEach(what -> tell(Kind.MISHAP, NMS, what));
    tellOfSending(NMS, call -> call.what().equals(State.Call.FAILED));
    tellOfSending(NMS, call -> true);
  }

  private void outcome() {
    if (action.name() != Action.Kind.DELIVER) {
      for (String app : new TreeSet<>(cast.apps().keySet())) {
        posted(app).forEach(message -> note(Lane.app(app), "posts " + words(message)));
      }
    }
    crashes()
        .forEach(crash -> note(Kind.MISHAP, Lane.app(crash.who()), "crashes with " + crash.what()));
    tellOfLeaving();
  }

  private void tellOfSending(Lane sender, Predicate<State.Call> wanted) {
    sending.stream().filter(wanted).forEach(call -> send(sender, BINDER, words(call)));
    sending.removeIf(wanted);
  }

  private void tellOfLeaving() {
    leaving.forEach(toast -> tell(Kind.SCREEN, WMS, new Event(Event.REMOVED, toast)));
    leaving.clear();
  }

  /** The one-way calls that set out in this step. */
  private List<State.Call> sent() {
    List<State.Call> sent = new ArrayList<>();
    appended(before.systemUi().inbox(), after.systemUi().inbox())
        .forEach(order -> sent.add(order.asCall()));
    for (String toast : new TreeSet<>(after.transit().keySet())) {
      sent.addAll(appended(listOf(before.transit(), toast), listOf(after.transit(), toast)));
    }
    return sent;
  }

  /** The messages that join an app's looper in this step. */
  private List<State.Call> posted(String app) {
    List<State.Call> waiting = listOf(before.looper(), app);
    boolean takesOne = action.name() == Action.Kind.DISPATCH_MESSAGE && action.on().equals(app);
    return appended(
        takesOne ? waiting.subList(1, waiting.size()) : waiting, listOf(after.looper(), app));
  }

  private List<Event> crashes() {
    return events.stream().filter(Event::isCrash).toList();
  }

  private List<String> who(String what) {
    return events.stream()
        .filter(event -> event.what().equals(what))
        .map(Event::who)
        .sorted()
        .toList();
  }

  private void call(Lane from, Lane to, String label) {
    marks.add(new Mark(Kind.CALL, from, to, label));
  }

  private void send(Lane from, Lane to, String label) {
    marks.add(new Mark(Kind.SEND, from, to, label));
  }

  private void note(Lane lane, String label) {
    note(Kind.NOTE, lane, label);
  }

  private void note(Kind kind, Lane lane, String label) {
    marks.add(new Mark(kind, lane, lane, label));
  }

  private void tell(Kind kind, Lane lane, String what) {
    who(what).forEach(who -> tell(kind, lane, new Event(what, who)));
  }

  private void tell(Kind kind, Lane lane, Event event) {
    note(kind, lane, TraceReport.describe(event));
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

  private static String words(State.Call call) {
    return call.what().toUpperCase(Locale.ROOT)
        + " "
        + call.toast()
        + (call.token() == 0 ? "" : " (token " + call.token() + ")");
  }
}
