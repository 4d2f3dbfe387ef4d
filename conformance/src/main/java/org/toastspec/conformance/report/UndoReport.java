package org.toastspec.conformance.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.stream.Collectors;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Undo;

/** Why the reference design is as it is. */
public final class UndoReport {
  private UndoReport() {}

  public static String text(List<Undo> all) {
    Table table =
        new Table().add("decision", "Android 17", "reference", "undone alone, this breaks");
    all.forEach(
        undo ->
            table.add(
                undo.decision().name(),
                undo.shipped(),
                undo.proposed(),
                undo.broken().isEmpty()
                    ? "NOTHING"
                    : undo.broken().stream()
                        .map(
                            finding ->
                                finding.property()
                                    + (finding.about().equals(Checked.OLD_TARGET) ? "*" : ""))
                        .collect(Collectors.joining(", "))));
    return table
        + "\n"
        + "* for apps that target API 25 or less\n"
        + "For the traces: toastspec check --on reference --set DECISION=VALUE\n";
  }

  public static ArrayNode json(List<Undo> all) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (Undo undo : all) {
      ArrayNode breaks =
          array
              .addObject()
              .put("decision", undo.decision().name())
              .put("shipped", undo.shipped())
              .put("reference", undo.proposed())
              .putArray("breaks");
      undo.broken().forEach(finding -> breaks.add(finding.property()));
    }
    return array;
  }
}
