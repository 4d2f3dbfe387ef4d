package org.toastspec.tool.scenario.parse;

/** The most that a scenario may ask for. docs/scenarios.md lists these. */
final class Limits {
  static final int FILE_MEGABYTES = 64;
  static final int STATEMENTS = 2_000_000;
  static final int NESTING = 16;
  static final int DAYS = 1_000;
  static final int WORD_LENGTH = 200;
  static final int APPS = 1_000;

  /** Of each kind of thing that no cap holds back, and that every step has to look through. */
  static final int UNCAPPED = 5_000;

  private Limits() {}
}
