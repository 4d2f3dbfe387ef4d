package org.toastspec.conformance.verdict;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.tlc.TlcOutput;
import org.toastspec.conformance.trace.Step;
import org.toastspec.conformance.trace.Trace;

/**
 * What TLC found of one property in one cast.
 *
 * @param about whose verdict the cast decides: {@code release}, {@code oldTarget} or a workaround's
 */
public record Finding(
    ModelRun run,
    String cast,
    String about,
    String property,
    Outcome outcome,
    TlcOutput.@Nullable Violation violation) {
  /** The gravest finding first; of violations, the shortest, and then the plainest cast. */
  static final Comparator<Finding> GRAVEST =
      Comparator.comparing(Finding::outcome)
          .reversed()
          .thenComparingInt(finding -> finding.violation == null ? 0 : finding.violation.length())
          .thenComparing(finding -> finding.run.model())
          .thenComparingInt(finding -> finding.cast.length())
          .thenComparing(Finding::cast);

  /** TLC's trace, if the property is violated. */
  public Optional<Trace> counterexample() {
    return Optional.ofNullable(violation)
        .map(
            found ->
                new Trace(
                    run.design(),
                    Variants.describe(run.design()) + " breaks " + property,
                    Objects.requireNonNull(run.casts().get(cast)),
                    found.states().stream().map(Step::of).toList(),
                    found.loop()));
  }
}
