package org.toastspec.tool.scenario.explore;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.ModelRun;
import org.toastspec.conformance.internal.model.Models;
import org.toastspec.conformance.internal.model.Outcome;
import org.toastspec.conformance.internal.support.Jobs;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.conformance.internal.support.ToolException;
import org.toastspec.conformance.internal.tlc.TlcJob;
import org.toastspec.conformance.internal.trace.ItfReader;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.parse.Statement;
import org.toastspec.tool.scenario.parse.Verb;
import org.toastspec.tool.scenario.run.Needs;
import org.toastspec.tool.scenario.run.Property;
import org.toastspec.tool.scenario.run.Transcript;

/** Has TLC search a scenario's timings, and turns what it finds into scenarios that are played. */
public final class Explorer {
  public static final int USUAL_STATES = 8000;

  private static final String MODULE = "MCExplore";
  private static final String PROMPT = "prompt";
  private static final String LATE = "late";

  /** As MCExplore.tla has it. */
  private static final int ANY_NUMBER = -1;

  private static final int MOST_LATE_COUNTED = 2;

  private final Models models;
  private final Scenario scenario;
  private final List<Design> designs;
  private final Map<Design, Script> scripts;
  private final int states;

  /** Refuses a scenario that is too large. A design's search stops after so many states. */
  public Explorer(Supplier<Models> models, Scenario scenario, List<Design> designs, int states) {
    this.scenario = scenario;
    scripts =
        designs.stream()
            .distinct()
            .collect(Collectors.toMap(design -> design, design -> new Script(scenario, design)));
    this.designs = designs;
    this.models = models.get();
    this.states = states;
  }

  public List<Exploration> explore(Progress progress) {
    // Equal rows are searched once, and the verdicts stand for each of them.
    Map<String, Design> firsts = new LinkedHashMap<>();
    designs.forEach(design -> firsts.putIfAbsent(models.keyOf(design, MODULE), design));
    List<Design> rows = List.copyOf(firsts.values());
    List<Exploration> found =
        Jobs.map(
            rows,
            this::explore,
            design -> 1,
            share -> progress.advance("Exploring " + scenario.name(), share));
    return designs.stream()
        .map(
            design -> {
              Exploration twin = found.get(rows.indexOf(firsts.get(models.keyOf(design, MODULE))));
              return new Exploration(
                  scenario,
                  design,
                  twin.whole(),
                  twin.late(),
                  twin.states(),
                  twin.typed(),
                  twin.verdicts());
            })
        .toList();
  }

  private Exploration explore(Design design) {
    ModelRun run = search(design, Map.of(PROMPT, 0, LATE, ANY_NUMBER));
    List<Finding> findings = new ArrayList<>(run.findings());
    // A search that is cut short is shallow, and covers nothing whole. These go to the end.
    OptionalInt covered = OptionalInt.empty();
    for (int late = 0; run.isCutShort() && late <= MOST_LATE_COUNTED; late++) {
      ModelRun smaller = search(design, Map.of(late == 0 ? PROMPT : LATE, late));
      findings.addAll(smaller.findings());
      if (smaller.isCutShort()) {
        break;
      }
      covered = OptionalInt.of(late);
    }
    Transcript.Played typed = Transcript.play(design, asTyped());
    List<Exploration.PropertyVerdict> verdicts =
        Stream.of(Property.values())
            .map(property -> verdict(design, property, findings, typed))
            .toList();
    return new Exploration(
        scenario,
        design,
        !run.isCutShort(),
        covered,
        run.result().output().distinct(),
        typed,
        verdicts);
  }

  private Script scriptOf(Design design) {
    return Objects.requireNonNull(scripts.get(design));
  }

  /** Which decisions a scenario cannot meet is known of the shipped spec alone. */
  private Design plainer(Design design) {
    return models.tlc().spec().isVouchedFor() ? scriptOf(design).asFarAsItMatters() : design;
  }

  private ModelRun search(Design design, Map<String, Integer> late) {
    Design plainer = plainer(design);
    return models
        .boundedBy(states)
        .runExtraModel(
            plainer,
            scenario.name(),
            models.root(plainer, MODULE).casts(scriptOf(design).casts(late)),
            TlcJob.Size.SMALL);
  }

  private Exploration.PropertyVerdict verdict(
      Design design, Property property, List<Finding> all, Transcript.Played typed) {
    List<Finding> findings =
        all.stream().filter(each -> each.property().equals(property.toString())).toList();
    Outcome outcome =
        findings.stream()
            .map(Finding::outcome)
            .max(Comparator.naturalOrder())
            .orElse(Outcome.NOT_APPLICABLE);
    Optional<Exploration.Violation> violation =
        Optional.of(typed)
            .filter(played -> played.breaks(property))
            .map(played -> new Exploration.Violation(Needs.NOTHING, played))
            .or(
                () ->
                    findings.stream()
                        .filter(each -> each.outcome() == Outcome.VIOLATED)
                        .sorted(Comparator.comparing(each -> !each.cast().equals(PROMPT)))
                        .flatMap(each -> witness(design, each, property).stream())
                        .findFirst());
    if (violation.isEmpty() && outcome == Outcome.VIOLATED) {
      throw new ToolException(
          "TLC found that "
              + scenario.name()
              + " can break "
              + property
              + " on "
              + design
              + ", but playing its trace does not; this is a bug in toastspec");
    }
    return new Exploration.PropertyVerdict(
        property, violation.isPresent() ? Outcome.VIOLATED : outcome, violation.orElse(null));
  }

  /** With each range at its start. */
  private Scenario asTyped() {
    return new Scenario(
        scenario.name(),
        scenario.cast(),
        scenario.statements().stream()
            .map(each -> new Statement(each.verb(), each.on(), each.n(), 0, each.words()))
            .toList());
  }

  private Optional<Exploration.Violation> witness(
      Design design, Finding finding, Property property) {
    Script script = scriptOf(design);
    Transcript transcript = new Transcript(design, scenario.cast());
    int line = 1;
    long waited = 0;
    for (JsonNode state : Objects.requireNonNull(finding.violation()).states()) {
      transcript.passCallbacks();
      if (state.path("line").asInt() > line) {
        script.statementsOf(line++).forEach(transcript::say);
      } else {
        Action action = ItfReader.FROM_TLC.read(state.path("action"), Action.class);
        transcript.pass(action.name() == Action.Kind.ELAPSE ? action.n() : 0);
        transcript.take(new Action(action.name(), script.nameOf(action.on()), 0));
      }
      waited = state.path("waited").asLong();
    }
    List<Statement> rest = new ArrayList<>();
    for (; line < script.length(); line++, waited = 0) {
      if (script.waitBefore(line) > waited) {
        rest.add(new Statement(Verb.WAIT, "", script.waitBefore(line) - waited));
      }
      rest.addAll(script.statementsOf(line));
    }
    return transcript
        .breaking(property, rest)
        .map(
            played ->
                new Exploration.Violation(
                    finding.cast().equals(PROMPT) || played.stall() == 0 ? Needs.RACE : Needs.STALL,
                    played));
  }
}
