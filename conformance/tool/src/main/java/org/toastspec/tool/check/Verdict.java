package org.toastspec.tool.check;

import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Outcome;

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
