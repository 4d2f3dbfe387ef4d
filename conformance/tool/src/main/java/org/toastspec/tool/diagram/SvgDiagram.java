package org.toastspec.tool.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.tool.diagram.SequenceDiagram.Kind;
import org.toastspec.tool.diagram.SequenceDiagram.Lane;
import org.toastspec.tool.diagram.SequenceDiagram.Mark;

/**
 * A trace as a sequence diagram in SVG. Each label has a row to itself, so none can overlap
 * another. A bar on a lifeline shows that something waits there: a call in transit, a message on
 * the looper, or a window on the screen.
 */
public final class SvgDiagram {
  private static final int GUTTER = 44;
  private static final int LANE = 164;
  private static final int HEAD = 58;
  private static final int FOOT = 14;
  private static final int LINE = 16;
  private static final int STEP_PADDING = 4;

  /** Labels are set in a fixed-width font of 12.5 px, whose letters are no wider than this. */
  private static final double LETTER = 7.6;

  private static final int ARROW_LETTERS = 20;
  private static final int NOTE_LETTERS = 28;
  private static final Map<Lane, String> ROLES =
      Map.of(
          Lane.BINDER,
          "calls in transit",
          Lane.NMS,
          "notification service",
          Lane.WMS,
          "window manager",
          Lane.SYSTEM_UI,
          "draws text toasts");

  private final Trace trace;
  private final SequenceDiagram sequence;
  private final int width;
  private final Svg bands = new Svg();
  private final Svg bars = new Svg();
  private final Svg marks = new Svg();

  /** Where each bar that has not ended yet began. */
  private final Map<Lane, Integer> barTops = new LinkedHashMap<>();

  private int y = HEAD;

  private SvgDiagram(Trace trace) {
    this.trace = trace;
    this.sequence = SequenceDiagram.of(trace);
    this.width = GUTTER + LANE * sequence.lanes().size();
  }

  /** For the page, which has the styles. Each step is a {@code band} and a {@code step}. */
  public static String inline(Trace trace) {
    SvgDiagram diagram = new SvgDiagram(trace);
    return diagram.draw().document(trace.description(), diagram.width, diagram.y + FOOT);
  }

  /** A file that stands alone, on a ground of its own, light or dark as its reader prefers. */
  public static String standalone(Trace trace, String caption, String styles) {
    SvgDiagram diagram = new SvgDiagram(trace);
    Svg picture = diagram.draw();
    int height = diagram.y + LINE + 2 * FOOT;
    Svg file = new Svg();
    file.styles(styles);
    file.rect("ground", 0, 0, diagram.width, height, 10);
    file.include(picture);
    file.text("role", diagram.width / 2, height - FOOT, caption);
    return file.document(caption, diagram.width, height);
  }

  private Svg draw() {
    for (int step = 1; step < sequence.steps().size(); step++) {
      drawStep(step);
    }
    if (!sequence.ending().isEmpty()) {
      drawBanner(sequence.ending());
    }
    List.copyOf(barTops.keySet()).forEach(lane -> endBar(lane, y + 6));
    Svg svg = new Svg();
    svg.include(bands);
    svg.openGroup("lanes");
    sequence.lanes().forEach(lane -> drawLane(svg, lane));
    svg.closeGroup();
    svg.include(bars);
    svg.include(marks);
    return svg;
  }

  private void drawLane(Svg svg, Lane lane) {
    int x = x(lane);
    svg.line("lifeline", x, HEAD - 6, x, y + 6);
    svg.rect("party", x - LANE / 2 + 8, 8, LANE - 16, 44, 8);
    svg.text("name", x, 27, lane.name());
    svg.text("role", x, 43, ROLES.getOrDefault(lane, "app looper"));
  }

  private void drawStep(int step) {
    int top = y;
    y += STEP_PADDING;
    marks.openGroup("step");
    marks.circle("number", GUTTER / 2, y + 13, 11);
    marks.text("number", GUTTER / 2, y + 17, String.valueOf(step));
    // A bar begins or ends at the mark that best explains it: the last that puts something in the
    // lane, or the first that takes something out.
    Map<Lane, Integer> first = new HashMap<>();
    Map<Lane, Integer> last = new HashMap<>();
    for (Mark mark : sequence.steps().get(step)) {
      int middle = drawMark(mark);
      for (Lane lane : List.of(mark.from(), mark.to())) {
        if (!lane.equals(Lane.WMS) || mark.kind() == Kind.SCREEN) {
          first.putIfAbsent(lane, middle);
          last.put(lane, middle);
        }
      }
    }
    marks.closeGroup();
    y += STEP_PADDING;
    bands.rect("band", 4, top, width - 8, y - top, 6);
    for (Lane lane : sequence.lanes()) {
      if (isBusy(lane, trace.steps().get(step).state())) {
        barTops.putIfAbsent(lane, last.getOrDefault(lane, y));
      } else {
        endBar(lane, first.getOrDefault(lane, y));
      }
    }
  }

  private static boolean isBusy(Lane lane, State state) {
    if (lane.isApp()) {
      return !state.looper().getOrDefault(lane.name(), List.of()).isEmpty();
    }
    if (lane.equals(Lane.SYSTEM_UI)) {
      return !state.systemUi().fading().isEmpty();
    }
    if (lane.equals(Lane.BINDER)) {
      return !state.systemUi().inbox().isEmpty()
          || state.transit().values().stream().anyMatch(calls -> !calls.isEmpty());
    }
    return lane.equals(Lane.WMS) && !state.windows().isEmpty();
  }

  private void endBar(Lane lane, int bottom) {
    Integer top = barTops.remove(lane);
    if (top != null) {
      bars.rect(
          lane.equals(Lane.WMS) ? "showing" : "waiting", x(lane) - 4, top, 8, bottom - top, 2);
    }
  }

  /** Draws a mark in a new row, and returns the height at which it meets its lifelines. */
  private int drawMark(Mark mark) {
    marks.openGroup(mark.kind().name().toLowerCase(Locale.ROOT));
    int middle =
        switch (mark.kind()) {
          case CALL, SEND, REFUSAL -> drawArrow(mark);
          case NOTE, SCREEN, MISHAP -> drawNote(mark);
          case TIME -> drawBanner(mark.label());
        };
    marks.closeGroup();
    return middle;
  }

  private int drawArrow(Mark mark) {
    int sign = Integer.signum(x(mark.to()) - x(mark.from()));
    int tail = x(mark.from()) + 4 * sign;
    int tip = x(mark.to()) - 5 * sign;
    List<String> lines = wrap(mark.label(), ARROW_LETTERS);
    int level = y + lines.size() * LINE + 6;
    // Beside the sender, between two lifelines, where it hides no bar.
    drawLabel(lines, "backing", x(mark.from()) + sign * LANE / 2, y + 1, 0);
    marks.line("shaft", tail, level, tip, level);
    marks.tip(tip, level, sign);
    y = level + 5;
    return level;
  }

  private int drawNote(Mark mark) {
    int top = y + 2;
    int height = drawLabel(wrap(mark.label(), NOTE_LETTERS), "box", x(mark.from()), top, 3);
    y = top + height + 2;
    return top + height / 2;
  }

  /** Draws lines of text on a rectangle, and returns its height. */
  private int drawLabel(List<String> lines, String style, int around, int top, int padding) {
    int wide =
        (int) Math.ceil(lines.stream().mapToInt(String::length).max().orElseThrow() * LETTER)
            + 5 * padding;
    int high = lines.size() * LINE + 2 * padding;
    // As near as keeps it clear of the step numbers and of the far edge.
    int center = Math.max(GUTTER - 4 + wide / 2, Math.min(around, width - 8 - wide / 2));
    marks.rect(style, center - wide / 2, top, wide, high, 5);
    for (int i = 0; i < lines.size(); i++) {
      marks.text("label", center, top + padding + 12 + i * LINE, lines.get(i));
    }
    return high;
  }

  private int drawBanner(String label) {
    int level = y + 13;
    marks.openGroup("banner");
    marks.line("rule", GUTTER, level, width - 12, level);
    // Around NMS's lifeline, which never has a bar to hide.
    drawLabel(List.of(label), "backing", x(Lane.NMS), level - 10, 2);
    marks.closeGroup();
    y += 26;
    return level;
  }

  private int x(Lane lane) {
    return GUTTER + LANE * sequence.lanes().indexOf(lane) + LANE / 2;
  }

  private static List<String> wrap(String label, int letters) {
    List<String> lines = new ArrayList<>();
    for (String word : label.split(" (?![0-9])", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + word.length() < letters) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
