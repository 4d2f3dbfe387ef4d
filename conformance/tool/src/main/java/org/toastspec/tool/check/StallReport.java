package org.toastspec.tool.check;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.support.DesignNames;
import org.toastspec.conformance.internal.support.Table;

/** How long the main thread may stall. */
public final class StallReport {
  private StallReport() {}

  public static String text(List<Stalls.Limits> all) {
    return "The longest stall, in ms, that breaks nothing, when two apps each show one short"
        + " toast.\n"
        + "\n"
        + "Toasts that the app draws\n"
        + table(all, "drawn")
        + "\nText toasts of an app that targets the newest API\n"
        + table(all, "text")
        + "\n\"none\": it can fail with no stall at all, in a race within one instant.\n"
        + DesignNames.sourceOnlyNote(all.stream().map(Stalls.Limits::design).toList());
  }

  private static Table table(List<Stalls.Limits> all, String toasts) {
    Table table = new Table(1);
    DesignNames.group(all, Stalls.Limits::design, stalls -> lines(stalls, toasts))
        .forEach((rows, on) -> table.addLabelled("  " + on, rows));
    return table;
  }

  private static List<List<String>> lines(Stalls.Limits stalls, String toasts) {
    Map<String, StringJoiner> byLimit = new LinkedHashMap<>();
    stalls.limits().stream()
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

  public record Row(String on, long states, List<Limit> limits) {}

  public record Limit(
      String toasts, String property, @Nullable Integer safe, @Nullable Integer fails) {}

  public static List<Row> rows(List<Stalls.Limits> all) {
    return all.stream()
        .map(
            one ->
                new Row(
                    one.design().name(),
                    one.states(),
                    one.limits().stream().map(StallReport::limit).toList()))
        .toList();
  }

  private static Limit limit(Stalls.Limit limit) {
    Integer fails = limit.fails() == Stalls.FOREVER ? null : limit.fails();
    return new Limit(limit.toasts(), limit.property(), limit.safe(), fails);
  }
}
