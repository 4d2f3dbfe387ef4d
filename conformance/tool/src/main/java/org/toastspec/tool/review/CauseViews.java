package org.toastspec.tool.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.internal.device.Cause;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.support.DesignNames;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.tool.check.CheckResult;
import org.toastspec.tool.drivers.java.JavaDrivers;
import org.toastspec.tool.explain.Diagnosis;
import org.toastspec.tool.explain.Symptom;
import org.toastspec.tool.review.TraceArchive.Origin;
import org.toastspec.tool.scenario.output.CauseReport;
import org.toastspec.tool.scenario.parse.Examples;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.run.Result;
import org.toastspec.tool.scenario.run.TraceRecorder;
import org.toastspec.tool.scenario.run.Witness;

/** The page's traces that come from playing on the Java implementation, one for each cause. */
record CauseViews(TraceArchive archive) {
  private static final int LONGEST_DRAWN = 40;

  /** The distinct ways in which a design breaks a property. */
  List<PageData.Witnessed> witnessed(CheckResult checked, Finding finding) {
    List<PageData.Witnessed> all = new ArrayList<>();
    for (Witness witness : CauseReport.witnesses(checked, finding)) {
      String circumstances = CauseReport.circumstances(witness);
      Trace trace = witness.trace();
      Origin origin = new Origin("verdicts", "cause-" + (all.size() + 1), circumstances);
      all.add(
          new PageData.Witnessed(
              circumstances,
              witness.explanations().stream()
                  .map(Result.Explanation::inWords)
                  .collect(Collectors.joining(" ")),
              trace.steps().size() > LONGEST_DRAWN
                  ? null
                  : archive.add(trace, finding.property(), origin, false)));
    }
    return all;
  }

  /** The causes that {@code explain} knows, with a trace on one of the page's designs. */
  List<PageData.KnownCause> known(List<Design> designs) {
    return Stream.of(Cause.values()).map(cause -> known(cause, designs)).toList();
  }

  private PageData.KnownCause known(Cause cause, List<Design> designs) {
    List<Symptom> symptoms =
        Stream.of(Symptom.values()).filter(each -> each.cause() == cause).toList();
    List<Design> releases =
        Designs.all().stream()
            .filter(design -> symptoms.stream().anyMatch(each -> each.releases().contains(design)))
            .toList();
    Symptom shown =
        symptoms.stream()
            .filter(each -> !Collections.disjoint(each.releases(), designs))
            .findFirst()
            .orElse(symptoms.get(0));
    Optional<Design> onPage = shown.releases().stream().filter(designs::contains).findFirst();
    Design design = onPage.orElse(shown.releases().get(0));
    Optional<Scenario> scenario = shown.example().map(new Examples()::scenario);
    return new PageData.KnownCause(
        cause.toString(),
        cause.why(),
        cause.advice(),
        DesignNames.ranges(releases),
        scenario
            .map(each -> lineOf(cause, Symptom.logOf(each, design, new JavaDrivers().open(design))))
            .orElse(null),
        shown.example().map(new Examples()::text).orElse(null),
        scenario
            .filter(unused -> onPage.isPresent())
            .map(
                each ->
                    archive.add(
                        traceOf(each, design, cause),
                        cause.toString(),
                        new Origin("causes", "cause", ""),
                        false))
            .orElse(null));
  }

  private static String lineOf(Cause cause, String log) {
    return Diagnosis.of(log).stream()
        .filter(each -> each.cause() == cause)
        .findFirst()
        .orElseThrow()
        .quote();
  }

  /** A flood's trace is cut at the first refusal, which is all that it is for. */
  private static Trace traceOf(Scenario scenario, Design design, Cause cause) {
    Trace whole = TraceRecorder.record(scenario, design, new JavaDrivers().open(design));
    int end =
        IntStream.range(0, whole.steps().size())
            .filter(
                i ->
                    whole.steps().get(i).events().stream()
                        .anyMatch(event -> event.what().equals(Event.OVER_CAP)))
            .findFirst()
            .orElse(whole.steps().size() - 1);
    return new Trace(design, design + ": " + cause, whole.cast(), whole.steps(), null).upTo(end);
  }
}
