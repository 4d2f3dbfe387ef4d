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
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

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
    ObjectNode ours =
        meta.putObject("toastspec").put("version", VERSION).put("on", trace.design().name());
    ObjectNode changes = ours.putObject("set");
    for (Decision<?> decision :
        trace.design().differencesFrom(Designs.named(trace.design().name()))) {
      changes.put(decision.name(), Decision.spell(trace.design().get(decision)));
    }
    ours.set("cast", ItfValues.encode(trace.cast()));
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
    try {
      return parse(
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

  private static Trace parse(JsonNode root) {
    require(
        root.path("states").isArray() && !root.path("states").isEmpty(),
        "not an ITF trace: it has no states");
    JsonNode ours = root.path("#meta").path("toastspec");
    require(ours.isObject(), "a trace of some other spec: its #meta has no toastspec entry");
    require(
        ours.path("version").asInt() == VERSION,
        "its format has version "
            + ours.path("version")
            + ", and this toastspec reads version "
            + VERSION);
    Design design = Designs.named(ours.path("on").asText());
    for (Map.Entry<String, JsonNode> change : ours.path("set").properties()) {
      design = design.with(change.getKey(), change.getValue().asText());
    }
    Cast cast = at("cast", () -> checked(ItfValues.decode(ours.path("cast"), Cast.class)));
    List<Step> steps = new ArrayList<>();
    for (JsonNode state : root.path("states")) {
      steps.add(at("state " + steps.size(), () -> checked(Step.of(state), cast, steps.isEmpty())));
    }
    Integer loop = root.path("loop").isInt() ? root.path("loop").asInt() : null;
    return new Trace(design, root.path("#meta").path("description").asText(), cast, steps, loop);
  }

  private static Cast checked(Cast cast) {
    cast.toasts().values().forEach(toast -> cast.app(toast.app()));
    cast.dialogs().values().forEach(dialog -> cast.app(dialog.app()));
    return cast;
  }

  private static Step checked(Step step, Cast cast, boolean first) {
    require(
        first == (step.action().name() == Action.Kind.INIT),
        "the first action, and no other, must be Init");
    String on = step.action().on();
    switch (step.action().name()) {
      case INIT, ELAPSE, HANDLE_COMMAND ->
          require(on.isEmpty(), step.action().name() + " takes no name");
      case SHOW_DIALOG, DISMISS_DIALOG -> cast.dialog(on);
      case KILL,
          LOSE_FOCUS,
          GAIN_FOCUS,
          FINISH_ACTIVITY,
          QUIT,
          EXCEED_QUOTA,
          RESTORE_QUOTA,
          DISPATCH_MESSAGE ->
          cast.app(on);
      default -> cast.toast(on);
    }
    return step;
  }

  private static <T> T at(String place, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
    }
  }

  private static void require(boolean met, String otherwise) {
    if (!met) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
