package org.toastspec.tool.check;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.conformance.internal.support.Table;
import org.toastspec.tool.designs.DesignNames;

/** Which verdicts a change of decisions changes. */
public final class WhatIfReport {
  private WhatIfReport() {}

  public static String text(List<WhatIf> all, Spec spec) {
    StringJoiner text = new StringJoiner("\n");
    for (WhatIf whatIf : all) {
      Table table = new Table().add("", whatIf.before().design().name(), "what if");
      List<WhatIf.Change> properties = whatIf.properties();
      for (WhatIf.Change one : properties) {
        String was = VerdictReport.cell(one.before());
        String mark = one.isChange() ? "<- changed" : "";
        table.add(one.after().property(), was, VerdictReport.cell(one.after()), mark);
      }
      List<WhatIf.Change> changes = properties.stream().filter(WhatIf.Change::isChange).toList();
      text.add(
          DesignText.describe(whatIf.after().design())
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
    return Json.array(
        all.stream().flatMap(whatIf -> whatIf.properties().stream()).map(WhatIfReport::json));
  }

  private static ObjectNode json(WhatIf.Change change) {
    return VerdictReport.json(change.after())
        .put("was", change.before().outcome().toString())
        .put("changed", change.isChange())
        .setAll(Json.object("set", DesignText.settingsOf(change.after().finding().run().design())));
  }
}
