package org.toastspec.tool.scenario.output;

import static org.toastspec.conformance.internal.support.Checksums.digestOf;
import static org.toastspec.conformance.internal.support.Checksums.mix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toastspec.conformance.internal.support.DesignNames;
import org.toastspec.conformance.internal.support.Table;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.parse.Scenario;
import org.toastspec.tool.scenario.run.Result;
import org.toastspec.tool.scenario.run.Runner;

/** One scenario on several designs, with those that agree in one group. */
public final class SideBySide {

  private final List<String> shown;
  private final Map<Likeness, Group> groups = new LinkedHashMap<>();

  /** What designs must share to be grouped. Spans may be very many, so they count by a digest. */
  private record Likeness(
      long spans,
      List<Result.Crash> crashes,
      Map<Harm, Boolean> harms,
      String violations,
      List<Result.Skipped> skipped) {}

  private record Group(Chart chart, List<Design> designs) {}

  private SideBySide(Scenario scenario) {
    shown = Chart.shownIn(scenario);
  }

  /** Plays a scenario on each design, and charts each outcome once. */
  public static String compare(Scenario scenario, List<Design> designs, Runner runner) {
    SideBySide all = new SideBySide(scenario);
    runner.each(scenario, designs, all::add);
    return scenario.name() + "\n" + all.table();
  }

  private void add(Design design, Result result) {
    long digest = 0;
    for (List<Result.Span> spans : List.of(result.visible(), result.dialogs())) {
      for (Result.Span span : spans) {
        digest = mix(mix(mix(digest, span.from()), span.to()), digestOf(span.name()));
      }
    }
    groups
        .computeIfAbsent(
            new Likeness(
                mix(mix(digest, result.instants().hashCode()), result.words().hashCode()),
                result.crashes(),
                Harm.in(result),
                Phrases.broken(result),
                result.skipped()),
            unseen -> new Group(new Chart(shown, result), new ArrayList<>()))
        .designs
        .add(design);
  }

  private Table table() {
    long axis =
        Chart.axisFor(
            groups.values().stream().mapToLong(group -> group.chart.end()).max().orElse(1));
    int margin =
        groups.values().stream()
            .mapToInt(group -> DesignNames.ranges(group.designs).length())
            .max()
            .orElse(0);
    Table table = new Table().add("", Chart.axis(axis));
    for (Group group : groups.values()) {
      List<String> lines =
          group.chart.lines(axis, Math.max(Phrases.WIDTH / 2, Phrases.WIDTH - margin - 2));
      table.addLabelled(DesignNames.ranges(group.designs), lines.stream().map(List::of).toList());
    }
    return table;
  }
}
