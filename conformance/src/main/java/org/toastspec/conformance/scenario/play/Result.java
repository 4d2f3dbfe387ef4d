package org.toastspec.conformance.scenario.play;

import java.util.List;
import java.util.Set;
import org.toastspec.conformance.backend.Device;
import org.toastspec.conformance.scenario.Scenario;
import org.toastspec.design.Design;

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
  public record Explanation(Why why, long at, List<String> names, int count) {}

  public static Result of(Scenario scenario, Design design, Device device) {
    return of(scenario, design, device, (move, after) -> {});
  }

  /** Plays a scenario on a device of the given design, while someone else watches too. */
  public static Result of(Scenario scenario, Design design, Device device, Onlooker other) {
    Scorer scorer = new Scorer(new Roles(design, scenario.cast()), other);
    Player.play(scenario, device, scorer);
    return scorer.finish();
  }
}
