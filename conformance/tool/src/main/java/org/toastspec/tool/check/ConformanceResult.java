package org.toastspec.tool.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.replay.Divergence;
import org.toastspec.design.Design;

/**
 * How one design's replay went on one driver.
 *
 * @param counterexamples how many of TLC's safety counterexamples were replayed too
 * @param recalled whether this is the kept result of an earlier run of the same code and graph
 * @param sameAs the design with an equal row whose replay this is, and which alone counts
 * @param whyNotRun why the driver cannot run this design, which then neither passed nor failed
 */
public record ConformanceResult(
    Design design,
    String driver,
    long transitions,
    long replayed,
    int counterexamples,
    List<Divergence> divergences,
    boolean recalled,
    @Nullable Design sameAs,
    @Nullable String whyNotRun) {
  /** A replay that has just run. */
  public static ConformanceResult of(
      Design design,
      String driver,
      long transitions,
      long replayed,
      int examples,
      List<Divergence> found) {
    return new ConformanceResult(
        design, driver, transitions, replayed, examples, found, false, null, null);
  }

  /** This result, as it stands for a design with an equal row. */
  ConformanceResult reusedFor(Design twin) {
    return twin.equals(design)
        ? this
        : new ConformanceResult(
            twin,
            driver,
            transitions,
            replayed,
            counterexamples,
            divergences,
            recalled,
            design,
            null);
  }

  public boolean passed() {
    return whyNotRun == null && !failed();
  }

  public boolean failed() {
    return !divergences.isEmpty() || replayed != transitions;
  }
}
