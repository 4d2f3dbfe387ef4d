package org.toastspec.tool.scenario.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.parse.Statement;

/**
 * What came of a scenario on one design.
 *
 * @param visible when each toast was on the screen, by time and then by name
 * @param dialogs the same for dialogs
 * @param instants those that came and went in no time and never stayed, each with when it first did
 * @param momentary the violations that lasted no time
 */
public record Result(
    List<Span> visible,
    List<Span> dialogs,
    Map<String, Long> instants,
    List<Crash> crashes,
    Set<Property> violations,
    Set<Property> momentary,
    List<Explanation> explanations,
    List<Skipped> skipped,
    List<Words> words) {
  /** Words that the app set for a toast, and whether they were on the screen for any time. */
  public record Words(String toast, String words, boolean seen) {}

  /** The statements that were skipped because an app was dead. */
  public record Skipped(String app, Statement first, int count) {}

  /** A time on the screen, in milliseconds. */
  public record Span(String name, long from, long to) {
    /** The end of a span that has none. */
    public static final long FOR_EVER = Long.MAX_VALUE;
  }

  /**
   * An exception that nothing caught.
   *
   * @param exception its simple name
   * @param thrown its class and message, as logcat has them
   */
  public record Crash(String app, long at, String exception, String thrown) {}

  /**
   * The toasts that came to grief for one reason.
   *
   * @param late who was late, where that is part of the reason
   * @param at when the first did
   * @param names the first few of them
   */
  public record Explanation(
      FailureCause why, @Nullable Party late, long at, List<String> names, int count) {
    public String sentence() {
      return why.sentence(Objects.requireNonNullElse(late, Party.MAIN_THREAD));
    }

    /** What became of the first, and why. */
    public String inWords() {
      return names.get(0) + " " + why.fate().of(1) + ". " + sentence();
    }
  }

  public static Result of(Scenario scenario, Design design, ScenarioDriver device) {
    return of(scenario, design, device, (step, after) -> {});
  }

  /** Plays a scenario on a device of the given design, while someone else watches too. */
  public static Result of(
      Scenario scenario, Design design, ScenarioDriver device, StepListener other) {
    ResultBuilder builder = new ResultBuilder(design, scenario.cast());
    Player.play(scenario, device, builder.and(other));
    return builder.finish();
  }
}
