package org.toastspec.conformance.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.spec.Definition;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.trace.TlaText;

/**
 * The conditions under which each action is enabled, cut from the spec's own text so that TLC can
 * say which one is false. They explain a rejection and never cause one.
 */
final class Conjuncts {
  private static final String BULLET = "  /\\ ";
  private static final Pattern PARAMETERS = Pattern.compile("\\w+(\\([^)]*\\))?");

  /** A line with any of these is not a mere list of conjuncts. */
  private static final Pattern NESTED =
      Pattern.compile("[:\n]|\\\\/|=>|\\b(IF|LET|CASE)\\b|\\([^()]*/\\\\");

  private final Spec spec;
  private final List<Conjunct> all = new ArrayList<>();

  private record Conjunct(Action.Kind action, String parameters, String text, int line) {}

  Conjuncts(Spec spec) {
    this.spec = spec;
    for (Action.Kind action : Action.Kind.values()) {
      spec.definition(action.toString())
          .filter(unused -> action != Action.Kind.INIT)
          .ifPresent(definition -> cut(action, definition));
    }
  }

  /** Takes the conjuncts before the first that speaks of the next state. */
  private void cut(Action.Kind action, Definition definition) {
    Matcher head = PARAMETERS.matcher(definition.text());
    String parameters = head.lookingAt() ? Objects.toString(head.group(1), "") : "";
    String[] bullets = definition.text().split(Pattern.quote("\n" + BULLET), -1);
    int line = definition.line();
    for (int i = 1;
        i < bullets.length && !bullets[i].matches("(?s).*('|Become|UNCHANGED).*");
        i++) {
      line += bullets[i - 1].split("\n", -1).length;
      String text = bullets[i].replaceAll(" *\\\\\\*.*", "");
      for (String part :
          NESTED.matcher(text).find() ? new String[] {text} : text.split(" /\\\\ ", -1)) {
        all.add(new Conjunct(action, parameters, part, line));
      }
    }
  }

  /** Defines {@code name(l)}: the number of the first false conjunct of l's action, or 0. */
  String define(String name) {
    StringBuilder definitions = new StringBuilder();
    StringBuilder choice = new StringBuilder(name + "(l) ==\n");
    for (int n = 1; n <= all.size(); n++) {
      Conjunct conjunct = all.get(n - 1);
      definitions.append(
          "Conjunct" + n + conjunct.parameters + " ==\n" + BULLET + conjunct.text + "\n");
      choice.append(
          "  IF l.name = "
              + TlaText.of(conjunct.action)
              + " /\\ ~Conjunct"
              + n
              + arguments(conjunct.action)
              + " THEN "
              + n
              + " ELSE\n");
    }
    return definitions + choice.toString() + "  0";
  }

  private static String arguments(Action.Kind action) {
    return switch (action) {
      case HANDLE_COMMAND -> "";
      case ELAPSE -> "(l.n)";
      case SET_DURATION -> "(l.on, l.n)";
      case HANDLE_TIMEOUT, HANDLE_KILL_TOKEN_TIMEOUT -> "(TimerOf(l))";
      default -> "(l.on)";
    };
  }

  /** Why an action was not enabled, given TLC's answer. */
  Fault.Disabled explain(int number, Action action, boolean timed) {
    if (number > 0) {
      Conjunct conjunct = all.get(number - 1);
      return new Fault.Disabled(
          conjunct.text,
          spec.locate(conjunct.action.toString())
              .replaceFirst("[0-9]+$", String.valueOf(conjunct.line)));
    }
    // The action's own conjuncts hold, so its time has not come, or it has no such arguments.
    String name = timed && action.name().isAlarm() ? "DueAlarm" : "Next";
    return new Fault.Disabled(
        spec.definition(name).map(Definition::text).orElse(name), spec.locate(name));
  }
}
