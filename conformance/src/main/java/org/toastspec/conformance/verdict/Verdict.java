package org.toastspec.conformance.verdict;

import org.jspecify.annotations.Nullable;

/**
 * A property's verdict on a design, for apps that target API 26 or later.
 *
 * @param finding the finding that decides it
 * @param oldTarget the finding for an older target, where that changes the verdict
 */
public record Verdict(Finding finding, @Nullable Finding oldTarget) {
  public String property() {
    return finding.property();
  }

  public Outcome outcome() {
    return finding.outcome();
  }

  /** The distinct states of the model that was checked. */
  public long states() {
    return finding.run().result().output().distinct();
  }
}
