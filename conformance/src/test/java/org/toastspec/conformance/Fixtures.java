package org.toastspec.conformance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.tlc.Tlc;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Checker;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** What many tests share. TLC's results come from the same cache as {@code make}'s. */
public final class Fixtures {
  public static final Models MODELS = new Models(new Tlc(Spec.bundled(), System.err::println));

  private Fixtures() {}

  /** The designs that {@code make test ON=...} names. */
  public static List<Design> chosenDesigns() {
    String on = System.getProperty("toastspec.on", "all");
    return on.equals("all") ? Designs.all() : Stream.of(on.split(",")).map(Designs::named).toList();
  }

  public static Checked checked(String design) {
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
