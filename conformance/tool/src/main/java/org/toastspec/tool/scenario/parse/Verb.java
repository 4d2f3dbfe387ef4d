package org.toastspec.tool.scenario.parse;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Action.Kind;

/** The kinds of statement, each with its word and, where it has one, the spec's action. */
public enum Verb {
  SHOW("show", Kind.SHOW),
  CANCEL("cancel", Kind.CANCEL),
  SET_DURATION("set-duration", Kind.SET_DURATION),
  BYPASS_SHOW("bypass-show", Kind.BYPASS_SHOW),
  BYPASS_HIDE("bypass-hide", Kind.BYPASS_HIDE),
  DELIVER("deliver", Kind.DELIVER),
  SHOW_DIALOG("show", Kind.SHOW_DIALOG),
  DISMISS("dismiss", Kind.DISMISS_DIALOG),
  FOREGROUND("foreground", Kind.GAIN_FOCUS),
  BACKGROUND("background", Kind.LOSE_FOCUS),
  KILL("kill", Kind.KILL),
  FINISH("finish", Kind.FINISH_ACTIVITY),
  QUIT("quit", Kind.QUIT),
  STEP("step", Kind.DISPATCH_MESSAGE),
  BLOCK("block", null),
  UNBLOCK("unblock", null),
  HOLD("hold", null),
  RELEASE("release", null),
  WAIT("wait", null);

  private final String word;

  private final @Nullable Kind action;

  Verb(String word, @Nullable Kind action) {
    this.word = word;

    this.action = action;
  }

  /** The statement that takes an action, if a scenario can ask for it. */
  public static Optional<Verb> taking(Kind action) {
    return Stream.of(values()).filter(verb -> verb.action == action).findFirst();
  }

  /** What the word after it names. A wait names no one, and takes a time. */
  public Action.Subject object() {
    return action != null
        ? action.subject()
        : this == WAIT ? Action.Subject.NONE : Action.Subject.APP;
  }

  /** Empty for the statements that only say when things may run. */
  public Optional<Kind> action() {
    return Optional.ofNullable(action);
  }

  @Override
  public String toString() {
    return word;
  }
}
