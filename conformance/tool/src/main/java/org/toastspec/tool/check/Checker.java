package org.toastspec.tool.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.internal.model.ModelRun;
import org.toastspec.conformance.internal.model.Models;
import org.toastspec.conformance.internal.model.Outcome;
import org.toastspec.conformance.internal.spec.Definition;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.conformance.internal.support.Jobs;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.conformance.internal.tlc.TlcOutput;
import org.toastspec.design.Choices;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** Model-checks designs. */
public final class Checker {
  private static final String REFINEMENT = "RefinesOneAtATime";
  private static final List<String> PROPERTY_FILES =
      List.of("Properties.tla", "Timed.tla", "Types.tla", "Refinement.tla");

  private final Models models;

  private record Task(Design design, Model model) {}

  private record Part(ModelRun run, List<Finding> findings) {}

  public Checker(Models models) {
    this.models = models;
  }

  /** Runs every model on each design, on all cores. */
  public List<CheckResult> check(List<Design> designs) {
    return check(designs, List.of(Model.values()));
  }

  /** Runs some of the models on each design. */
  public List<CheckResult> check(List<Design> designs, List<Model> chosen) {
    List<Task> tasks = new ArrayList<>();
    List<Task> repeats = new ArrayList<>();
    for (Model model : chosen) {
      Set<String> rows = new HashSet<>();
      for (Design design : designs) {
        if (model != Model.REFINEMENT || design.name().equals(Designs.REFERENCE.name())) {
          // An equal row would only wait for its twin, so it goes last.
          (rows.add(models.row(design, model)) ? tasks : repeats).add(new Task(design, model));
        }
      }
    }
    // Two small runs go first, so that there is something to say at once.
    List<Task> early = tasks.stream().filter(task -> task.model == Model.RACE).limit(2).toList();
    tasks.removeAll(early);
    tasks.sort(Comparator.comparingInt(task -> -costOf(task)));
    tasks.addAll(0, early);
    tasks.addAll(repeats);
    Progress progress = models.tlc().progress();
    List<Part> parts = new ArrayList<>();
    if (early.size() > 1) {
      // Two JVMs that warm up side by side would hold back the first verdicts.
      parts.add(announced(tasks.remove(0), progress));
    }
    parts.addAll(
        Jobs.map(
            tasks,
            task -> early.contains(task) ? announced(task, progress) : perform(task),
            task -> repeats.contains(task) ? 0 : costOf(task),
            share -> progress.advance("Checking", share)));
    parts.sort(Comparator.comparing(part -> part.run.model()));
    return designs.stream().map(design -> gather(design, parts)).toList();
  }

  /** A violation is final. A result that was kept is not announced, since the table is near. */
  private Part announced(Task task, Progress progress) {
    Instant start = Instant.now();
    Part part = perform(task);
    if (Instant.now().isAfter(start.plusSeconds(1))) {
      Map<Outcome, List<String>> found =
          Finding.gravest(part.findings.stream()).values().stream()
              .collect(
                  Collectors.groupingBy(
                      Finding::outcome,
                      Collectors.mapping(Finding::property, Collectors.toList())));
      progress.say(
          "So far, "
              + DesignText.describe(task.design)
              + " keeps "
              + found.getOrDefault(Outcome.HOLDS, List.of()).size()
              + " properties and breaks "
              + String.join(", ", found.getOrDefault(Outcome.VIOLATED, List.of("none"))));
    }
    return part;
  }

  /** Roughly in seconds. Kill timers double the timed model. */
  private static int costOf(Task task) {
    int cost =
        switch (task.model) {
          case SAFETY -> 5;
          case WALKS -> 3;
          case TIMED, UNLIMITED, REFINEMENT -> 2;
          case RACE, LIVENESS -> 1;
        };
    return task.design.get(Decision.KILL_TIMER) == Choices.KillTimer.NONE
            || task.model != Model.TIMED
        ? cost
        : cost * 2;
  }

  /** Findings go in the order in which the spec defines their properties; any others last. */
  private CheckResult gather(Design design, List<Part> parts) {
    List<Part> own = parts.stream().filter(part -> part.run.design().equals(design)).toList();
    List<String> names =
        PROPERTY_FILES.stream().flatMap(this::definedIn).map(Definition::name).toList();
    List<Finding> findings = new ArrayList<>();
    own.forEach(part -> findings.addAll(part.findings));
    findings.removeIf(undecisive(findings));
    findings.sort(Comparator.comparing(Finding::property));
    findings.sort(
        Comparator.comparing(
            each -> Math.floorMod(names.indexOf(each.property()), 1 + names.size())));
    return new CheckResult(design, own.stream().map(Part::run).toList(), findings);
  }

  /** Findings that are true, but say nothing of a verdict. */
  private static Predicate<Finding> undecisive(List<Finding> all) {
    Set<String> broken =
        propertiesOf(
            all,
            each -> each.about().equals(Finding.RELEASE) && each.outcome() == Outcome.VIOLATED);
    Set<String> temporal = propertiesOf(all, each -> !each.run().model().isWatched());
    return finding -> {
      boolean violated = finding.outcome() == Outcome.VIOLATED;
      // An old target's walk has current apps too, so it counts only for what they never break.
      boolean mixed =
          finding.run().model() == Model.WALKS && finding.about().equals(Finding.OLD_TARGET);
      // A safety model can refute a liveness property, but cannot confirm it.
      boolean partial = finding.run().model().isWatched() && temporal.contains(finding.property());
      return finding.about().equals(Finding.ANY_APP)
          || (mixed && (!violated || broken.contains(finding.property())))
          || (partial && !violated);
    };
  }

  private static Set<String> propertiesOf(List<Finding> all, Predicate<Finding> wanted) {
    return all.stream().filter(wanted).map(Finding::property).collect(Collectors.toSet());
  }

  private Stream<Definition> definedIn(String file) {
    return models.tlc().spec().definitions().stream().filter(each -> each.file().equals(file));
  }

  private Part perform(Task task) {
    if (task.model.isWatched()) {
      ModelRun run = models.run(task.design, task.model);
      return new Part(run, run.findings());
    }
    Stream<String> liveness =
        definedIn("Properties.tla").filter(Definition::isLiveness).map(Definition::name);
    List<Finding> findings = new ArrayList<>();
    // TLC does not say which temporal property failed, so each has a run of its own.
    for (String property :
        task.model == Model.REFINEMENT ? List.of(REFINEMENT) : liveness.toList()) {
      findings.addAll(temporalFindings(task, property));
    }
    return new Part(findings.get(0).run(), findings);
  }

  /** TLC stops at the first violation, so it is run again without each cast that has one. */
  private List<Finding> temporalFindings(Task task, String property) {
    ModelRun whole = models.runTemporal(task.design, task.model, property, List.of());
    Map<String, JsonNode> bounds = whole.bounds();
    Map<String, TlcOutput.Violation> broken = new TreeMap<>();
    for (ModelRun run = whole; !run.result().output().violations().isEmpty(); ) {
      TlcOutput.Violation found = run.result().output().violations().get(0);
      broken.put(found.states().get(0).path("cast").asText(), found);
      if (broken.size() == bounds.size()) {
        break;
      }
      run = models.runTemporal(task.design, task.model, property, List.copyOf(broken.keySet()));
    }
    Map<String, Outcome> outcomes = new HashMap<>();
    whole.findings().stream()
        .filter(premise -> premise.property().equals(property))
        .forEach(premise -> outcomes.put(premise.cast(), premise.outcome()));
    if (outcomes.isEmpty() && task.model == Model.LIVENESS) {
      throw new BadInputException(
          property
              + " has no premise, so it could hold because nothing happens; add it to"
              + " LivenessPremises in Properties.tla");
    }
    broken.keySet().forEach(cast -> outcomes.put(cast, Outcome.VIOLATED));
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<String, JsonNode> cast : bounds.entrySet()) {
      String about = cast.getValue().path("about").asText();
      Outcome outcome = outcomes.getOrDefault(cast.getKey(), Outcome.HOLDS);
      findings.add(
          new Finding(
              whole, cast.getKey(), about, false, property, outcome, broken.get(cast.getKey())));
    }
    return findings;
  }
}
