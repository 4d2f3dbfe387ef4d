package org.toastspec.tool.scenario.explore;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.model.Outcome;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.run.Needs;
import org.toastspec.tool.scenario.run.Property;
import org.toastspec.tool.scenario.run.Transcript;

/**
 * What can go wrong with a scenario on one design.
 *
 * @param whole whether every timing was tried
 * @param late if not, every timing with up to so many late messages was; empty if not even that
 * @param typed the scenario as it was typed, with each range at its start
 * @param verdicts one for each property, in order
 */
public record Exploration(
    Scenario scenario,
    Design design,
    boolean whole,
    OptionalInt late,
    long states,
    Transcript.Played typed,
    List<PropertyVerdict> verdicts) {
  /** One property's outcome, with a played witness if it is violated. */
  public record PropertyVerdict(
      Property property, Outcome outcome, @Nullable Violation violation) {}

  public record Violation(Needs needs, Transcript.Played witness) {}

  /** What was not found broken is unknown if the search was cut short. */
  public String verdictOf(PropertyVerdict verdict) {
    return whole || verdict.violation != null ? verdict.outcome.toString() : "unknown";
  }
}
