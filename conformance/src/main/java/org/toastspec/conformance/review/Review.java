package org.toastspec.conformance.review;

import java.util.List;
import java.util.Map;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Checker;
import org.toastspec.conformance.verdict.Conformed;
import org.toastspec.conformance.verdict.Conformer;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.conformance.verdict.Stalls;
import org.toastspec.conformance.verdict.Undo;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/**
 * The runs that a page is made from.
 *
 * @param table the spec's table of designs
 * @param undone empty unless the reference design is among those checked
 * @param onBytecode the replays on Android's bytecode, by this jar and of these graphs
 */
public record Review(
    Spec spec,
    Map<String, Map<String, String>> table,
    List<Checked> checked,
    List<Stalls.Answer> stalls,
    List<Undo> undone,
    List<Conformed> onBytecode) {

  /** Runs whichever of TLC's jobs have not been run before. Replays are only recalled. */
  public static Review of(Models models, List<Design> designs, Backend bytecode) {
    List<Checked> checked = new Checker(models).check(designs);
    Conformer conformer = new Conformer(models, Progress.SILENT, true);
    return new Review(
        models.tlc().spec(),
        models.table(),
        checked,
        Stalls.check(models, designs),
        designs.contains(Designs.REFERENCE) ? Undo.checkAll(models) : List.of(),
        designs.stream()
            .filter(design -> conformer.standing(design, bytecode) == Conformer.Standing.CONFIRMED)
            .map(design -> conformer.conform(design, bytecode))
            .toList());
  }
}
