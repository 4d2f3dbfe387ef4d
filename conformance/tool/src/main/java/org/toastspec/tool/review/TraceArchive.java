package org.toastspec.tool.review;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.conformance.internal.trace.Itf;
import org.toastspec.conformance.internal.trace.ToldStep;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.tool.check.CheckResult;
import org.toastspec.tool.diagram.Mermaid;
import org.toastspec.tool.diagram.SequenceDiagram;
import org.toastspec.tool.diagram.SvgDiagram;
import org.toastspec.tool.review.PageData.TraceLink;

/** Collects the bulk of the page: every trace that it links to, and every model's bounds. */
final class TraceArchive {
  /** Sorted by property before design, so that like traces are neighbours and compress well. */
  private final Map<String, TraceView> traces = new TreeMap<>();

  private final Map<String, List<ModelBounds>> bounds = new TreeMap<>();

  /**
   * Why a trace is on the page.
   *
   * @param tab the view that leads to it
   * @param about its name among the traces of one design and property
   * @param circumstance what a reader must know of its cast, if anything
   */
  record Origin(String tab, String about, String circumstance) {}

  /**
   * A trace in each form that the page shows or offers.
   *
   * @param apps those that take part, each in words
   * @param replayable whether it lies in a graph that {@code conform} replays
   */
  record TraceView(
      String description,
      String tab,
      String circumstance,
      Map<String, String> apps,
      boolean replayable,
      List<Told> steps,
      String ending,
      String svg,
      String mermaid,
      String itf) {}

  record Told(String action, String words) {}

  TraceLink add(Finding violation, Origin origin) {
    // The stall model has casts of its own, whose graph is not exported.
    boolean replayable =
        Model.REPLAYED.contains(violation.run().model()) && !origin.tab.equals("stalls");
    return add(violation.trace(), violation.property(), origin, replayable);
  }

  TraceLink add(Trace trace, String property, Origin origin, boolean replayable) {
    String on = trace.design().name();
    traces.computeIfAbsent(
        String.join("/", property, origin.about, on), key -> entry(trace, origin, replayable));
    return new TraceLink(on, property, origin.about, trace.actions().size());
  }

  void addBounds(CheckResult checked) {
    bounds.put(
        checked.design().name(),
        checked.runs().stream().map(run -> ModelBounds.of(run, checked.findings())).toList());
  }

  private static TraceView entry(Trace trace, Origin origin, boolean replayable) {
    SequenceDiagram sequence = SequenceDiagram.of(trace);
    Map<String, String> apps = new TreeMap<>();
    sequence.lanes().stream()
        .filter(SequenceDiagram.Lane::isApp)
        .forEach(lane -> apps.put(lane.name(), ModelBounds.describe(trace.cast(), lane.name())));
    return new TraceView(
        trace.description(),
        origin.tab,
        origin.circumstance,
        apps,
        replayable,
        tell(trace),
        sequence.ending(),
        SvgDiagram.inline(trace),
        Mermaid.of(trace),
        Itf.toText(trace));
  }

  private static List<Told> tell(Trace trace) {
    List<Told> steps = new ArrayList<>(List.of(new Told(Action.Kind.INIT.toString(), "")));
    ToldStep.of(trace).forEach(step -> steps.add(new Told(step.action().toString(), step.words())));
    return steps;
  }

  /** The JSON of {@code traces} and {@code bounds}, in gzip and then in Base64. */
  String pack() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      Json.MAPPER.writeValue(gzip, new TreeMap<>(Map.of("traces", traces, "bounds", bounds)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
