package org.toastspec.conformance.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.support.ToolException;
import org.toastspec.conformance.tlc.Tlc;
import org.toastspec.conformance.tlc.TlcJob;
import org.toastspec.conformance.tlc.TlcResult;
import org.toastspec.conformance.trace.ItfValues;
import org.toastspec.conformance.trace.TlaText;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;

/** Builds and runs TLC's jobs for a design. Equal rows make equal jobs, which run once. */
public final class Models {
  /** One worker, since only then is a trace a shortest one, and liveness sound. */
  private static final List<String> SAFETY_OPTIONS =
      List.of("-workers", "1", "-continue", "-checkpoint", "0");

  private static final List<String> LIVENESS_OPTIONS =
      List.of("-workers", "1", "-lncheck", "final", "-checkpoint", "0");

  private final Tlc tlc;
  private final Map<String, JsonNode> table;

  /** Has TLC read the table of designs, which also finds a syntax error at once. */
  public Models(Tlc tlc) {
    this.tlc = tlc;
    String module = "EXTENDS Designs\nASSUME PrintT(<<\"designs\", Designs>>)";
    TlcResult run =
        tlc.run(
            new TlcJob("the table of designs", module, "", List.of(), TlcJob.Size.SMALL, false));
    table =
        ItfValues.entries(
            run.output().printed("designs").stream()
                .findFirst()
                .orElseThrow(() -> new ToolException("TLC did not print the table of designs"))
                .path(1));
  }

  public Tlc tlc() {
    return tlc;
  }

  /** The spec's own table: each design's decisions, as people type them. */
  public Map<String, Map<String, String>> table() {
    Map<String, Map<String, String>> rows = new TreeMap<>();
    table.forEach(
        (name, row) ->
            ItfValues.entries(row)
                .forEach(
                    (decision, value) ->
                        rows.computeIfAbsent(name, unseen -> new TreeMap<>())
                            .put(decision, value.asText())));
    return rows;
  }

  /** Runs a safety model on all its casts, with its graph exported. */
  public ModelRun run(Design design, Model model) {
    return run(
        design,
        model,
        new TlcJob(
            title(design, model.toString()),
            module(design, model.module(), List.of()),
            config(model.module()),
            SAFETY_OPTIONS,
            model == Model.SAFETY ? TlcJob.Size.MEDIUM : TlcJob.Size.SMALL,
            true));
  }

  /** Checks a temporal property on all casts but some. TLC stops at the first violation. */
  ModelRun runTemporal(Design design, Model model, String property, List<String> skippedCasts) {
    String config =
        config(model.module()).replaceAll("(?m)^PROPERT(Y|IES) .*$", "") + "\nPROPERTY " + property;
    return run(
        design,
        model,
        new TlcJob(
            title(design, property),
            module(design, model.module(), skippedCasts),
            config,
            LIVENESS_OPTIONS,
            TlcJob.Size.SMALL,
            false));
  }

  private ModelRun run(Design design, Model model, TlcJob job) {
    TlcResult result = tlc.run(job);
    // Without -continue, TLC rightly stops at a violation.
    boolean refuted = !Model.REPLAYED.contains(model) && !result.output().violations().isEmpty();
    if (!result.output().exhaustive() && !refuted) {
      throw new ToolException(
          "TLC did not reach every state of "
              + job.title()
              + "; its output is in "
              + result.folder());
    }
    return new ModelRun(design, model, result);
  }

  private static String title(Design design, String what) {
    return Variants.describe(design) + " " + what;
  }

  /** Runs a safety model other than those of the verdicts, on the casts that it defines. */
  ModelRun runAside(Design design, Model like, String base, String casts) {
    return run(
        design,
        like,
        new TlcJob(
            title(design, base),
            module(design, base, casts, List.of()),
            config(base),
            SAFETY_OPTIONS,
            TlcJob.Size.SMALL,
            false));
  }

  /** The body of a root module that sets a design on an MC module, and prints its casts. */
  public String module(Design design, String base, List<String> skippedCasts) {
    return module(design, base, "ModelCasts", skippedCasts);
  }

  /** The same, with the casts of another definition. */
  public String module(Design design, String base, String casts, List<String> skippedCasts) {
    // A name in the .cfg must be a mere alias: TLC evaluates its body at each use. And at start-up
    // it would build all the casts once for each cast, but for the LET.
    return String.join(
        "\n",
        "EXTENDS " + base,
        "TheDesign == " + row(design),
        "RunDesign == TheDesign",
        "TheCasts == LET all == " + casts,
        "  IN TLCEval([c \\in DOMAIN all \\ "
            + TlaText.of(new TreeSet<>(skippedCasts))
            + " |-> all[c]])",
        "RunCasts == TheCasts",
        "ASSUME PrintT(<<\"casts\", TheCasts>>)");
  }

  /** An MC module's .cfg, made to take its design and casts from {@link #module}. */
  public String config(String base) {
    String file = "models/" + base + ".cfg";
    Matcher casts = Pattern.compile("(?m)^\\s*Casts\\s*<-\\s*\\w+").matcher(tlc.spec().file(file));
    if (casts.results().count() != 1) {
      throw new BadInputException(file + " must have one line of the form: Casts <- Name");
    }
    return casts.replaceFirst("  Casts <- RunCasts\n  Design <- RunDesign");
  }

  /** The spec's row of the design's name, with the design's own changes on top. */
  private String row(Design design) {
    JsonNode named = table.get(design.name());
    if (named == null) {
      throw new BadInputException("the spec's table has no design called " + design.name());
    }
    Map<String, String> row = new TreeMap<>();
    ItfValues.entries(named)
        .forEach(
            (decision, value) ->
                row.put(
                    decision,
                    TlaText.of(
                        value.isTextual()
                            ? value.asText()
                            : value.isInt()
                                ? (Object) value.asInt()
                                : (Object) value.asBoolean())));
    for (Decision<?> decision : Variants.changesOf(design)) {
      Object value = design.get(decision);
      row.put(decision.name(), TlaText.of(value instanceof Enum ? Decision.spell(value) : value));
    }
    return row.entrySet().stream()
        .map(field -> field.getKey() + " |-> " + field.getValue())
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
