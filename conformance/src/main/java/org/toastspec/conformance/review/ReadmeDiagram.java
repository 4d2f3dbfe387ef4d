package org.toastspec.conformance.review;

import java.util.List;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.verdict.Checker;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** The README's picture: the crash that made toasts notorious, from TLC's counterexample. */
public final class ReadmeDiagram {
  private static final Design DESIGN = Designs.named("7.1");
  private static final String PROPERTY = "NoCrash";
  private static final String NOTE = ". Read from source; not replayed on bytecode.";

  private ReadmeDiagram() {}

  public static String svg(Models models) {
    return new Checker(models)
        .check(List.of(DESIGN), Model.REPLAYED)
        .get(0)
        .verdict(PROPERTY)
        .flatMap(verdict -> verdict.finding().counterexample())
        .map(trace -> Diagram.standalone(trace, "Android " + trace.description() + NOTE))
        .orElseThrow(
            () -> new BadInputException("in this spec, " + DESIGN + " does not break " + PROPERTY));
  }
}
