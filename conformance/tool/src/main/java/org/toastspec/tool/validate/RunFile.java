package org.toastspec.tool.validate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.internal.support.Folders;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.conformance.internal.trace.Itf;
import org.toastspec.conformance.internal.trace.ItfReader;
import org.toastspec.conformance.internal.trace.ItfValues;
import org.toastspec.conformance.internal.trace.TraceHeader;

/** Reads and writes recorded runs. The format is described in docs/formats.md. */
public final class RunFile {
  private static final String FORMAT = "toastspec-run";
  private static final int VERSION = 1;
  private static final Set<String> RUN_ENTRIES =
      Set.of("format", "version", "description", "on", "set", "cast", "steps", "final");
  private static final Set<String> STEP_ENTRIES =
      Set.of("action", "begin", "end", Observation.EVENTS, Observation.MESSAGE, "state");
  private static final Set<String> NOT_STATE =
      Set.of(Observation.EVENTS, Observation.MESSAGE, Observation.DEADLINES);
  private static final Set<Action.Kind> WITH_MESSAGE =
      Set.of(Action.Kind.DELIVER, Action.Kind.DISPATCH_MESSAGE, Action.Kind.HANDLE_COMMAND);

  private RunFile() {}

  /** Reads a recorded run or an ITF trace: from a file, or from standard input for {@code -}. */
  public static Recording read(Path file) {
    return Itf.read(file, root -> root.has("states") ? Recording.of(Itf.parse(root)) : parse(root));
  }

  private static Recording parse(JsonNode root) {
    Itf.require(
        root.path("format").asText().equals(FORMAT),
        "neither a recorded run, whose format is \""
            + FORMAT
            + "\", nor an ITF trace, which has states");
    TraceHeader header = TraceHeader.read(root, VERSION);
    Itf.requireOnly(RUN_ENTRIES, root);
    Itf.require(root.path("steps").isArray(), "it has no array of steps");
    boolean stamped = root.path("steps").path(0).has("end");
    List<Recording.RecordedStep> steps = new ArrayList<>();
    for (JsonNode step : root.path("steps")) {
      steps.add(Itf.at("step " + (steps.size() + 1), () -> step(step, header, stamped, steps)));
    }
    return new Recording(
        header,
        root.path("description").asText(),
        steps,
        Itf.at("final", () -> state(root.path("final"), header.cast())));
  }

  private static Recording.RecordedStep step(
      JsonNode step, TraceHeader header, boolean stamped, List<Recording.RecordedStep> before) {
    Itf.requireOnly(STEP_ENTRIES, step);
    Action action =
        Itf.at("action", () -> ItfReader.FROM_FILE.read(step.path("action"), Action.class));
    Itf.require(
        action.name() != Action.Kind.INIT && action.name() != Action.Kind.ELAPSE,
        action.name() + " belongs in an ITF trace, not in a recorded run");
    header.check(action);
    Itf.require(
        step.has("begin") == stamped && step.has("end") == stamped,
        "give every step a begin and an end, or none");
    long begin = stamped ? stamp(step, "begin") : before.size();
    long end = stamped ? stamp(step, "end") : before.size();
    Itf.require(begin <= end, "it ends before it begins");
    Itf.require(
        before.isEmpty() || before.get(before.size() - 1).end() <= end,
        "it ends before the step above; list the steps in the order in which they end");
    List<Observation> facts =
        new ArrayList<>(Observation.read(Observation.EVENTS, step.path(Observation.EVENTS)));
    if (step.has(Observation.MESSAGE)) {
      Itf.require(WITH_MESSAGE.contains(action.name()), action.name() + " handles no message");
      facts.addAll(Observation.read(Observation.MESSAGE, step.path(Observation.MESSAGE)));
    }
    facts.addAll(Itf.at("state", () -> state(step.path("state"), header.cast())));
    return new Recording.RecordedStep(action, begin, end, facts);
  }

  private static long stamp(JsonNode step, String name) {
    JsonNode stamp = step.path(name);
    Itf.require(
        stamp.isIntegralNumber() && stamp.canConvertToLong(), name + ": expected a whole number");
    return stamp.asLong();
  }

  private static List<Observation> state(JsonNode variables, Cast cast) {
    Itf.require(variables.isMissingNode() || variables.isObject(), "expected an object");
    List<Observation> facts = new ArrayList<>();
    for (Map.Entry<String, JsonNode> variable : variables.properties()) {
      Itf.require(
          !NOT_STATE.contains(variable.getKey()), variable.getKey() + " is no part of the state");
      facts.addAll(Observation.read(variable.getKey(), variable.getValue()));
    }
    facts.forEach(fact -> fact.check(cast));
    return facts;
  }

  /** Writes an untimed run, one step to a line. */
  public static void write(Recording run, Path file) {
    ObjectNode root = Json.object("format", FORMAT);
    run.header().write(root, VERSION, false);
    root.put("description", run.description());
    root.set("steps", Json.array(run.steps().stream().map(RunFile::json)));
    Folders.write(file, Json.byLines(root.set("final", variables(run.last()))));
  }

  private static ObjectNode json(Recording.RecordedStep step) {
    ObjectNode json = Json.object();
    json.set("action", ItfValues.encode(step.action(), false));
    json.put("begin", step.begin()).put("end", step.end());
    ObjectNode state = variables(step.facts());
    for (String field : List.of(Observation.MESSAGE, Observation.EVENTS)) {
      if (state.has(field)) {
        json.set(field, state.remove(field));
      }
    }
    return state.isEmpty() ? json : json.set("state", state);
  }

  private static ObjectNode variables(List<Observation> facts) {
    ObjectNode variables = Json.object();
    for (Observation fact : facts) {
      JsonNode value = ItfValues.encode(fact.value(), false);
      if (fact.key() == null) {
        variables.set(fact.field(), value);
      } else {
        variables
            .withObjectProperty(fact.field())
            .withArrayProperty("#map")
            .addArray()
            .add(fact.key())
            .add(value);
      }
    }
    return variables;
  }
}
