package org.toastspec.conformance.verdict;

import java.util.List;
import org.toastspec.conformance.replay.Divergence;
import org.toastspec.design.Design;

/**
 * How one design's replay went on one driver.
 *
 * @param counterexamples how many of TLC's safety counterexamples were replayed too
 * @param recalled whether this is the kept result of an earlier run of the same code and graph
 */
public record Conformed(
    Design design,
    String driver,
    long transitions,
    long replayed,
    int counterexamples,
    List<Divergence> divergences,
    boolean recalled) {
  public boolean passed() {
    return divergences.isEmpty() && replayed == transitions;
  }
}
