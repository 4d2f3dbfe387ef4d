package org.toastspec.conformance.internal.model;

import java.util.Locale;

/** What TLC found of a property, weakest first. */
public enum Outcome {
  /** No behaviour meets its premise. */
  NOT_APPLICABLE,
  HOLDS,
  VIOLATED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
