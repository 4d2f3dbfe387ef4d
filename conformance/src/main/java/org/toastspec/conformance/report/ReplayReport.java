package org.toastspec.conformance.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.toastspec.conformance.replay.Difference;
import org.toastspec.conformance.replay.Divergence;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.Checksums;
import org.toastspec.conformance.support.Folders;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.trace.Itf;
import org.toastspec.conformance.verdict.Conformed;
import org.toastspec.conformance.verdict.Variants;

/** Replay counts and divergences. */
public final class ReplayReport {
  private ReplayReport() {}

  public static String table(List<Conformed> all) {
    Table table =
        new Table(2, 3, 4, 5)
            .add("design", "driver", "transitions", "replayed", "counterexamples", "divergences");
    for (Conformed one : all) {
      if (one.whyNotRun().isPresent()) {
        table.add(
            one.design().name(),
            one.driver(),
            "-",
            "-",
            "-",
            "-",
            "not run: " + one.whyNotRun().get());
        continue;
      }
      table.add(
          one.design().name(),
          one.driver(),
          Progress.count(one.transitions()),
          Progress.count(one.replayed()),
          String.valueOf(one.counterexamples()),
          String.valueOf(one.divergences().size()),
          one.recalled() ? "(earlier run; nothing has changed)" : "");
    }
    return table.toString();
  }

  public static ArrayNode json(List<Conformed> all) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (Conformed one : all) {
      ObjectNode element =
          array
              .addObject()
              .put("on", one.design().name())
              .put("driver", one.driver())
              .put("transitions", one.transitions())
              .put("replayed", one.replayed())
              .put("divergences", one.divergences().size())
              .put("counterexamples", one.counterexamples())
              .put("status", one.passed() ? "passed" : one.failed() ? "failed" : "not-run");
      one.whyNotRun().ifPresent(why -> element.put("reason", why));
    }
    return array;
  }

  /** The trace, the fields that differ, and where the spec defines the action. */
  public static String divergence(Divergence divergence, String driver, Spec spec) {
    return "The "
        + driver
        + " driver diverges from the spec on "
        + Variants.describe(divergence.trace().design())
        + ", at step "
        + divergence.trace().actions().size()
        + ":\n"
        + TraceReport.story(divergence.trace())
        + differences(divergence, spec);
  }

  /** The fields that differ, and where the spec defines the action. */
  public static String differences(Divergence divergence, Spec spec) {
    StringBuilder text = new StringBuilder();
    for (Difference difference : divergence.differences()) {
      text.append(difference.field())
          .append(" differs:\n  spec:   ")
          .append(difference.spec())
          .append("\n  driver: ")
          .append(difference.driver())
          .append('\n');
    }
    String action = divergence.action().name().toString();
    return text + action + " is defined at " + spec.locate(action) + "\n";
  }

  /** The same, with the trace saved in a folder and the command that replays it. */
  public static String savedDivergence(
      Divergence divergence, String driver, Spec spec, Path folder) {
    Path file =
        folder.resolve(
            "divergence-"
                + driver
                + "-"
                + divergence.trace().design().name()
                + "-"
                + Checksums.key(Itf.toText(divergence.trace())).substring(0, 6)
                + ".itf.json");
    Itf.write(divergence.trace(), file);
    Path code = Folders.codeOf(ReplayReport.class);
    String jar = code.toString().endsWith("toastspec.jar") ? code.toString() : "dist/toastspec.jar";
    return divergence(divergence, driver, spec)
        + "Replay it: java -jar "
        + quoted(jar)
        + " replay "
        + quoted(file.toString())
        + (driver.equals("android") ? " --driver android" : "")
        + "\n";
  }

  private static String quoted(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
