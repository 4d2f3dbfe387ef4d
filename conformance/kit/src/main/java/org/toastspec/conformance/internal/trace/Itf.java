package org.toastspec.conformance.internal.trace;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.Folders;
import org.toastspec.conformance.internal.support.Input;
import org.toastspec.conformance.internal.support.Json;

/** Reads and writes traces. The format is described in docs/formats.md. */
public final class Itf {
  private static final int VERSION = 1;

  private Itf() {}

  public static String toText(Trace trace) {
    ObjectNode meta =
        Json.object("format", "ITF", "source", "Toast.tla", "description", trace.description());
    new TraceHeader(trace.design(), trace.cast()).write(meta.putObject("toastspec"), VERSION, true);
    ObjectNode root = Json.object("#meta", meta);
    variables(trace.steps().get(0)).fieldNames().forEachRemaining(root.putArray("vars")::add);
    if (trace.loop() != null) {
      root.put("loop", trace.loop());
    }
    ArrayNode states = root.putArray("states");
    for (Step step : trace.steps()) {
      ObjectNode notes = Json.object("index", states.size());
      if (step.choices() != null) {
        notes.set("choices", ItfValues.encode(step.choices()));
      }
      states.addObject().<ObjectNode>set("#meta", notes).setAll(variables(step));
    }
    return Json.byLines(root);
  }

  private static ObjectNode variables(Step step) {
    ObjectNode variables = Json.object();
    variables.set("action", ItfValues.encode(step.action()));
    variables.set("events", ItfValues.encode(step.events()));
    variables.setAll((ObjectNode) ItfValues.encode(step.state()));
    if (step.deadlines() != null) {
      variables.set("deadlines", ItfValues.encode(step.deadlines()));
    }
    return variables;
  }

  public static void write(Trace trace, Path file) {
    Folders.write(file, toText(trace));
  }

  /** Reads a file, or standard input for {@code -}. */
  public static Trace read(Path file) {
    return read(file, Itf::parse);
  }

  /** Reads any JSON in the same way. The parser refuses it with IllegalArgumentException. */
  public static <T> T read(Path file, Function<JsonNode, T> parser) {
    return Input.read(file, (name, bytes) -> parse(name, bytes, parser));
  }

  private static <T> T parse(String file, InputStream bytes, Function<JsonNode, T> parser)
      throws IOException {
    try {
      return parser.apply(Json.MAPPER.readTree(bytes));
    } catch (JsonProcessingException e) {
      String place =
          e.getLocation() == null
              ? ""
              : ":" + e.getLocation().getLineNr() + ":" + e.getLocation().getColumnNr();
      throw new BadInputException(
          file
              + place
              + ": not valid JSON: "
              + e.getOriginalMessage().replaceAll("(?s) \\(start marker.*", ""),
          e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  public static Trace parse(JsonNode root) {
    require(
        root.path("states").isArray() && !root.path("states").isEmpty(),
        "not an ITF trace: it has no states");
    JsonNode ours = root.path("#meta").path("toastspec");
    require(ours.isObject(), "a trace of some other spec: its #meta has no toastspec entry");
    TraceHeader header = TraceHeader.read(ours, VERSION);
    requireOnly(List.of("version", "on", "set", "cast"), ours);
    requireOnly(List.of("#meta", "params", "vars", "states", "loop"), root);
    List<Step> steps = new ArrayList<>();
    // A constant's value may stand among the variables. Ours come from the header.
    List<String> constants = root.path("params").valueStream().map(JsonNode::asText).toList();
    for (JsonNode state : root.path("states")) {
      if (state instanceof ObjectNode variables) {
        variables.remove(constants);
      }
      steps.add(
          at(
              "state " + steps.size(),
              () -> checked(Step.of(state, ItfReader.FROM_FILE), header, steps.isEmpty())));
    }
    Integer loop =
        root.hasNonNull("loop")
            ? at("loop", () -> ItfReader.FROM_FILE.read(root.path("loop"), Integer.class))
            : null;
    // Init cannot come again, but a trace of one state can stay there.
    int last = steps.size() - 1;
    require(
        loop == null || (Math.min(1, last) <= loop && loop <= last),
        "its loop is "
            + loop
            + ", not the index of a state from "
            + Math.min(1, last)
            + " to "
            + last);
    return new Trace(
        header.design(),
        root.path("#meta").path("description").asText(),
        header.cast(),
        steps,
        loop);
  }

  private static Step checked(Step step, TraceHeader header, boolean first) {
    require(
        first == (step.action().name() == Action.Kind.INIT),
        "the first action, and no other, must be Init");
    header.check(step.action());
    State state = step.state();
    Set<String> apps = header.cast().apps().keySet();
    Set<String> toasts = header.cast().toasts().keySet();
    require(
        List.of(
                state.process().keySet(),
                state.looper().keySet(),
                state.transit().keySet(),
                state.client().keySet())
            .equals(List.of(apps, apps, toasts, toasts)),
        "process and looper need one entry for each app, transit and client one for each toast");
    return step;
  }

  /** Reads a part of a file, and names the place in any refusal. */
  public static <T> T at(String place, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
    }
  }

  /** A misspelt entry would otherwise go unchecked. */
  public static void requireOnly(Collection<String> known, JsonNode object) {
    object
        .fieldNames()
        .forEachRemaining(
            name -> require(known.contains(name), "the entry '" + name + "' is unknown"));
  }

  /** Refuses what is being read, unless a condition is met. */
  public static void require(boolean met, String otherwise) {
    if (!met) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
