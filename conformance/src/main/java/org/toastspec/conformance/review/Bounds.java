package org.toastspec.conformance.review;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.trace.ItfValues;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.ModelRun;

/** A model's bounds in words: those of its casts that decide a verdict. */
record Bounds(String name, long states, List<CastBounds> casts) {
  /** One cast, and what TLC found of each property in it. */
  record CastBounds(
      String name,
      List<String> apps,
      List<String> calls,
      List<String> mishaps,
      List<String> limits,
      Map<String, String> outcomes) {}

  static Bounds of(ModelRun run, List<Finding> findings) {
    Map<String, Map<String, String>> outcomes = new TreeMap<>();
    findings.stream()
        .filter(finding -> finding.run().model() == run.model())
        .filter(finding -> List.of(Checked.RELEASE, Checked.OLD_TARGET).contains(finding.about()))
        .forEach(
            finding ->
                outcomes
                    .computeIfAbsent(finding.cast(), cast -> new TreeMap<>())
                    .put(finding.property(), finding.outcome().toString()));
    List<CastBounds> casts = new ArrayList<>();
    run.bounds()
        .forEach(
            (name, cast) -> {
              Map<String, String> found = outcomes.get(name);
              if (found != null) {
                casts.add(
                    new CastBounds(
                        name,
                        apps(ItfValues.decode(cast, Cast.class)),
                        choices(cast.path("calls")),
                        choices(cast.path("mishaps")),
                        limits(cast, run.model()),
                        found));
              }
            });
    return new Bounds(run.model().toString(), run.result().output().distinct(), casts);
  }

  private static List<String> apps(Cast cast) {
    return cast.apps().keySet().stream()
        .sorted()
        .map(
            app -> {
              long toasts =
                  cast.toasts().values().stream().filter(toast -> toast.app().equals(app)).count();
              return describe(cast, app) + ", " + toasts + (toasts == 1 ? " toast" : " toasts");
            })
        .toList();
  }

  /** An app and what sets it apart, as {@code mail: targets API 29, muted}. */
  static String describe(Cast cast, String app) {
    StringJoiner traits =
        new StringJoiner(", ").add(app + ": targets API " + cast.app(app).target());
    ItfValues.fields(cast.app(app))
        .forEach(
            (trait, value) -> {
              if (value.equals(true)) {
                traits.add(trait);
              }
            });
    return traits.toString();
  }

  private static List<String> choices(JsonNode sequence) {
    return sequence
        .valueStream()
        .map(
            offer ->
                ItfValues.decodeSet(offer, Action.class).stream()
                    .map(Action::toString)
                    .sorted()
                    .collect(Collectors.joining(" or ")))
        .toList();
  }

  /** The fields are explained in spec/models/CastParts.tla. */
  private static List<String> limits(JsonNode cast, Model model) {
    List<String> limits = new ArrayList<>();
    if (cast.path("horizon").asInt() > 0) {
      limits.add(
          cast.path("burst").asInt()
              + " calls first, then at most "
              + cast.path("horizon").asInt()
              + " steps of the system");
    }
    cast.path("pauses")
        .forEach(pause -> limits.add("a pause of " + Progress.count(pause.asInt()) + " ms"));
    if (model == Model.TIMED) {
      int stall = cast.path("stall").asInt();
      limits.add(
          stall < 0
              ? "a stall of any length"
              : stall == 0 ? "no stall" : "a stall of up to " + Progress.count(stall) + " ms");
    }
    return limits;
  }
}
