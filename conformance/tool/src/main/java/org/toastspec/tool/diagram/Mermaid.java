package org.toastspec.tool.diagram;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.tool.diagram.SequenceDiagram.Lane;
import org.toastspec.tool.diagram.SequenceDiagram.Mark;

/** A trace's {@link SequenceDiagram} in Mermaid's language. */
public final class Mermaid {
  private final SequenceDiagram sequence;

  private Mermaid(SequenceDiagram sequence) {
    this.sequence = sequence;
  }

  /** The diagram's source, without a code fence. */
  public static String of(Trace trace) {
    return new Mermaid(SequenceDiagram.of(trace)).draw();
  }

  private String draw() {
    StringJoiner lines = new StringJoiner("\n  ", "", "\n").add("sequenceDiagram");
    for (Lane lane : sequence.lanes()) {
      lines.add(
          "participant "
              + id(lane)
              + (lane.isApp() ? " as " + text(lane.name()) + " (looper)" : ""));
    }
    sequence.steps().stream().flatMap(List::stream).map(this::line).forEach(lines::add);
    if (!sequence.ending().isEmpty()) {
      lines.add(banner() + ": " + text(sequence.ending()));
    }
    return lines.toString();
  }

  private String line(Mark mark) {
    String shape =
        switch (mark.kind()) {
          case CALL -> id(mark.from()) + "->>" + id(mark.to());
          case SEND -> id(mark.from()) + "--)" + id(mark.to());
          case REFUSAL -> id(mark.from()) + "--x" + id(mark.to());
          case NOTE, SCREEN, MISHAP -> "Note over " + id(mark.from());
          case TIME -> banner();
        };
    return shape + ": " + text(mark.label());
  }

  private String banner() {
    return "Note over " + id(sequence.lanes().get(0)) + "," + id(Lane.WMS);
  }

  /** An app's lifeline has a number for a name, since the app's own may be a word of Mermaid's. */
  private String id(Lane lane) {
    return lane.isApp() ? "App" + (sequence.lanes().indexOf(lane) + 1) : lane.name();
  }

  /** Words that may hold a user's names, with whatever could be syntax as entity codes. */
  private static String text(String words) {
    return words
        .codePoints()
        .mapToObj(
            letter ->
                Character.isLetterOrDigit(letter) || " _.,()".indexOf(letter) >= 0
                    ? Character.toString(letter)
                    : "#" + letter + ";")
        .collect(Collectors.joining());
  }
}
