package org.toastspec.tool.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toastspec.conformance.internal.trace.ToldStep;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.conformance.internal.trace.TraceReport;

/**
 * A trace as the content of a sequence diagram. Binder has a lane of its own, so a one-way call is
 * two arrows, its sending and its arrival, and the looper's handling of it is a third moment.
 *
 * @param steps the marks of each step of the trace; {@code Init} has none
 * @param ending what follows the last step of a trace without end; otherwise empty
 */
public record SequenceDiagram(List<Lane> lanes, List<List<Mark>> steps, String ending) {
  /** A party's lifeline. */
  public record Lane(String name, boolean isApp) {
    public static final Lane BINDER = new Lane("Binder", false);
    public static final Lane NMS = new Lane("NMS", false);
    public static final Lane WMS = new Lane("WMS", false);
    public static final Lane SYSTEM_UI = new Lane("SystemUI", false);

    public static Lane app(String name) {
      return new Lane(name, true);
    }
  }

  /** How a mark is drawn. */
  public enum Kind {
    /** A synchronous call. */
    CALL,
    /** One leg of a one-way call. */
    SEND,
    /** A call's answer that is an exception. */
    REFUSAL,
    /** Something that a party does, or that befalls it. */
    NOTE,
    /** A change on the screen. */
    SCREEN,
    /** A death, or a toast that is turned away. */
    MISHAP,
    /** Time passes for everyone. */
    TIME
  }

  /** An arrow, or if it begins and ends in one lane, a note. */
  public record Mark(Kind kind, Lane from, Lane to, String label) {}

  public static SequenceDiagram of(Trace trace) {
    List<List<Mark>> steps = new ArrayList<>(List.of(List.of()));
    ToldStep.of(trace).forEach(step -> steps.add(StepMarks.of(trace, step)));
    Set<Lane> used =
        steps.stream()
            .flatMap(List::stream)
            .flatMap(mark -> Stream.of(mark.from, mark.to))
            .collect(Collectors.toSet());
    List<Lane> lanes = new ArrayList<>();
    trace.cast().apps().keySet().stream()
        .sorted()
        .map(Lane::app)
        .filter(used::contains)
        .forEach(lanes::add);
    lanes.addAll(List.of(Lane.BINDER, Lane.NMS, Lane.WMS));
    if (trace.steps().stream().anyMatch(step -> !step.state().systemUi().inbox().isEmpty())) {
      lanes.add(Lane.SYSTEM_UI);
    }
    return new SequenceDiagram(lanes, steps, TraceReport.ending(trace));
  }
}
