package org.toastspec.tool;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.toastspec.conformance.internal.model.Models;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.conformance.internal.tlc.Tlc;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.tool.check.CheckResult;
import org.toastspec.tool.check.Checker;
import org.toastspec.tool.designs.DesignNames;

/** What many tests share. TLC's results come from the same cache as {@code make}'s. */
public final class Fixtures {
  public static final Models MODELS = new Models(new Tlc(Spec.bundled(), System.err::println));

  private Fixtures() {}

  /** The designs that {@code make test ON=...} names. */
  public static List<Design> chosenDesigns() {
    return DesignNames.parse(System.getProperty("toastspec.on", "all"), Progress.SILENT);
  }

  public static CheckResult checked(String design) {
    return new Checker(MODELS).check(List.of(Designs.named(design))).get(0);
  }

  /** A copy of the spec in a folder, with one piece of text replaced. */
  public static Path editedSpec(Path folder, String file, String from, String to)
      throws IOException {
    Spec spec = Spec.bundled();
    assertTrue(spec.file(file).contains(from), file + " no longer has: " + from);
    for (Map.Entry<String, String> each : spec.files().entrySet()) {
      Path copy = folder.resolve(each.getKey());
      Files.createDirectories(copy.getParent());
      Files.writeString(
          copy, each.getKey().equals(file) ? each.getValue().replace(from, to) : each.getValue());
    }
    return folder;
  }
}
