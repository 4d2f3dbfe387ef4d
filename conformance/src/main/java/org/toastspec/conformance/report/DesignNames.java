package org.toastspec.conformance.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** Short names for lists of designs. */
public final class DesignNames {
  private DesignNames() {}

  /** Runs of neighbouring releases as ranges: {@code 4.4-7.0, 12, reference}. */
  public static String ranges(List<Design> designs) {
    List<String> order = Designs.all().stream().map(Design::name).toList();
    List<String> ranges = new ArrayList<>();
    for (int first = 0, last = 0; first < designs.size(); first = last + 1, last = first) {
      while (last + 1 < designs.size()
          && !designs.get(last + 1).name().equals(Designs.REFERENCE.name())
          && order.indexOf(designs.get(last + 1).name())
              == order.indexOf(designs.get(last).name()) + 1) {
        last++;
      }
      ranges.add(designs.get(first).name() + (first == last ? "" : "-" + designs.get(last).name()));
    }
    return String.join(", ", ranges);
  }

  /** The line that warns of a row with no bytecode behind it, if the designs include one. */
  public static String sourceOnlyNote(List<Design> designs) {
    return designs.stream()
        .filter(VerdictReport::isFromSourceAlone)
        .map(design -> design.name() + " is read from source; not replayed on bytecode.\n")
        .collect(Collectors.joining());
  }
}
