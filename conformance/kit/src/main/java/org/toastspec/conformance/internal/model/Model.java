package org.toastspec.conformance.internal.model;

import java.util.List;
import java.util.Locale;

/** The models that decide a design's verdicts: each an MC module and its .cfg in spec/models. */
public enum Model {
  SAFETY("MCSafety"),
  TIMED("MCTimed"),
  UNLIMITED("MCUnlimited"),
  WALKS("MCWalks"),
  RACE("MCRace"),
  LIVENESS("MCLiveness"),
  REFINEMENT("MCRefinement");

  /** The models that try every order of a few calls, in the actions that every driver knows. */
  public static final List<Model> BOUNDED = List.of(SAFETY, TIMED);

  /** The models whose graphs are exported and replayed. */
  public static final List<Model> REPLAYED = List.of(SAFETY, TIMED, WALKS, RACE);

  private final String module;

  Model(String module) {
    this.module = module;
  }

  /** Whether one run judges all the safety properties, instead of one temporal property. */
  public boolean isWatched() {
    return this != LIVENESS && this != REFINEMENT;
  }

  public String module() {
    return module;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
