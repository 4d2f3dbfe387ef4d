package org.toastspec.tool.check;

import java.util.List;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.internal.model.Models;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/**
 * What breaks when one decision of the reference design is put back to Android 17's.
 *
 * @param variant the reference with that one decision undone
 * @param broken a shortest violation of each safety property that then fails
 */
public record Undo(Decision<?> decision, Design variant, List<Finding> broken) {
  private static final Design NEWEST = Designs.named("api" + Designs.NEWEST_API);

  /** Undoes each of the reference's decisions alone. */
  public static List<Undo> checkAll(Models models) {
    List<Design> variants =
        Designs.REFERENCE.differencesFrom(NEWEST).stream().map(Undo::undo).toList();
    List<CheckResult> results = new Checker(models).check(variants, Model.REPLAYED);
    return results.stream()
        .map(
            each ->
                new Undo(DesignText.changesOf(each.design()).get(0), each.design(), each.broken()))
        .toList();
  }

  private static <T> Design undo(Decision<T> decision) {
    return Designs.REFERENCE.with(decision, NEWEST.get(decision));
  }

  /** The decision's value on Android 17. */
  public String shipped() {
    return Decision.spell(variant.get(decision));
  }

  /** Its value in the reference. */
  public String proposed() {
    return Decision.spell(Designs.REFERENCE.get(decision));
  }
}
