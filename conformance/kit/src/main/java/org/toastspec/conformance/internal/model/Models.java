package org.toastspec.conformance.internal.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.ChildProcesses;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.conformance.internal.support.ToolException;
import org.toastspec.conformance.internal.tlc.Tlc;
import org.toastspec.conformance.internal.tlc.TlcJob;
import org.toastspec.conformance.internal.tlc.TlcResult;
import org.toastspec.conformance.internal.trace.TlaText;
import org.toastspec.design.Design;

/** Builds and runs TLC's jobs for a design. Equal rows make equal jobs, which run once. */
public final class Models {
  /**
   * One worker, since only then is a trace a shortest one, and liveness sound. A small table of
   * fingerprints is quicker to make and to collect, and spills to disk if it must.
   */
  private static final List<String> SAFETY_OPTIONS =
      List.of("-workers", "1", "-continue", "-checkpoint", "0", "-difftrace", "-fpmem", "0.02");

  private static final List<String> LIVENESS_OPTIONS =
      List.of("-workers", "1", "-lncheck", "final", "-checkpoint", "0", "-fpmem", "0.02");

  /** What a root module extends before its model; see spec/models/Early.tla. */
  public static final String EARLY = "Early, ";

  private static final String CONSTANTS =
      "CONSTANTS Casts <- RunCasts Design <- RunDesign EarlyDesign <- TheDesign EarlyCasts <-"
          + " TheCasts\n";

  /** The models with no suspended app, and seldom a drop. */
  private static final Set<Model> SHARED =
      EnumSet.of(Model.TIMED, Model.UNLIMITED, Model.RACE, Model.LIVENESS);

  private final Tlc tlc;
  private final DesignTable table;
  private final boolean mayShare;

  /** Has TLC read the table of designs, which also finds a syntax error at once. */
  public Models(Tlc tlc) {
    this.tlc = tlc;
    table = new DesignTable(tlc);
    mayShare =
        tlc.spec().files().getOrDefault("models/Shortcuts.tla", "").contains("Reduce == TRUE");
  }

  public Tlc tlc() {
    return tlc;
  }

  /** The spec's own table: each design's decisions, as people type them. */
  public Map<String, Map<String, String>> table() {
    return table.asTyped();
  }

  /** Runs a safety model on all its casts, with its graph exported if it is replayed. */
  public ModelRun run(Design design, Model model) {
    String base = model.module();
    return runShared(
        design,
        model,
        row ->
            new TlcJob(
                title(design, model),
                EARLY + base,
                body(row, "ModelCasts", List.of()),
                config(base),
                SAFETY_OPTIONS,
                TlcJob.Size.MEDIUM,
                Model.REPLAYED.contains(model)));
  }

  /** Checks a temporal property on all casts but some. TLC stops at the first violation. */
  public ModelRun runTemporal(
      Design design, Model model, String property, List<String> skippedCasts) {

    String config =
        config(model.module()).replaceAll("(?m)^PROPERT(Y|IES) .*$", "")
            + "\nPROPERTY "
            + property
            + "\n";
    return runShared(
        design,
        model,
        row ->
            new TlcJob(
                title(design, property),
                EARLY + model.module(),
                body(row, "ModelCasts", skippedCasts),
                config,
                LIVENESS_OPTIONS,
                TlcJob.Size.MEDIUM,
                false));
  }

  /** Runs a safety model other than those of the verdicts, on the casts that it defines. */
  public ModelRun runAside(Design design, Model like, String base, String casts) {
    return run(design, like, aside(design, base, casts, config(base), TlcJob.Size.MEDIUM));
  }

  /** Runs a timed model that may stop itself before it has seen every state. */
  public ModelRun runInPart(Design design, String base, String casts, String config) {
    return new ModelRun(
        design,
        Model.TIMED,
        tlc.run(aside(design, base, casts, config + CONSTANTS, TlcJob.Size.SMALL)));
  }

  /**
   * In an edited spec the shared row's open decisions may matter. TLC then stops, and is run again.
   */
  private ModelRun runShared(Design design, Model model, Function<String, TlcJob> jobOfRow) {
    TlcJob own = jobOfRow.apply(row(design));
    TlcJob shared = jobOfRow.apply(row(design, model));
    try {
      return run(design, model, shared.equals(own) || tlc.hasResult(own) ? own : shared);
    } catch (ToolException failure) {
      if (shared.equals(own) || ChildProcesses.wereInterrupted()) {
        throw failure;
      }
      return run(design, model, own);
    }
  }

  private ModelRun run(Design design, Model model, TlcJob job) {
    TlcResult result = tlc.run(job);
    // Without -continue, TLC rightly stops at a violation.
    boolean refuted = !model.isWatched() && !result.output().violations().isEmpty();
    if (!result.output().exhaustive() && !refuted) {
      throw result.incomplete(job);
    }
    return new ModelRun(design, model, result);
  }

  private TlcJob aside(Design design, String base, String casts, String config, TlcJob.Size size) {
    return new TlcJob(
        title(design, base),
        EARLY + base,
        body(design, casts, List.of()),
        config,
        SAFETY_OPTIONS,
        size,
        false);
  }

  private static String title(Design design, Object what) {
    return DesignText.describe(design) + " " + what;
  }

  /** The body of a root module that sets a design and some of a table's casts, and prints those. */
  public String body(Design design, String casts, List<String> skippedCasts) {
    return body(row(design), casts, skippedCasts);
  }

  private static String body(String row, String casts, List<String> skippedCasts) {
    // A name in the .cfg must be a mere alias: TLC evaluates its body at each use. And at start-up
    // it would build all the casts once for each cast, but for the LET.
    return String.join(
        "\n",
        "TheDesign == " + row,
        "RunDesign == TheDesign",
        "TheCasts == LET all == " + casts,
        "  IN TLCEval([c \\in DOMAIN all \\ "
            + TlaText.of(new TreeSet<>(skippedCasts))
            + " |-> all[c]])",
        "RunCasts == TheCasts",
        "ASSUME PrintT(<<\"casts\", TheCasts>>)");
  }

  /** An MC module's .cfg, made to take its design and casts from {@link #body}. */
  public String config(String base) {
    String file = "models/" + base + ".cfg";
    Matcher casts = Pattern.compile("(?m)^\\s*Casts\\s*<-\\s*\\w+").matcher(tlc.spec().file(file));
    if (casts.results().count() != 1) {
      throw new BadInputException(file + " must have one line of the form: Casts <- Name");
    }
    return casts.replaceFirst("") + "\n" + CONSTANTS;
  }

  /** The spec's row of the design's name, with the design's own changes on top. */
  public String row(Design design) {
    return table.row(design);
  }

  /** The row that a model is run on. Designs with equal ones share the run. */
  public String row(Design design, Model model) {
    return mayShare && SHARED.contains(model) ? table.sharedRow(design) : row(design);
  }
}
