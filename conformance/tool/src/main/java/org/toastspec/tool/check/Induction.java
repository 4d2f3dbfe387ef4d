package org.toastspec.tool.check;

import java.util.List;
import java.util.Optional;
import org.toastspec.conformance.internal.model.Models;
import org.toastspec.conformance.internal.tlc.TlcJob;
import org.toastspec.conformance.internal.tlc.TlcOutput;
import org.toastspec.design.Design;

/**
 * The induction step of spec/Invariant.tla, from every state of some small universes.
 *
 * @param states how many of their states satisfy the invariant
 * @param steps how many steps were taken from those
 */
public record Induction(long states, long steps, Optional<TlcOutput.Violation> failure) {
  /** Takes the step in one of the tables of universes in spec/models/MCInductive.tla. */
  public static Induction check(Models models, Design design, String universes) {
    TlcJob job =
        models
            .root(design, "MCInductive")
            .casts(universes)
            .job(
                "the induction step",
                List.of("-workers", "auto", "-checkpoint", "0"),
                TlcJob.Size.LARGE,
                false);
    TlcOutput output = models.tlc().run(job).decided(job).output();
    return new Induction(
        output.distinct(),
        output.generated() - output.distinct(),
        output.violations().stream().findFirst());
  }
}
