package org.toastspec.conformance.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.graph.Graph;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.support.ToolException;
import org.toastspec.conformance.tlc.TlcOutput;
import org.toastspec.conformance.tlc.TlcResult;
import org.toastspec.conformance.trace.ItfValues;
import org.toastspec.design.Design;

/** One finished run of one model on one design. */
public record ModelRun(Design design, Model model, TlcResult result) {
  /** Each cast as the spec gives it, bounds included. */
  public Map<String, JsonNode> bounds() {
    return new TreeMap<>(ItfValues.entries(result.output().printed("casts").get(0).path(1)));
  }

  public Map<String, Cast> casts() {
    Map<String, Cast> casts = new TreeMap<>();
    bounds().forEach((name, cast) -> casts.put(name, ItfValues.decode(cast, Cast.class)));
    return casts;
  }

  /** Reads the exported graph. */
  public Graph graph() {
    return new Graph(result, casts());
  }

  /** What the model's watch reported: one finding for each cast and property. */
  public List<Finding> findings() {
    Map<String, JsonNode> bounds = bounds();
    for (TlcOutput.Violation violation : result.output().violations()) {
      if (Model.REPLAYED.contains(model)
          && violation.printedBefore().stream()
              .noneMatch(printed -> printed.path(3).asText().equals("broken"))) {
        throw new BadInputException(
            "on "
                + design
                + ", TLC says: "
                + violation.message().lines().findFirst().orElse("")
                + " It has no verdict; list it in a catalogue in Properties.tla, not in a .cfg"
                + " file");
      }
    }
    Map<List<String>, Finding> strongest = new LinkedHashMap<>();
    for (JsonNode printed : result.output().printed("finding")) {
      String cast = printed.path(1).asText();
      String property = printed.path(2).asText();
      Outcome outcome =
          switch (printed.path(3).asText()) {
            case "broken" -> Outcome.VIOLATED;
            case "tested" -> Outcome.HOLDS;
            default -> Outcome.NOT_APPLICABLE;
          };
      TlcOutput.Violation violation =
          outcome != Outcome.VIOLATED
              ? null
              : result.output().violations().stream()
                  .filter(candidate -> candidate.printedBefore().contains(printed))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new ToolException(
                              "TLC printed no trace for "
                                  + property
                                  + "; its output is in "
                                  + result.folder()));
      strongest.merge(
          List.of(cast, property),
          new Finding(
              this,
              cast,
              Objects.requireNonNull(bounds.get(cast)).path("about").asText(),
              property,
              outcome,
              violation),
          (one, other) -> one.outcome().compareTo(other.outcome()) >= 0 ? one : other);
    }
    return List.copyOf(strongest.values());
  }
}
