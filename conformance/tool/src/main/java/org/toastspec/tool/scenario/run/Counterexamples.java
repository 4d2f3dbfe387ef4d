package org.toastspec.tool.scenario.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.tool.check.CheckResult;
import org.toastspec.tool.drivers.ScenarioDriver;
import org.toastspec.tool.drivers.java.JavaDrivers;
import org.toastspec.tool.scenario.parse.Parser;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.parse.ScenarioText;
import org.toastspec.tool.scenario.parse.Statement;
import org.toastspec.tool.scenario.parse.Verb;

/** Turns TLC's counterexamples into scenarios, where a clock can produce them. */
public final class Counterexamples {
  private static final List<Verb> TRANSIT = List.of(Verb.HOLD, Verb.DELIVER, Verb.RELEASE);
  private static final List<Verb> LOOPER = List.of(Verb.BLOCK, Verb.STEP, Verb.UNBLOCK);

  private final Trace trace;
  private final String property;
  private final ScenarioDriver device;
  private final Cast cast;
  private List<Statement> statements = new ArrayList<>();

  private Counterexamples(Trace trace, String property) {
    this.trace = trace;
    this.property = property;
    this.device = new JavaDrivers().open(trace.design());
    this.cast = castInUse(trace);
  }

  /**
   * The text of a scenario that breaks the same property, as a run of it has shown. A trace with no
   * clock may fire timers in an order that no clock allows, so the other casts' are tried in turn.
   */
  public static Optional<String> asScenario(CheckResult checked, Finding finding) {
    return Stream.concat(Stream.of(finding), checked.alike(finding))
        .flatMap(candidate -> candidate.counterexample().stream())
        .flatMap(trace -> new Counterexamples(trace, finding.property()).convert().stream())
        .findFirst();
  }

  private Optional<String> convert() {
    transcribe();
    List<Statement> leftStalled = List.copyOf(statements);
    for (String app : cast.apps().keySet()) {
      statements.add(Statement.of(Verb.RELEASE, app));
      statements.add(Statement.of(Verb.UNBLOCK, app));
    }
    if (!adopt(statements) && !adopt(leftStalled)) {
      return Optional.empty();
    }
    simplify();
    return Optional.of(
        "# "
            + trace.description()
            + ". From a counterexample that TLC found.\n"
            + text(statements));
  }

  /** With every app blocked and held, the scenario chooses each delivery and message itself. */
  private void transcribe() {
    Player player = new Player(device, cast, (move, after) -> {});
    Consumer<Statement> say =
        statement -> {
          statements.add(statement);
          player.play(statement);
        };
    for (String app : cast.apps().keySet()) {
      say.accept(Statement.of(Verb.BLOCK, app));
      say.accept(Statement.of(Verb.HOLD, app));
    }
    for (Action action : trace.actions()) {
      long wait = waitFor(action);
      if (wait > 0) {
        say.accept(new Statement(Verb.WAIT, "", wait));
      }
      Verb.taking(action.name())
          .ifPresent(verb -> say.accept(new Statement(verb, action.on(), action.n())));
    }
  }

  private long waitFor(Action action) {
    if (action.name() == Action.Kind.ELAPSE) {
      // A scenario's timer fires first when due, so stop short of it: the trace may act before it.
      return Math.min(
          action.n(), device.nextDeadline().map(next -> next.left() - 1).orElse(action.n()));
    }
    return device.deadlines().stream()
        .filter(deadline -> deadline.alarm().equals(action))
        .mapToLong(Deadline::left)
        .findFirst()
        .orElse(0);
  }

  /** Drops what scheduling the violation can do without. The app's own calls all stay. */
  private void simplify() {
    for (List<Verb> control : List.of(TRANSIT, LOOPER)) {
      for (String app : cast.apps().keySet()) {
        adopt(
            statements.stream()
                .filter(
                    statement ->
                        !(control.contains(statement.verb()) && statement.app(cast).equals(app)))
                .toList());
      }
    }
    for (int i = statements.size() - 1; i >= 0; i--) {
      Verb verb = statements.get(i).verb();
      if (verb == Verb.DELIVER || verb == Verb.STEP) {
        List<Statement> fewer = new ArrayList<>(statements);
        fewer.remove(i);
        adopt(fewer);
      }
    }
    for (int i = statements.size() - 1; i > 0; i--) {
      if (statements.get(i).verb() == Verb.WAIT && statements.get(i - 1).verb() == Verb.WAIT) {
        List<Statement> merged = new ArrayList<>(statements);
        long later = merged.remove(i).n();
        merged.set(i - 1, new Statement(Verb.WAIT, "", merged.get(i - 1).n() + later));
        adopt(merged);
      }
    }
  }

  /** Keeps some statements if their very text, read back and played, breaks the property. */
  private boolean adopt(List<Statement> candidate) {
    Result result = Result.of(Parser.parse(property, text(candidate)), trace.design(), device);
    boolean breaks =
        result.violations().stream().anyMatch(broken -> broken.toString().equals(property));
    if (breaks) {
      statements = candidate;
    }
    return breaks;
  }

  private String text(List<Statement> candidate) {
    return ScenarioText.of(new Scenario(property, cast, candidate));
  }

  /** Those whom the trace names, in the order in which it first does. */
  private static Cast castInUse(Trace trace) {
    Cast all = trace.cast();
    Cast used = new Cast(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (Action action : trace.actions()) {
      Action.Subject subject = action.name().subject();
      if (Verb.taking(action.name()).isPresent()) {
        used.apps().computeIfAbsent(all.appOf(subject, action.on()), all::app);
        if (subject == Action.Subject.TOAST) {
          used.toasts().computeIfAbsent(action.on(), all::toast);
        } else if (subject == Action.Subject.DIALOG) {
          used.dialogs().computeIfAbsent(action.on(), all::dialog);
        }
      }
    }
    return used;
  }
}
