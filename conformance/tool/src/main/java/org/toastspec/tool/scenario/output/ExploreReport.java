package org.toastspec.tool.scenario.output;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.support.DesignNames;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.conformance.internal.support.Table;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.explore.Exploration;
import org.toastspec.tool.scenario.run.Needs;
import org.toastspec.tool.scenario.run.Result;
import org.toastspec.tool.scenario.run.Transcript;

/** What can go wrong with a scenario, on each group of designs that agree. */
public final class ExploreReport {
  private static final int SUMMARY_WIDTH = 76;

  /** The gravest first, and of equally grave ones the one that needs least. */
  private static final Comparator<Exploration.PropertyVerdict> GRAVEST =
      Comparator.comparing(
              (Exploration.PropertyVerdict verdict) ->
                  harmOf(verdict).map(Harm::ordinal).orElse(Integer.MAX_VALUE))
          .thenComparing(ExploreReport::isMomentary)
          .thenComparing(verdict -> violationOf(verdict).needs())
          .thenComparingLong(verdict -> stallOf(violationOf(verdict)));

  private ExploreReport() {}

  public static String text(List<Exploration> all) {
    Table table = new Table();
    DesignNames.group(all, Exploration::design, ExploreReport::summary)
        .forEach((lines, on) -> table.addLabelled(on, lines));
    StringBuilder text = new StringBuilder(all.get(0).scenario().name() + "\n" + table);
    Map<String, Map<String, List<Design>>> byWitness = new LinkedHashMap<>();
    for (Exploration one : all) {
      for (Exploration.PropertyVerdict verdict : all.size() == 1 ? violations(one) : gravest(one)) {
        byWitness
            .computeIfAbsent(violationOf(verdict).witness().text(), unseen -> new LinkedHashMap<>())
            .computeIfAbsent(caption(verdict), unseen -> new ArrayList<>())
            .add(one.design());
      }
    }
    byWitness.forEach(
        (witness, captions) -> {
          text.append('\n');
          captions.forEach(
              (caption, on) ->
                  Table.wrap(
                          "On " + DesignNames.ranges(on) + " this breaks " + caption,
                          Phrases.WIDTH - 2)
                      .forEach(line -> text.append("# " + line + "\n")));
          text.append(witness);
        });
    if (all.size() > 1 && !byWitness.isEmpty()) {
      text.append("\nName one design with --on to see a scenario for each property.\n");
    }
    if (!all.stream().allMatch(Exploration::whole)) {
      long reached = all.stream().mapToLong(Exploration::states).max().orElseThrow();
      text.append(
          "More may go wrong in the timings that were not tried. To search on, add --states 1"
              + "0".repeat(Math.max(5, Long.toString(reached).length()))
              + ".\n");
    }
    return text.toString();
  }

  private static List<List<String>> summary(Exploration one) {
    Map<Harm, String> seen = new EnumMap<>(Harm.class);
    Result typed = one.typed().result();
    Harm.in(typed)
        .forEach(
            (harm, momentary) -> {
              if (!momentary) {
                seen.put(harm, harm.clause(false) + ", as typed.");
              }
            });
    for (Exploration.PropertyVerdict verdict : violations(one).stream().sorted(GRAVEST).toList()) {
      harmOf(verdict)
          .ifPresent(
              harm ->
                  seen.putIfAbsent(
                      harm,
                      harm.clause(isMomentary(verdict))
                          + ", "
                          + needs(violationOf(verdict))
                          + "."));
    }
    List<String> sentences = new ArrayList<>(seen.values());
    List<String> broken =
        violations(one).stream().map(verdict -> verdict.property().toString()).toList();
    if (seen.isEmpty()) {
      sentences.add(
          (broken.isEmpty() ? "Nothing goes wrong" : "A person would see nothing wrong")
              + (one.whole() ? " in any timing." : " in the timings that were tried."));
    }
    if (one.design().has(Decision.REPORT_FAILURE)) {
      sentences.add("A toast that comes too late is not shown, but its app is told so.");
    }
    List<String> unseen =
        typed.words().stream()
            .filter(words -> !words.seen())
            .map(words -> '"' + words.words() + '"')
            .toList();
    if (!unseen.isEmpty()) {
      sentences.add(
          "As typed, "
              + String.join(", ", unseen)
              + (unseen.size() == 1 ? " is" : " are")
              + " never seen.");
    }
    if (!broken.isEmpty()) {
      sentences.add("It can break " + String.join(", ", broken) + ".");
    }
    if (!one.whole()) {
      sentences.add(coverage(one));
    }
    return sentences.stream()
        .flatMap(each -> Table.wrap(each, SUMMARY_WIDTH).stream())
        .map(List::of)
        .toList();
  }

  private static String coverage(Exploration one) {
    int late = one.late().orElse(-1);
    return switch (late) {
      case -1 -> "The search was cut short, even with no message late, so it shows no safety.";
      case 0 -> "The search covered every timing in which no message is late.";
      default ->
          "The search covered every timing with up to "
              + (late == 1 ? "1 late message." : late + " late messages.");
    };
  }

  private static Optional<Harm> harmOf(Exploration.PropertyVerdict verdict) {
    return Harm.of(verdict.property(), violationOf(verdict).witness().result());
  }

  private static boolean isMomentary(Exploration.PropertyVerdict verdict) {
    return violationOf(verdict).witness().result().momentary().contains(verdict.property());
  }

  private static String needs(Exploration.Violation violation) {
    long stall = stallOf(violation);
    return switch (violation.needs()) {
      case NOTHING -> "as typed";
      case RACE -> "in a race, with no stall";
      case STALL ->
          stall == Transcript.FOR_EVER
              ? "with a stall that never ends"
              : "with a stall of " + Phrases.millis(stall);
    };
  }

  private static long stallOf(Exploration.Violation violation) {
    return violation.needs() == Needs.STALL ? violation.witness().stall() : 0;
  }

  private static String caption(Exploration.PropertyVerdict verdict) {
    Exploration.Violation violation = violationOf(verdict);
    return Phrases.broken(verdict.property(), violation.witness().result())
        + ", "
        + needs(violation)
        + "."
        + violation.witness().result().explanations().stream()
            .map(each -> " " + each.inWords())
            .collect(Collectors.joining());
  }

  private static List<Exploration.PropertyVerdict> violations(Exploration one) {
    return one.verdicts().stream().filter(verdict -> verdict.violation() != null).toList();
  }

  private static List<Exploration.PropertyVerdict> gravest(Exploration one) {
    return violations(one).stream().min(GRAVEST).stream().toList();
  }

  private static Exploration.Violation violationOf(Exploration.PropertyVerdict verdict) {
    return Objects.requireNonNull(verdict.violation());
  }

  public record Row(
      String scenario,
      String on,
      String property,
      String verdict,
      boolean whole,
      long states,
      @JsonInclude(Include.NON_NULL) @Nullable Integer lateMessages,
      @JsonInclude(Include.NON_EMPTY) Map<String, String> set,
      @JsonUnwrapped @Nullable Evidence evidence) {}

  /** What a violated property's row has besides. A stall that never ends has no length. */
  public record Evidence(String needs, @Nullable Long stall, String witness) {}

  public static List<Row> rows(List<Exploration> all) {
    return all.stream()
        .flatMap(one -> one.verdicts().stream().map(verdict -> row(one, verdict)))
        .toList();
  }

  private static Row row(Exploration one, Exploration.PropertyVerdict verdict) {
    return new Row(
        one.scenario().name(),
        one.design().name(),
        verdict.property().toString(),
        one.verdictOf(verdict),
        one.whole(),
        one.states(),
        one.late().isPresent() ? one.late().getAsInt() : null,
        DesignText.settingsOf(one.design()),
        verdict.violation() == null ? null : evidence(verdict.violation()));
  }

  private static Evidence evidence(Exploration.Violation violation) {
    long stall = stallOf(violation);
    return new Evidence(
        Decision.spell(violation.needs()),
        stall == Transcript.FOR_EVER ? null : stall,
        violation.witness().text());
  }
}
