package org.toastspec.conformance.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toastspec.conformance.spec.Definition;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.Jobs;
import org.toastspec.conformance.tlc.TlcOutput;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** Model-checks designs. */
public final class Checker {
  private static final String REFINEMENT = "RefinesOneAtATime";
  private static final List<String> PROPERTY_FILES =
      List.of("Properties.tla", "Timed.tla", "Refinement.tla");

  private final Models models;
  private final Spec spec;

  private record Task(Design design, Model model) {}

  private record Part(Design design, ModelRun run, List<Finding> findings) {}

  public Checker(Models models) {
    this.models = models;
    this.spec = models.tlc().spec();
  }

  /** Runs every model on each design, on all cores. */
  public List<Checked> check(List<Design> designs) {
    return check(designs, List.of(Model.values()));
  }

  /** Runs some of the models on each design. */
  public List<Checked> check(List<Design> designs, List<Model> chosen) {
    List<Task> tasks = new ArrayList<>();
    List<Task> repeats = new ArrayList<>();
    for (Model model : chosen) {
      Set<String> rows = new HashSet<>();
      for (Design design : designs) {
        if (model != Model.REFINEMENT || design.name().equals(Designs.REFERENCE.name())) {
          // An equal row would only wait for its twin, so it goes last.
          (rows.add(models.module(design, model.module(), List.of())) ? tasks : repeats)
              .add(new Task(design, model));
        }
      }
    }
    tasks.addAll(repeats);
    List<Part> parts = Jobs.map(tasks, this::perform);
    return designs.stream()
        .map(
            design -> {
              List<Part> own =
                  parts.stream()
                      .filter(part -> part.design.equals(design))
                      .sorted(Comparator.comparing(part -> part.run.model()))
                      .toList();
              return new Checked(
                  design,
                  own.stream().map(Part::run).toList(),
                  own.stream()
                      .flatMap(part -> part.findings.stream())
                      .sorted(inSpecOrder())
                      .toList());
            })
        .toList();
  }

  private Comparator<Finding> inSpecOrder() {
    List<String> names =
        PROPERTY_FILES.stream()
            .flatMap(
                file ->
                    spec.definitions().stream()
                        .filter(definition -> definition.file().equals(file)))
            .map(Definition::name)
            .toList();
    return Comparator.<Finding>comparingInt(
            finding ->
                names.contains(finding.property())
                    ? names.indexOf(finding.property())
                    : names.size())
        .thenComparing(Finding::property);
  }

  private Part perform(Task task) {
    if (Model.REPLAYED.contains(task.model)) {
      ModelRun run = models.run(task.design, task.model);
      return new Part(task.design, run, run.findings());
    }
    List<String> properties =
        task.model == Model.REFINEMENT ? List.of(REFINEMENT) : livenessProperties();
    // TLC does not say which temporal property failed, so each has a run of its own.
    List<ModelRun> runs =
        properties.stream()
            .map(property -> models.runTemporal(task.design, task.model, property, List.of()))
            .toList();
    return new Part(
        task.design,
        runs.get(0),
        IntStream.range(0, runs.size())
            .boxed()
            .flatMap(i -> temporalFindings(runs.get(i), properties.get(i)).stream())
            .toList());
  }

  /** Any definition in Properties.tla with a leads-to or an eventually is a liveness property. */
  private List<String> livenessProperties() {
    return spec.definitions().stream()
        .filter(
            definition ->
                definition.file().equals("Properties.tla")
                    && definition.text().matches("(?s).*(~>|(?<!<)<>(?!>)).*"))
        .map(Definition::name)
        .toList();
  }

  /** TLC stops at the first violation, so it is run again without each cast that has one. */
  private List<Finding> temporalFindings(ModelRun whole, String property) {
    Map<String, JsonNode> bounds = whole.bounds();
    Map<String, TlcOutput.Violation> broken = new TreeMap<>();
    List<TlcOutput.Violation> found = whole.result().output().violations();
    while (!found.isEmpty()) {
      broken.put(found.get(0).states().get(0).path("cast").asText(), found.get(0));
      found =
          broken.size() == bounds.size()
              ? List.of()
              : models
                  .runTemporal(
                      whole.design(), whole.model(), property, List.copyOf(broken.keySet()))
                  .result()
                  .output()
                  .violations();
    }
    List<Finding> premises = whole.findings();
    List<Finding> findings = new ArrayList<>();
    bounds.forEach(
        (cast, fields) -> {
          Outcome unbroken =
              premises.stream()
                  .filter(
                      premise -> premise.cast().equals(cast) && premise.property().equals(property))
                  .map(Finding::outcome)
                  .findFirst()
                  .orElse(Outcome.HOLDS);
          findings.add(
              new Finding(
                  whole,
                  cast,
                  fields.path("about").asText(),
                  property,
                  broken.containsKey(cast) ? Outcome.VIOLATED : unbroken,
                  broken.get(cast)));
        });
    return findings;
  }
}
