package org.toastspec.conformance.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.toastspec.conformance.verdict.Stalls;
import org.toastspec.design.Design;

/** How long the main thread may stall. */
public final class StallReport {
  private StallReport() {}

  public static String text(List<Stalls.Answer> all) {
    return "The longest stall, in ms, that breaks nothing, when two apps each show one short"
        + " toast.\n"
        + "\n"
        + "Toasts that the app draws\n"
        + table(all, "drawn")
        + "\nText toasts of an app that targets the newest API\n"
        + table(all, "text")
        + "\n\"none\": it can fail with no stall at all, in a race within one instant.\n"
        + DesignNames.sourceOnlyNote(all.stream().map(Stalls.Answer::design).toList());
  }

  private static Table table(List<Stalls.Answer> all, String toasts) {
    Map<List<List<String>>, List<Design>> groups = new LinkedHashMap<>();
    all.forEach(
        answer ->
            groups
                .computeIfAbsent(rows(answer, toasts), rows -> new ArrayList<>())
                .add(answer.design()));
    Table table = new Table(1);
    groups.forEach(
        (rows, designs) ->
            IntStream.range(0, rows.size())
                .forEach(
                    i ->
                        table.add(
                            i == 0 ? "  " + DesignNames.ranges(designs) : "",
                            rows.get(i).get(0),
                            rows.get(i).get(1))));
    return table;
  }

  private static List<List<String>> rows(Stalls.Answer answer, String toasts) {
    Map<String, StringJoiner> byLimit = new LinkedHashMap<>();
    answer.limits().stream()
        .filter(limit -> limit.toasts().equals(toasts))
        .sorted(Comparator.comparingInt(Stalls.Limit::fails))
        .forEach(
            limit ->
                byLimit
                    .computeIfAbsent(limit.describe(), unseen -> new StringJoiner(", "))
                    .add(limit.property()));
    return byLimit.isEmpty()
        ? List.of(List.of("any", ""))
        : byLimit.entrySet().stream()
            .map(row -> List.of(row.getKey(), row.getValue().toString()))
            .toList();
  }

  public static ArrayNode json(List<Stalls.Answer> all) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (Stalls.Answer answer : all) {
      ArrayNode limits =
          array
              .addObject()
              .put("on", answer.design().name())
              .put("states", answer.states())
              .putArray("limits");
      answer
          .limits()
          .forEach(
              limit ->
                  limits
                      .addObject()
                      .put("toasts", limit.toasts())
                      .put("property", limit.property())
                      .put("safe", limit.safe())
                      .put("fails", limit.fails() == Stalls.FOREVER ? null : limit.fails()));
    }
    return array;
  }
}
