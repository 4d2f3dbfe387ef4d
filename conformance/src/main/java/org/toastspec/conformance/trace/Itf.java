package org.toastspec.conformance.trace;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.support.BadInputException;

/** Reads and writes traces. The format is described in docs/traces.md. */
public final class Itf {
  private static final int VERSION = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Itf() {}

  public static String toText(Trace trace) {
    ObjectNode root = JSON.createObjectNode();
    ObjectNode meta =
        root.putObject("#meta")
            .put("format", "ITF")
            .put("source", "Toast.tla")
            .put("description", trace.description());
    new Heading(trace.design(), trace.cast()).write(meta.putObject("toastspec"), VERSION);
    ArrayNode names = root.putArray("vars");
    variables(trace.steps().get(0)).fieldNames().forEachRemaining(names::add);
    if (trace.loop() != null) {
      root.put("loop", trace.loop());
    }
    // One state to a line: compact, and still fit for diff and grep.
    StringJoiner text =
        new StringJoiner(",\n", root.toString().replaceFirst("}$", ",\"states\":[\n"), "\n]}\n");
    for (int i = 0; i < trace.steps().size(); i++) {
      ObjectNode state = JSON.createObjectNode();
      ObjectNode notes = state.putObject("#meta").put("index", i);
      Step.Choices choices = trace.steps().get(i).choices();
      if (choices != null) {
        notes.set("choices", ItfValues.encode(choices));
      }
      text.add(state.setAll(variables(trace.steps().get(i))).toString());
    }
    return text.toString();
  }

  private static ObjectNode variables(Step step) {
    ObjectNode variables = JSON.createObjectNode();
    variables.set("action", ItfValues.encode(step.action()));
    variables.set("events", ItfValues.encode(step.events()));
    variables.setAll((ObjectNode) ItfValues.encode(step.state()));
    if (step.deadlines() != null) {
      variables.set("deadlines", ItfValues.encode(step.deadlines()));
    }
    return variables;
  }

  public static void write(Trace trace, Path file) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      Files.writeString(file, toText(trace));
    } catch (IOException e) {
      throw new BadInputException("cannot write " + file + ": " + e, e);
    }
  }

  /** Reads a file, or standard input for {@code -}. */
  public static Trace read(Path file) {
    return read(file, Itf::parse);
  }

  /** Reads any JSON in the same way. The parser refuses it with IllegalArgumentException. */
  public static <T> T read(Path file, Function<JsonNode, T> parser) {
    try {
      return parser.apply(
          file.toString().equals("-")
              ? JSON.readTree(System.in)
              : JSON.readTree(Files.readAllBytes(file)));
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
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
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  public static Trace parse(JsonNode root) {
    require(
        root.path("states").isArray() && !root.path("states").isEmpty(),
        "not an ITF trace: it has no states");
    JsonNode ours = root.path("#meta").path("toastspec");
    require(ours.isObject(), "a trace of some other spec: its #meta has no toastspec entry");
    Heading heading = Heading.read(ours, VERSION);
    List<Step> steps = new ArrayList<>();
    for (JsonNode state : root.path("states")) {
      steps.add(
          at("state " + steps.size(), () -> checked(Step.of(state), heading, steps.isEmpty())));
    }
    Integer loop = root.path("loop").isInt() ? root.path("loop").asInt() : null;
    return new Trace(
        heading.design(),
        root.path("#meta").path("description").asText(),
        heading.cast(),
        steps,
        loop);
  }

  private static Step checked(Step step, Heading heading, boolean first) {
    require(
        first == (step.action().name() == Action.Kind.INIT),
        "the first action, and no other, must be Init");
    heading.check(step.action());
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

  /** Refuses what is being read, unless a condition is met. */
  public static void require(boolean met, String otherwise) {
    if (!met) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
