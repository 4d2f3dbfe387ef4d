package org.toastspec.tool.scenario.run;

import java.util.List;
import java.util.Set;
import org.toastspec.design.Design;
import org.toastspec.tool.drivers.ScenarioDriver;
import org.toastspec.tool.scenario.parse.Scenario;

/**
 * What came of a scenario on one design.
 *
 * @param visible when each toast was on the screen, by time and then by name
 * @param dialogs the same for dialogs
 */
public record Result(
    List<Span> visible,
    List<Span> dialogs,
    List<Crash> crashes,
    Set<Property> violations,
    List<Explanation> explanations) {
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
   * @param at when the first did
   * @param names the first few of them
   */
  public record Explanation(FailureCause why, long at, List<String> names, int count) {}

  public static Result of(Scenario scenario, Design design, ScenarioDriver device) {
    return of(scenario, design, device, (move, after) -> {});
  }

  /** Plays a scenario on a device of the given design, while someone else watches too. */
  public static Result of(
      Scenario scenario, Design design, ScenarioDriver device, StepListener other) {
    ResultBuilder scorer = new ResultBuilder(new CastRules(design, scenario.cast()), other);
    Player.play(scenario, device, scorer);
    return scorer.finish();
  }
}
