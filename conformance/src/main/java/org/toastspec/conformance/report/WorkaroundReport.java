package org.toastspec.conformance.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.Workarounds;
import org.toastspec.design.Design;

/** The workaround-by-release table. */
public final class WorkaroundReport {
  private WorkaroundReport() {}

  /** One block for each workaround, and in it one row for the designs that agree. */
  public static String table(List<Workarounds.Effect> all) {
    Map<String, Map<List<String>, List<Design>>> rows = new LinkedHashMap<>();
    all.forEach(
        effect ->
            rows.computeIfAbsent(effect.name(), name -> new LinkedHashMap<>())
                .computeIfAbsent(lines(effect), lines -> new ArrayList<>())
                .add(effect.design()));
    Table table = new Table();
    rows.forEach(
        (name, groups) -> {
          table.add(name);
          groups.forEach(
              (lines, designs) ->
                  IntStream.range(0, lines.size())
                      .forEach(
                          i ->
                              table.add(
                                  i == 0 ? "  " + DesignNames.ranges(designs) : "", lines.get(i))));
          table.add("");
        });
    return table
        + "Each is compared with an app that makes a new Toast for each message.\n"
        + DesignNames.sourceOnlyNote(
            all.stream().map(Workarounds.Effect::design).distinct().toList());
  }

  private static List<String> lines(Workarounds.Effect effect) {
    List<String> lines = new ArrayList<>();
    if (!effect.showsAnything()) {
      lines.add("shows nothing");
    }
    if (effect.lastsLonger()) {
      lines.add("can make the toast last longer");
    }
    lines.addAll(listed("mends  ", effect.mends()));
    lines.addAll(listed("BREAKS ", effect.breaks()));
    lines.addAll(listed("leaves ", effect.leaves()));
    return lines.isEmpty() ? List.of("nothing to mend, nothing broken") : lines;
  }

  private static List<String> listed(String verb, List<Finding> findings) {
    return findings.isEmpty()
        ? List.of()
        : List.of(
            verb + findings.stream().map(Finding::property).collect(Collectors.joining(", ")));
  }

  /** A shortest trace for each property that a workaround newly breaks. */
  public static String counterexamples(List<Workarounds.Effect> all, Spec spec) {
    return all.stream()
        .flatMap(effect -> effect.breaks().stream())
        .map(finding -> VerdictReport.counterexample(finding, spec))
        .collect(Collectors.joining());
  }

  public static ArrayNode json(List<Workarounds.Effect> all) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (Workarounds.Effect effect : all) {
      ObjectNode element =
          array
              .addObject()
              .put("on", effect.design().name())
              .put("workaround", effect.name())
              .put("showsAnything", effect.showsAnything())
              .put("lastsLonger", effect.lastsLonger());
      effect.mends().stream().map(Finding::property).forEach(element.putArray("mends")::add);
      effect.leaves().stream().map(Finding::property).forEach(element.putArray("leaves")::add);
      effect.breaks().stream().map(Finding::property).forEach(element.putArray("breaks")::add);
    }
    return array;
  }
}
