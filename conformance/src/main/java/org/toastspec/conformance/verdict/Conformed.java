package org.toastspec.conformance.verdict;

import java.util.List;
import java.util.Optional;
import org.toastspec.conformance.replay.Divergence;
import org.toastspec.design.Design;

/**
 * How one design's replay went on one driver.
 *
 * @param counterexamples how many of TLC's safety counterexamples were replayed too
 * @param recalled whether this is the kept result of an earlier run of the same code and graph
 * @param whyNotRun present if the driver cannot run this design; then it neither passed nor failed
 */
public record Conformed(
    Design design,
    String driver,
    long transitions,
    long replayed,
    int counterexamples,
    List<Divergence> divergences,
    boolean recalled,
    Optional<String> whyNotRun) {

  /** A replay that ran. */
  public Conformed(
      Design design,
      String driver,
      long transitions,
      long replayed,
      int counterexamples,
      List<Divergence> divergences,
      boolean recalled) {
    this(
        design,
        driver,
        transitions,
        replayed,
        counterexamples,
        divergences,
        recalled,
        Optional.empty());
  }

  static Conformed notRun(Design design, String driver, String why) {
    return new Conformed(design, driver, 0, 0, 0, List.of(), false, Optional.of(why));
  }

  public boolean passed() {
    return whyNotRun.isEmpty() && !failed();
  }

  public boolean failed() {
    return !divergences.isEmpty() || replayed != transitions;
  }
}
