package org.toastspec.conformance.review;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.report.VerdictReport;
import org.toastspec.conformance.review.Archive.Origin;
import org.toastspec.conformance.review.PageData.Cell;
import org.toastspec.conformance.review.PageData.TraceLink;
import org.toastspec.conformance.spec.Definition;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Conformed;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.Outcome;
import org.toastspec.conformance.verdict.Stalls;
import org.toastspec.conformance.verdict.Undo;
import org.toastspec.conformance.verdict.Verdict;
import org.toastspec.conformance.verdict.Workarounds;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** Turns a review's runs into the page's data. */
final class Digest {
  private final Review review;
  private final Archive archive = new Archive();

  private Digest(Review review) {
    this.review = review;
  }

  static PageData of(Review review) {
    return new Digest(review).data();
  }

  private PageData data() {
    Spec spec = review.spec();
    List<PageData.Column> columns = review.checked().stream().map(this::column).toList();
    List<PageData.Undone> undone = review.undone().stream().map(this::undone).toList();
    TraceLink ordinary = ordinary();
    Map<String, String> modules = new TreeMap<>(spec.files());
    modules.keySet().removeIf(path -> !path.endsWith(".tla"));
    return new PageData(
        !spec.files().equals(Spec.bundled().files()),
        columns.stream().flatMap(column -> column.verdicts().keySet().stream()).distinct().toList(),
        Decision.all().stream()
            .map(decision -> new PageData.Question(decision.name(), decision.meaning()))
            .toList(),
        columns,
        undone,
        modules,
        spec.definitions().stream()
            .map(
                each ->
                    new PageData.Place(
                        each.name(),
                        each.file(),
                        each.line(),
                        each.text().lines().count(),
                        each.comment()))
            .toList(),
        actions(spec),
        ordinary,
        archive.pack());
  }

  /** An action is a definition that labels a step with its own name. */
  private static List<PageData.SpecAction> actions(Spec spec) {
    return spec.definitions().stream()
        .filter(
            definition ->
                definition.text().contains("action' = Label(\"" + definition.name() + "\""))
        .map(Definition::name)
        .sorted(Comparator.comparingInt(Digest::placeAmongActions))
        .map(name -> new PageData.SpecAction(name, JavaMethod.of(name).orElse(null)))
        .toList();
  }

  private static int placeAmongActions(String name) {
    return Stream.of(Action.Kind.values()).map(Action.Kind::toString).toList().indexOf(name);
  }

  /** The oldest design with tokens tells the story with the least detail; 7.1 has no bytecode. */
  private @Nullable TraceLink ordinary() {
    Checked plainest =
        review.checked().stream()
            .filter(
                checked ->
                    checked.design().hasTokens()
                        && !VerdictReport.isFromSourceAlone(checked.design()))
            .findFirst()
            .orElse(review.checked().get(0));
    return OrdinaryRun.of(plainest)
        .map(
            trace ->
                archive.add(trace, "ordinary", new Origin("protocol", Checked.RELEASE, ""), true))
        .orElse(null);
  }

  private PageData.Column column(Checked checked) {
    Design design = checked.design();
    archive.addBounds(checked);
    Map<String, Cell> cells = new LinkedHashMap<>();
    for (Verdict verdict : checked.verdicts()) {
      Cell old = verdict.oldTarget() == null ? null : cell(verdict.oldTarget(), null);
      cells.put(verdict.property(), cell(verdict.finding(), old));
    }
    Optional<Conformed> replay =
        review.onBytecode().stream()
            .filter(each -> each.design().equals(design) && each.passed())
            .findFirst();
    return new PageData.Column(
        design.name(),
        Objects.requireNonNull(review.table().get(design.name())),
        evidence(design, replay.isPresent()),
        replay.map(Conformed::replayed).orElse(0L),
        cells,
        Workarounds.of(checked).stream().map(this::way).toList(),
        review.stalls().stream()
            .filter(answer -> answer.design().equals(design))
            .flatMap(answer -> answer.limits().stream())
            .map(this::stall)
            .toList());
  }

  private static String evidence(Design design, boolean replayed) {
    if (VerdictReport.isFromSourceAlone(design)) {
      return "source";
    }
    if (design.equals(Designs.REFERENCE)) {
      return "unshipped";
    }
    return replayed ? "confirmed" : "unconfirmed";
  }

  private Cell cell(Finding finding, @Nullable Cell oldTarget) {
    return new Cell(
        finding.outcome().toString(),
        finding.run().model().toString(),
        Model.REPLAYED.contains(finding.run().model()),
        finding.run().result().output().distinct(),
        finding.outcome() == Outcome.VIOLATED
            ? archive.add(finding, new Origin("verdicts", finding.about(), target(finding)))
            : null,
        oldTarget);
  }

  private static String target(Finding finding) {
    return finding.about().equals(Checked.OLD_TARGET)
        ? "In an app that targets API 25 or less"
        : "";
  }

  private PageData.Way way(Workarounds.Effect effect) {
    String with = "With the workaround " + effect.name();
    return new PageData.Way(
        effect.name(),
        wayLinks(effect.mends(), "With no workaround"),
        wayLinks(effect.leaves(), with),
        wayLinks(effect.breaks(), with),
        effect.showsAnything(),
        effect.lastsLonger());
  }

  private List<TraceLink> wayLinks(List<Finding> findings, String circumstance) {
    return findings.stream()
        .map(
            finding ->
                archive.add(finding, new Origin("workarounds", finding.about(), circumstance)))
        .toList();
  }

  private PageData.Stall stall(Stalls.Limit limit) {
    String circumstance =
        switch (limit.fails()) {
          case 0 -> "With no stall";
          case Stalls.FOREVER -> "With a stall of any length";
          default -> "With a stall of up to " + Progress.count(limit.fails()) + " ms";
        };
    return new PageData.Stall(
        limit.toasts(),
        limit.safe(),
        Objects.equals(limit.safe(), limit.fails() - 1),
        archive.add(
            limit.finding(), new Origin("stalls", "stall-" + limit.toasts(), circumstance)));
  }

  private PageData.Undone undone(Undo undo) {
    String decision = undo.decision().name();
    return new PageData.Undone(
        decision,
        undo.shipped(),
        undo.proposed(),
        undo.broken().stream()
            .map(
                finding ->
                    archive.add(
                        finding, new Origin("reference", "undo-" + decision, target(finding))))
            .toList());
  }
}
