package org.toastspec.tool.scenario.parse;

import org.toastspec.conformance.driver.Cast;

/**
 * One thing that a scenario does.
 *
 * @param on the app, toast or dialog; empty for a wait
 * @param n the milliseconds of a wait, or 1 for a long duration
 */
public record Statement(Verb verb, String on, long n) {
  public static Statement of(Verb verb, String on) {
    return new Statement(verb, on, 0);
  }

  /** The app that this concerns, in a statement that is not a wait. */
  public String app(Cast cast) {
    return cast.appOf(verb.object(), on);
  }

  /** The statement as it is typed. */
  @Override
  public String toString() {
    return switch (verb) {
      case WAIT -> verb + " " + n + "ms";
      case SET_DURATION -> verb + " " + on + (n == 1 ? " long" : " short");
      default -> verb + " " + on;
    };
  }
}
