package org.toastspec.conformance.validate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.trace.Heading;
import org.toastspec.conformance.trace.Itf;
import org.toastspec.conformance.trace.ItfValues;

/** Reads and writes recorded runs. The format is described in docs/threads.md. */
public final class RunFile {
  private static final String FORMAT = "toastspec-run";
  private static final int VERSION = 1;
  private static final Set<String> RUN_ENTRIES =
      Set.of("format", "version", "description", "on", "set", "cast", "steps", "final");
  private static final Set<String> STEP_ENTRIES =
      Set.of("action", "begin", "end", Fact.EVENTS, Fact.MESSAGE, "state");
  private static final Set<String> NOT_STATE = Set.of(Fact.EVENTS, Fact.MESSAGE, Fact.DEADLINES);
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
    Heading heading = Heading.read(root, VERSION);
    requireOnly(RUN_ENTRIES, root);
    Itf.require(root.path("steps").isArray(), "it has no array of steps");
    boolean stamped = root.path("steps").path(0).has("end");
    List<Recording.Entry> steps = new ArrayList<>();
    for (JsonNode step : root.path("steps")) {
      steps.add(Itf.at("step " + (steps.size() + 1), () -> step(step, heading, stamped, steps)));
    }
    return new Recording(
        heading,
        root.path("description").asText(),
        steps,
        Itf.at("final", () -> state(root.path("final"), heading.cast())));
  }

  private static Recording.Entry step(
      JsonNode step, Heading heading, boolean stamped, List<Recording.Entry> before) {
    requireOnly(STEP_ENTRIES, step);
    Action action = Itf.at("action", () -> ItfValues.decode(step.path("action"), Action.class));
    Itf.require(
        action.name() != Action.Kind.INIT && action.name() != Action.Kind.ELAPSE,
        action.name() + " belongs in an ITF trace, not in a recorded run");
    heading.check(action);
    Itf.require(
        step.has("begin") == stamped && step.has("end") == stamped,
        "give every step a begin and an end, or none");
    long begin = stamped ? stamp(step, "begin") : before.size();
    long end = stamped ? stamp(step, "end") : before.size();
    Itf.require(begin <= end, "it ends before it begins");
    Itf.require(
        before.isEmpty() || before.get(before.size() - 1).end() <= end,
        "it ends before the step above; list the steps in the order in which they end");
    List<Fact> facts = new ArrayList<>(Fact.read(Fact.EVENTS, step.path(Fact.EVENTS)));
    if (step.has(Fact.MESSAGE)) {
      Itf.require(WITH_MESSAGE.contains(action.name()), action.name() + " handles no message");
      facts.addAll(Fact.read(Fact.MESSAGE, step.path(Fact.MESSAGE)));
    }
    facts.addAll(Itf.at("state", () -> state(step.path("state"), heading.cast())));
    return new Recording.Entry(action, begin, end, facts);
  }

  private static long stamp(JsonNode step, String name) {
    JsonNode stamp = step.path(name);
    Itf.require(
        stamp.isIntegralNumber() && stamp.canConvertToLong(), name + ": expected a whole number");
    return stamp.asLong();
  }

  private static List<Fact> state(JsonNode variables, Cast cast) {
    Itf.require(variables.isMissingNode() || variables.isObject(), "expected an object");
    List<Fact> facts = new ArrayList<>();
    for (Map.Entry<String, JsonNode> variable : variables.properties()) {
      Itf.require(
          !NOT_STATE.contains(variable.getKey()), variable.getKey() + " is no part of the state");
      facts.addAll(Fact.read(variable.getKey(), variable.getValue()));
    }
    facts.forEach(fact -> fact.check(cast));
    return facts;
  }

  /** A misspelt entry would otherwise go unchecked, and its run be accepted. */
  private static void requireOnly(Set<String> known, JsonNode object) {
    object
        .fieldNames()
        .forEachRemaining(
            name -> Itf.require(known.contains(name), "the entry '" + name + "' is unknown"));
  }

  /** Writes an untimed run, one step to a line. */
  public static void write(Recording run, Path file) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", FORMAT);
    run.heading().write(root, VERSION);
    root.put("description", run.description());
    String text =
        run.steps().stream()
            .map(step -> json(step).toString())
            .collect(
                Collectors.joining(
                    ",\n",
                    root.toString().replaceFirst("}$", ",\"steps\":[\n"),
                    "\n],\"final\":" + variables(run.last()) + "}\n"));
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      Files.writeString(file, text.replaceAll("\\{\"#bigint\":\"(-?[0-9]+)\"}", "$1"));
    } catch (IOException e) {
      throw new BadInputException("cannot write " + file + ": " + e, e);
    }
  }

  private static ObjectNode json(Recording.Entry step) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.set("action", ItfValues.encode(step.action()));
    json.put("begin", step.begin()).put("end", step.end());
    ObjectNode state = variables(step.facts());
    for (String field : List.of(Fact.MESSAGE, Fact.EVENTS)) {
      if (state.has(field)) {
        json.set(field, state.remove(field));
      }
    }
    return state.isEmpty() ? json : json.set("state", state);
  }

  private static ObjectNode variables(List<Fact> facts) {
    ObjectNode variables = JsonNodeFactory.instance.objectNode();
    for (Fact fact : facts) {
      JsonNode value = ItfValues.encode(fact.value());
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
