package org.toastspec.conformance.internal.model;

import java.util.List;
import java.util.Locale;

/** The models that decide a design's verdicts: each an MC module and its .cfg in spec/models. */
public enum Model {
  SAFETY("MCSafety"),
  TIMED("MCTimed"),
  LIVENESS("MCLiveness"),
  REFINEMENT("MCRefinement");

  /** The models whose graphs are exported and replayed. */
  public static final List<Model> REPLAYED = List.of(SAFETY, TIMED);

  private final String module;

  Model(String module) {
    this.module = module;
  }

  public String module() {
    return module;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
