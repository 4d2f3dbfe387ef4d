package org.toastspec.conformance.scenario;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action.Kind;

/** The kinds of statement, each with its word and, where it has one, the spec's action. */
public enum Verb {
  SHOW("show", Noun.TOAST, Kind.SHOW),
  CANCEL("cancel", Noun.TOAST, Kind.CANCEL),
  SET_DURATION("set-duration", Noun.TOAST, Kind.SET_DURATION),
  BYPASS_SHOW("bypass-show", Noun.TOAST, Kind.BYPASS_SHOW),
  BYPASS_HIDE("bypass-hide", Noun.TOAST, Kind.BYPASS_HIDE),
  DELIVER("deliver", Noun.TOAST, Kind.DELIVER),
  SHOW_DIALOG("show", Noun.DIALOG, Kind.SHOW_DIALOG),
  DISMISS("dismiss", Noun.DIALOG, Kind.DISMISS_DIALOG),
  FOREGROUND("foreground", Noun.APP, Kind.GAIN_FOCUS),
  BACKGROUND("background", Noun.APP, Kind.LOSE_FOCUS),
  KILL("kill", Noun.APP, Kind.KILL),
  FINISH("finish", Noun.APP, Kind.FINISH_ACTIVITY),
  QUIT("quit", Noun.APP, Kind.QUIT),
  STEP("step", Noun.APP, Kind.DISPATCH_MESSAGE),
  BLOCK("block", Noun.APP, null),
  UNBLOCK("unblock", Noun.APP, null),
  HOLD("hold", Noun.APP, null),
  RELEASE("release", Noun.APP, null),
  WAIT("wait", Noun.TIME, null);

  /** What follows a verb. */
  public enum Noun {
    APP,
    TOAST,
    DIALOG,
    TIME
  }

  private final String word;
  private final Noun object;
  private final @Nullable Kind action;

  Verb(String word, Noun object, @Nullable Kind action) {
    this.word = word;
    this.object = object;
    this.action = action;
  }

  /** The statement that takes an action, if a scenario can ask for it. */
  public static Optional<Verb> taking(Kind action) {
    return Stream.of(values()).filter(verb -> verb.action == action).findFirst();
  }

  public Noun object() {
    return object;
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
