package org.toastspec.conformance.review;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.toastspec.conformance.report.Mermaid;
import org.toastspec.conformance.report.Sequence;
import org.toastspec.conformance.report.TraceReport;
import org.toastspec.conformance.review.PageData.TraceLink;
import org.toastspec.conformance.trace.Itf;
import org.toastspec.conformance.trace.Step;
import org.toastspec.conformance.trace.Trace;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Finding;
import org.toastspec.conformance.verdict.Model;

/** Collects the bulk of the page: every trace that it links to, and every model's bounds. */
final class Archive {
  /** Sorted by property before design, so that like traces are neighbours and compress well. */
  private final Map<String, Entry> traces = new TreeMap<>();

  private final Map<String, List<Bounds>> bounds = new TreeMap<>();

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
  record Entry(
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
    return add(violation.counterexample().orElseThrow(), violation.property(), origin, replayable);
  }

  TraceLink add(Trace trace, String property, Origin origin, boolean replayable) {
    String on = trace.design().name();
    traces.computeIfAbsent(
        String.join("/", property, origin.about, on), key -> entry(trace, origin, replayable));
    return new TraceLink(on, property, origin.about, trace.actions().size());
  }

  void addBounds(Checked checked) {
    bounds.put(
        checked.design().name(),
        checked.runs().stream().map(run -> Bounds.of(run, checked.findings())).toList());
  }

  private static Entry entry(Trace trace, Origin origin, boolean replayable) {
    Sequence sequence = Sequence.of(trace);
    Map<String, String> apps = new TreeMap<>();
    sequence.lanes().stream()
        .filter(Sequence.Lane::isApp)
        .forEach(lane -> apps.put(lane.name(), Bounds.describe(trace.cast(), lane.name())));
    return new Entry(
        trace.description(),
        origin.tab,
        origin.circumstance,
        apps,
        replayable,
        tell(trace),
        sequence.ending(),
        Diagram.inline(trace),
        Mermaid.of(trace),
        Itf.toText(trace));
  }

  private static List<Told> tell(Trace trace) {
    List<Step> steps = trace.steps();
    return IntStream.range(0, steps.size())
        .mapToObj(
            i ->
                new Told(
                    steps.get(i).action().toString(),
                    i == 0 ? "" : TraceReport.explain(steps.get(i - 1).state(), steps.get(i))))
        .toList();
  }

  /** The JSON of {@code traces} and {@code bounds}, in gzip and then in Base64. */
  String pack() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      new ObjectMapper()
          .writeValue(gzip, new TreeMap<>(Map.of("traces", traces, "bounds", bounds)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
