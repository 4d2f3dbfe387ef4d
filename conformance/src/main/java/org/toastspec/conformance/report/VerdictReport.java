package org.toastspec.conformance.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.tlc.TlcResult;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.ModelRun;
import org.toastspec.conformance.verdict.Outcome;
import org.toastspec.conformance.verdict.Verdict;
import org.toastspec.design.Design;

/** The property-by-design table. */
public final class VerdictReport {
  static final String LEGEND =
      "ok holds   X violated   - not applicable   a/b: b for apps that target API 25 or less\n";

  private VerdictReport() {}

  public static String table(List<Checked> all) {
    Table table = new Table();
    table.add(
        Stream.concat(
                Stream.of(""),
                all.stream()
                    .map(
                        checked ->
                            checked.design().name()
                                + (isFromSourceAlone(checked.design()) ? "*" : "")))
            .toList());
    List<Map<String, Verdict>> columns =
        all.stream()
            .map(
                checked ->
                    checked.verdicts().stream()
                        .collect(Collectors.toMap(Verdict::property, verdict -> verdict)))
            .toList();
    for (String property :
        all.stream()
            .flatMap(checked -> checked.verdicts().stream())
            .map(Verdict::property)
            .distinct()
            .toList()) {
      table.add(
          Stream.concat(
                  Stream.of(property), columns.stream().map(column -> cell(column.get(property))))
              .toList());
    }
    long states =
        all.stream()
            .flatMap(checked -> checked.runs().stream())
            .map(ModelRun::result)
            .collect(
                Collectors.toMap(
                    TlcResult::folder, result -> result.output().distinct(), (one, same) -> one))
            .values()
            .stream()
            .mapToLong(Long::longValue)
            .sum();
    return table
        + "\n"
        + LEGEND
        + (all.stream().anyMatch(checked -> isFromSourceAlone(checked.design()))
            ? "*  read from source; not replayed on bytecode\n"
            : "")
        + Progress.count(states)
        + " distinct states, within the bounds in spec/models.\n";
  }

  /** Whether no jar has this release's bytecode. */
  public static boolean isFromSourceAlone(Design design) {
    return design.name().equals("7.1");
  }

  static String cell(@Nullable Verdict verdict) {
    if (verdict == null) {
      return "";
    }
    return mark(verdict.outcome())
        + (verdict.oldTarget() == null ? "" : "/" + mark(verdict.oldTarget().outcome()));
  }

  private static String mark(Outcome outcome) {
    return switch (outcome) {
      case HOLDS -> "ok";
      case VIOLATED -> "X";
      case NOT_APPLICABLE -> "-";
    };
  }

  /** Each violated property's shortest counterexample. */
  public static String counterexamples(Checked checked, Spec spec) {
    return checked.verdicts().stream()
        .map(verdict -> counterexamples(verdict, spec))
        .collect(Collectors.joining());
  }

  static String counterexamples(Verdict verdict, Spec spec) {
    return counterexample(verdict.finding(), spec)
        + (verdict.oldTarget() == null ? "" : counterexample(verdict.oldTarget(), spec));
  }

  /** A finding's trace under a heading, or nothing if it is no violation. */
  public static String counterexample(Finding finding, Spec spec) {
    String whom =
        switch (finding.about()) {
          case Checked.RELEASE -> "";
          case Checked.OLD_TARGET -> " for an old target";
          default -> " with " + finding.about();
        };
    return finding
        .counterexample()
        .map(
            trace ->
                "\n"
                    + trace.description()
                    + whom
                    + " ("
                    + spec.locate(finding.property())
                    + ")\n"
                    + TraceReport.story(trace))
        .orElse("");
  }

  public static ArrayNode json(List<Checked> all) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (Checked checked : all) {
      for (Verdict verdict : checked.verdicts()) {
        ObjectNode element =
            array
                .addObject()
                .put("on", checked.design().name())
                .put("property", verdict.property())
                .put("verdict", verdict.outcome().toString())
                .put("states", verdict.states())
                .put("model", verdict.finding().run().model().toString());
        if (verdict.oldTarget() != null) {
          element.put("oldTarget", verdict.oldTarget().outcome().toString());
        }
        if (isFromSourceAlone(checked.design())) {
          element.put("note", "read from source; not replayed on bytecode");
        }
        verdict
            .finding()
            .counterexample()
            .ifPresent(
                trace ->
                    trace.actions().stream()
                        .map(Action::toString)
                        .forEach(element.putArray("trace")::add));
      }
    }
    return array;
  }
}
