package org.toastspec.conformance.driver;

/**
 * Something that an onlooker saw in a step. The kinds are listed in docs/drivers.md.
 *
 * @param who a toast; but an app for a log line, a crash or a charge to the quota
 */
public record Event(String what, String who) {
  @Override
  public String toString() {
    return what + "(" + who + ")";
  }
}
