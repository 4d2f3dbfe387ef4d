package org.toastspec.tool.review;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.internal.graph.Graph;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.internal.model.ModelRun;
import org.toastspec.conformance.internal.trace.Step;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.tool.check.CheckResult;

/** One toast with nothing in its way, taken from the graph of a design's timed model. */
final class OrdinaryRun {
  /** What goes first when several things can happen: no one stalls, and time passes last. */
  private static final List<Action.Kind> PROMPT =
      List.of(
          Action.Kind.DELIVER,
          Action.Kind.HANDLE_COMMAND,
          Action.Kind.DISPATCH_MESSAGE,
          Action.Kind.HANDLE_TIMEOUT,
          Action.Kind.ELAPSE);

  /** An edited spec may never end a toast. */
  private static final int MOST_STEPS = 20;

  private OrdinaryRun() {}

  /**
   * The shortest such run of any cast that speaks for the release, if a toast can be shown at all.
   */
  static Optional<Trace> of(CheckResult checked) {
    ModelRun run =
        checked.runs().stream()
            .filter(each -> each.model() == Model.TIMED)
            .findFirst()
            .orElseThrow();
    Map<String, JsonNode> bounds = run.bounds();
    Graph graph = run.graph();
    Map<String, Trace> byCast = new TreeMap<>();
    for (int place = 0; place < Math.min(bounds.size(), graph.states()); place++) {
      int start = graph.nthState(place);
      String about =
          Objects.requireNonNull(bounds.get(graph.castName(start))).path("about").asText();
      List<Step> steps = walk(graph, start);
      if (about.equals(Finding.RELEASE)
          && steps.stream().anyMatch(step -> !step.state().windows().isEmpty())) {
        String title = "One toast, when all goes well";
        byCast.put(
            graph.castName(start), new Trace(run.design(), title, graph.cast(start), steps, null));
      }
    }
    return byCast.values().stream().min(Comparator.comparingInt(trace -> trace.steps().size()));
  }

  private static List<Step> walk(Graph graph, int start) {
    List<Step> steps = new ArrayList<>(List.of(graph.start(start)));
    Optional<Integer> next = choose(graph, start, List.of(Action.Kind.SHOW));
    while (next.isPresent() && steps.size() <= MOST_STEPS) {
      int state = graph.target(next.get());
      steps.add(graph.step(next.get()));
      boolean ended = graph.state(state).queue().isEmpty();
      next =
          choose(graph, state, PROMPT)
              .filter(
                  transition -> !(ended && graph.action(transition).name() == Action.Kind.ELAPSE));
    }
    return steps;
  }

  /** A transition of the first kind that is possible; of several waits, the longest. */
  private static Optional<Integer> choose(Graph graph, int state, List<Action.Kind> kinds) {
    return IntStream.range(graph.firstOut(state), graph.endOut(state))
        .boxed()
        .filter(transition -> kinds.contains(graph.action(transition).name()))
        .min(
            Comparator.comparing(
                graph::action,
                Comparator.<Action>comparingInt(action -> kinds.indexOf(action.name()))
                    .thenComparingInt(action -> -action.n())
                    .thenComparing(Action::on)));
  }
}
