package org.toastspec.tool.check;

import java.util.List;
import java.util.Map;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Outcome;
import org.toastspec.design.Design;

/** Judges each way for an app to behave against the plain way, on the same design. */
public final class Workarounds {
  static final String PLAIN = "plain";

  /** Nothing puts this to the test unless a window appears. */
  private static final String NEEDS_A_WINDOW = "AtMostOneShowing";

  private Workarounds() {}

  /**
   * One workaround on one design.
   *
   * @param name its {@code about} in spec/models/WorkaroundCasts.tla
   * @param mends the plain way's violations that it does not have; none if it shows nothing
   * @param leaves its violations that the plain way has too
   * @param breaks its violations that the plain way does not have
   * @param showsAnything whether any window ever appears
   * @param lastsLonger whether a toast can outlast its duration within its turn
   */
  public record Effect(
      Design design,
      String name,
      List<Finding> mends,
      List<Finding> leaves,
      List<Finding> breaks,
      boolean showsAnything,
      boolean lastsLonger) {}

  /** Each workaround's effect, by name. The safety and timed models must have run. */
  public static List<Effect> of(CheckResult checked) {
    return checked.subjects().stream()
        .filter(subject -> !List.of(Finding.RELEASE, Finding.OLD_TARGET, PLAIN).contains(subject))
        .map(name -> effect(checked, name))
        .toList();
  }

  private static Effect effect(CheckResult checked, String name) {
    Map<String, Finding> plain = checked.about(PLAIN);
    Map<String, Finding> own = checked.about(name);
    boolean shows = outcome(own, NEEDS_A_WINDOW) != Outcome.NOT_APPLICABLE;
    return new Effect(
        checked.design(),
        name,
        shows ? violations(plain, own, false) : List.of(),
        violations(own, plain, true),
        violations(own, plain, false),
        shows,
        outcome(own, CheckResult.HOPE) == Outcome.HOLDS);
  }

  private static List<Finding> violations(
      Map<String, Finding> these, Map<String, Finding> others, boolean shared) {
    return these.values().stream()
        .filter(
            finding ->
                finding.outcome() == Outcome.VIOLATED
                    && shared == (outcome(others, finding.property()) == Outcome.VIOLATED))
        .toList();
  }

  private static Outcome outcome(Map<String, Finding> findings, String property) {
    Finding finding = findings.get(property);
    return finding == null ? Outcome.NOT_APPLICABLE : finding.outcome();
  }
}
