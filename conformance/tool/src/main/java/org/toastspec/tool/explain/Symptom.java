package org.toastspec.tool.explain;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.device.Cause;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.conformance.internal.support.DesignNames;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.run.Result;

/**
 * One way in which a cause shows in a log. Its releases are those on which its scenario prints it;
 * a test holds them to that, on bytecode too. A cause's first symptom is its best known.
 */
public enum Symptom {
  EXPIRED_CRASH(Cause.TOKEN_EXPIRED, Severity.CRASH, "7.1", "blocked-in-task"),
  EXPIRED_CAUGHT(Cause.TOKEN_EXPIRED, Severity.LOSS, "11-17", "late-show"),
  EXPIRED_IN_WMS(Cause.TOKEN_EXPIRED, Severity.LOSS, "7.1-17", "late-show"),
  NULL_CRASH(Cause.NULL_TOKEN, Severity.CRASH, "7.1-17", "own-window"),
  NULL_IN_HANDLER(Cause.NULL_TOKEN, Severity.CRASH, "7.1", "queue-bypass"),
  NULL_CAUGHT(Cause.NULL_TOKEN, Severity.LOSS, "11-17", "queue-bypass"),
  NULL_IN_WMS(Cause.NULL_TOKEN, Severity.LOSS, "7.1-17", "own-window"),
  SECOND_IN_HANDLER(Cause.SECOND_WINDOW, Severity.CRASH, "7.1", "second-window"),
  SECOND_CRASH(Cause.SECOND_WINDOW, Severity.CRASH, "7.1-17", "two-own-windows"),
  SECOND_CAUGHT(Cause.SECOND_WINDOW, Severity.LOSS, "11-17", "second-window"),
  SECOND_IN_WMS(Cause.SECOND_WINDOW, Severity.LOSS, "7.1-17", "second-window"),
  VIEW_ADDED_TWICE(Cause.VIEW_ALREADY_ADDED, Severity.CRASH, "8.0-13", "already-added"),
  REFUSED_AFTER_FADE(Cause.SYSTEMUI_STILL_HIDING, Severity.LOSS, "12-17", "text-shown-again"),
  HIDE_DURING_FADE(Cause.SYSTEMUI_STILL_HIDING, Severity.LOSS, "12-17", "text-cancelled-late"),
  NO_LOOPER_NULL(Cause.NO_LOOPER, Severity.CRASH, "11-17", "no-looper"),
  NO_LOOPER_RUNTIME(Cause.NO_LOOPER, Severity.CRASH, "8.0-10", "no-looper"),
  NO_LOOPER_HANDLER(Cause.NO_LOOPER, Severity.CRASH, "4.4-7.1", "no-looper"),
  DEAD_HANDLER(Cause.DEAD_LOOPER, Severity.LOSS, "8.0-17", "looper-quits"),
  DEAD_HANDLER_OF_7_1(Cause.DEAD_LOOPER, Severity.LOSS, "7.1", "looper-quits"),
  DEAD_PLAIN_HANDLER(Cause.DEAD_LOOPER, Severity.LOSS, "4.4-7.0,11-17", "text-looper-quits"),
  MUTED(Cause.SUPPRESSED, Severity.LOSS, "4.4-17", "muted-in-background"),
  SUSPENDED(Cause.SUPPRESSED, Severity.LOSS, "10-17", "suspended"),
  SUSPENDED_BY_ADMINISTRATOR(Cause.SUPPRESSED, Severity.LOSS, "7.0-9", "suspended"),
  CAP_OF_5(Cause.OVER_CAP, Severity.LOSS, "12-17", "toast-flood"),
  CAP_OF_25(Cause.OVER_CAP, Severity.LOSS, "10-11", "toast-flood"),
  CAP_OF_50(Cause.OVER_CAP, Severity.LOSS, "4.4-8.0", "toast-flood"),
  QUOTA(Cause.OVER_QUOTA, Severity.LOSS, "12-17", "background-quota"),
  BLOCKED_WHEN_POSTED(Cause.BACKGROUND_CUSTOM, Severity.LOSS, "12-17", "background-custom"),
  BLOCKED_AT_TURN(Cause.BACKGROUND_CUSTOM, Severity.LOSS, "12-17", "custom-left-behind"),
  BLOCKED(Cause.BACKGROUND_CUSTOM, Severity.LOSS, "11", "background-custom"),
  DIED_WITH_CUSTOM(Cause.APP_DIED, Severity.LOSS, "11-17", "app-dies"),
  DIED_WITH_NOTIFICATION(Cause.APP_DIED, Severity.LOSS, "4.4-10", "app-dies"),
  DIED_BEFORE_CALLBACK(Cause.APP_DIED, Severity.NONE, "11-17", "outlives-activity"),
  KILLED_BY_TOKEN(Cause.ALREADY_ENDED, Severity.NONE, "11-17", "cancel-too-late"),
  KILLED_BY_CALLBACK(Cause.ALREADY_ENDED, Severity.NONE, "9-10", "cancel-too-late"),
  CANCELLED_BY_TOKEN(Cause.ALREADY_ENDED, Severity.NONE, "11-17", "cancel-too-late"),
  CANCELLED_BY_CALLBACK(Cause.ALREADY_ENDED, Severity.NONE, "4.4-10", "cancel-too-late"),
  HIDE_OF_ANOTHER(Cause.ALREADY_ENDED, Severity.NONE, "11-17", "text-cancelled-waiting"),
  TOKEN_REMOVED_TWICE(Cause.ALREADY_ENDED, Severity.NONE, "7.1-17", "text-shown-again"),
  REFLECTION_DENIED(Cause.HIDDEN_API, Severity.LOSS, "9-17", null),
  REFLECTION_FAILED(Cause.HIDDEN_API, Severity.LOSS, "7.1-17", null),
  REFLECTION_ALLOWED(Cause.HIDDEN_API, Severity.NONE, "9-17", null),
  ACTIVITY_GONE(Cause.DIALOG_TOKEN, Severity.CRASH, "4.4-17", "dialog-after-finish"),
  NO_ACTIVITY(Cause.DIALOG_TOKEN, Severity.CRASH, "8.0-17", "dialog-app-context"),
  NOT_FOR_APPLICATION(Cause.DIALOG_TOKEN, Severity.CRASH, "4.4-7.1", "dialog-app-context"),
  NO_VIEW(Cause.NO_CONTENT, Severity.CRASH, "4.4-17", null),
  NO_TEXT_OR_VIEW(Cause.NO_CONTENT, Severity.CRASH, "11-17", null),
  NOT_FROM_MAKE_TEXT(Cause.SET_TEXT_REFUSED, Severity.CRASH, "4.4-17", null),
  TEXT_FOR_CUSTOM(Cause.SET_TEXT_REFUSED, Severity.CRASH, "11-17", null),
  PLACE_IGNORED(Cause.TEXT_TOAST_HAS_NO_VIEW, Severity.LOSS, "11-17", null),
  NULL_VIEW(Cause.TEXT_TOAST_HAS_NO_VIEW, Severity.CRASH, "11-17", null),
  WAITING_FOR_SERVICE(Cause.SYSTEM_SLOW, Severity.CRASH, "4.4-17", null),
  LEAKED(Cause.CONTEXT_LEAK, Severity.LOSS, "4.4-17", null),
  USER_NOT_VISIBLE(Cause.OTHER_DISPLAY, Severity.LOSS, "14-17", null),
  DISPLAY_GONE(Cause.OTHER_DISPLAY, Severity.LOSS, "15-17", null),
  NULL_CONTEXT(Cause.BAD_CONTEXT, Severity.CRASH, "4.4-17", null),
  NON_VISUAL_CONTEXT(Cause.BAD_CONTEXT, Severity.LOSS, "11-17", null),
  NO_CALLBACKS(Cause.NEWER_API, Severity.CRASH, "4.4-10", null),
  NO_CALLBACKS_LOGGED(Cause.NEWER_API, Severity.NONE, "4.4-10", null),
  UNKNOWN_THROWN(Cause.UNKNOWN_TOAST, Severity.CRASH, "4.4-17", null),
  UNKNOWN_LOGGED(Cause.UNKNOWN_TOAST, Severity.LOSS, "4.4-17", null);

  /** What a symptom costs the user, the worst first. */
  public enum Severity {
    CRASH,
    LOSS,
    NONE
  }

  private final Cause cause;
  private final Severity severity;
  private final String releases;
  private final @Nullable String example;

  Symptom(Cause cause, Severity severity, String releases, @Nullable String example) {
    this.cause = cause;
    this.severity = severity;
    this.releases = releases;
    this.example = example;
  }

  public Cause cause() {
    return cause;
  }

  public Severity severity() {
    return severity;
  }

  public List<Design> releases() {
    return DesignNames.parse(releases, Progress.SILENT);
  }

  /** The name of a bundled scenario that prints it; empty if no scenario can. */
  public Optional<String> example() {
    return Optional.ofNullable(example);
  }

  /** What a scenario logs on a device, as a paste. */
  public static String logOf(Scenario scenario, Design design, ScenarioDriver device) {
    StringBuilder log = new StringBuilder();
    Result.of(
        scenario,
        design,
        device,
        (step, after) -> step.log().forEach(line -> log.append(line).append('\n')));
    return log.toString();
  }
}
