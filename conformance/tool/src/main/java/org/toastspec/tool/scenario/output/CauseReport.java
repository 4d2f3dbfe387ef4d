package org.toastspec.tool.scenario.output;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Outcome;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.conformance.internal.support.Table;
import org.toastspec.conformance.internal.trace.ToldStep;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.tool.check.CheckResult;
import org.toastspec.tool.check.VerdictReport;
import org.toastspec.tool.scenario.run.PlayedStep;
import org.toastspec.tool.scenario.run.Property;
import org.toastspec.tool.scenario.run.Result;
import org.toastspec.tool.scenario.run.Witness;

/** A design's counterexamples: for each property that it breaks, one for each cause. */
public final class CauseReport {
  private static final int MOST_LINES = 18;

  private CauseReport() {}

  public static String text(CheckResult checked, Spec spec) {
    // Causes are found on the Java implementation, which an edited spec need not agree with.
    boolean edited = spec.isEdited();
    return checked.verdicts().stream()
        .flatMap(
            verdict ->
                Stream.concat(Stream.of(verdict.finding()), Stream.ofNullable(verdict.oldTarget())))
        .filter(finding -> finding.outcome() == Outcome.VIOLATED)
        .map(finding -> text(finding, edited ? List.of() : witnesses(checked, finding), spec))
        .collect(Collectors.joining());
  }

  private static String text(Finding finding, List<Witness> witnesses, Spec spec) {
    return witnesses.isEmpty()
        ? VerdictReport.counterexample(finding, spec)
        : VerdictReport.heading(finding, spec)
            + witnesses.stream().map(CauseReport::text).collect(Collectors.joining("\n"));
  }

  /** Drawn from the shortest counterexample of each cast. None for a behaviour without end. */
  public static List<Witness> witnesses(CheckResult checked, Finding finding) {
    List<Trace> traces =
        checked
            .alike(finding)
            .flatMap(other -> other.counterexample().stream())
            .filter(trace -> trace.loop() == null)
            .toList();
    return Property.named(finding.property()).stream()
        .flatMap(property -> Witness.distinct(property, traces).stream())
        .toList();
  }

  private static String text(Witness witness) {
    List<ToldStep> moments = relevant(witness);
    StringBuilder text = new StringBuilder("  " + circumstances(witness) + ":\n");
    Table table = new Table(0);
    for (int i = 0; i < moments.size(); i++) {
      ToldStep moment = moments.get(i);
      if (i < MOST_LINES / 2
          || i >= moments.size() - MOST_LINES / 2
          || moments.size() == MOST_LINES + 1) {
        table.add(
            "    " + Progress.count(moment.at()) + " ms",
            moment.action().toString(),
            moment.words());
      } else if (i == MOST_LINES / 2) {
        table.add("", "...", moments.size() - MOST_LINES + " more steps");
      }
    }
    text.append(table);
    witness.explanations().forEach(each -> text.append("    " + each.inWords() + "\n"));
    return text.toString();
  }

  /** What a witness needs, and what sets apart those who take part. */
  public static String circumstances(Witness witness) {
    String traits = traits(witness.cast(), relevant(witness));
    return switch (witness.needs()) {
          case NOTHING -> "With no stall and no race";
          case RACE -> "With no stall, in a Binder race";
          case STALL -> "With a stall";
        }
        + (traits.isEmpty() ? "" : "; " + traits);
  }

  /** A loss is only certain once things are quiet, but the steps after its cause teach nothing. */
  private static List<ToldStep> relevant(Witness witness) {
    long end =
        witness.property() == Property.NO_LOST_TOAST
            ? witness.explanations().stream()
                .mapToLong(Result.Explanation::at)
                .max()
                .orElse(Long.MAX_VALUE)
            : Long.MAX_VALUE;
    List<ToldStep> all = ToldStep.of(witness.trace());
    ToldStep last = all.get(all.size() - 1);
    // Time's passing shows in each step's time, unless it is what breaks the property.
    return all.stream()
        .filter(
            moment ->
                moment.at() <= end
                    && (playsAPart(moment)
                        || (moment.equals(last) && last.action().name() == Action.Kind.ELAPSE)))
        .toList();
  }

  private static boolean playsAPart(ToldStep moment) {
    Action action = moment.action();
    State.Call message = moment.message();
    if (message != null) {
      return !PlayedStep.isCallback(message);
    }
    return action.name() != Action.Kind.ELAPSE
        && !(action.name() == Action.Kind.HANDLE_KILL_TOKEN_TIMEOUT && moment.words().isEmpty());
  }

  private static String traits(Cast cast, List<ToldStep> moments) {
    Set<String> traits = new LinkedHashSet<>();
    for (ToldStep moment : moments) {
      Action action = moment.action();
      if (action.name() == Action.Kind.SHOW) {
        Cast.ToastSpec toast = cast.toast(action.on());
        Cast.AppSpec app = cast.app(toast.app());
        note(
            traits,
            app.target() != Witness.PLAIN_APP.target(),
            toast.app() + " targets API " + app.target());
        note(traits, app.system(), toast.app() + " is a system app");
        note(traits, app.muted(), toast.app() + " has its notifications off");
        note(traits, app.suspended(), toast.app() + " is suspended");
        note(traits, app.background(), toast.app() + " is in the background");
        note(traits, app.unlimited(), toast.app() + " has no quota");
        note(traits, toast.isLong(), action.on() + " is long");
        note(traits, toast.custom(), action.on() + " has a custom view");
      }
    }
    return String.join(", ", traits);
  }

  private static void note(Set<String> traits, boolean applies, String trait) {
    if (applies) {
      traits.add(trait);
    }
  }
}
