package org.toastspec.conformance.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.verdict.Variants;
import org.toastspec.conformance.verdict.WhatIf;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;

/** Which verdicts a change of decisions changes. */
public final class WhatIfReport {
  private WhatIfReport() {}

  public static String text(List<WhatIf> all, Spec spec) {
    StringJoiner text = new StringJoiner("\n");
    for (WhatIf whatIf : all) {
      Table table = new Table().add("", whatIf.before().design().name(), "what if");
      List<WhatIf.Change> properties = whatIf.properties();
      properties.forEach(
          one ->
              table.add(
                  one.after().property(),
                  VerdictReport.cell(one.before()),
                  VerdictReport.cell(one.after()),
                  one.isChange() ? "<- changed" : ""));
      List<WhatIf.Change> changes = properties.stream().filter(WhatIf.Change::isChange).toList();
      text.add(
          Variants.describe(whatIf.after().design())
              + ": "
              + changes.size()
              + " of "
              + properties.size()
              + " verdicts changed\n\n"
              + table
              + changes.stream()
                  .map(change -> VerdictReport.counterexamples(change.after(), spec))
                  .collect(Collectors.joining()));
    }
    return text
        + "\n"
        + VerdictReport.LEGEND
        + DesignNames.sourceOnlyNote(all.stream().map(whatIf -> whatIf.before().design()).toList());
  }

  /** The elements of a plain check, each with the settings and the verdict without them. */
  public static ArrayNode json(List<WhatIf> all) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (WhatIf whatIf : all) {
      Design design = whatIf.after().design();
      ArrayNode elements = VerdictReport.json(List.of(whatIf.after()));
      List<WhatIf.Change> properties = whatIf.properties();
      for (int i = 0; i < elements.size(); i++) {
        ObjectNode set =
            ((ObjectNode) elements.get(i))
                .put("was", properties.get(i).before().outcome().toString())
                .put("changed", properties.get(i).isChange())
                .putObject("set");
        Variants.changesOf(design)
            .forEach(decision -> set.put(decision.name(), Decision.spell(design.get(decision))));
      }
      array.addAll(elements);
    }
    return array;
  }
}
