package org.toastspec.conformance.internal.graph;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.tlc.TlcResult;
import org.toastspec.conformance.internal.trace.ItfReader;
import org.toastspec.conformance.internal.trace.Step;

/**
 * Every state and transition of one model. States and transitions are numbers; those that leave one
 * state are consecutive.
 */
public final class Graph {
  private static final List<Function<JsonNode, Object>> FIELDS =
      Stream.of(State.class.getRecordComponents())
          .<Function<JsonNode, Object>>map(
              field -> json -> ItfReader.FROM_TLC.readAs(json, field.getGenericType()))
          .toList();

  // The columns of a state's row. The spec's `reported` is the cast, then State's fields in order.
  private static final int EXPANDED = 0;
  private static final int OFFERED = 1;
  private static final int CAST = 2;
  private static final int FIRST_FIELD = 3;
  private static final int DEADLINES = FIRST_FIELD + FIELDS.size();
  private static final int ACTION = DEADLINES + 1;
  private static final int EVENTS = ACTION + 1;

  private final Map<String, Cast> casts;
  private final Values values;
  private final Ints rows;
  private final int[] rowOf;
  private final boolean timed;
  private final boolean exhaustive;
  private final Edges edges;

  /** Reads a run's export, and checks it against the counts that TLC gave. */
  public Graph(TlcResult run, Map<String, Cast> casts) {
    ExportFile file = new ExportFile(run.graph());
    this.casts = casts;
    this.values = new Values(file.values, EVENTS + 1);
    this.rows = file.rows;
    this.rowOf = file.rowOf;
    this.timed = file.variables > 1 + FIELDS.size();
    this.exhaustive = run.output().exhaustive();
    this.edges = new Edges(file.steps, rowOf.length);
    long expanded = IntStream.range(0, rowOf.length).filter(this::isExpanded).count();
    if (exhaustive
        && (expanded != run.output().distinct()
            || transitions() + edges.roots != run.output().generated())) {
      throw ExportFile.damaged(
          run.graph(),
          expanded
              + " states and "
              + transitions()
              + " transitions, where TLC found "
              + run.output().distinct()
              + " and "
              + (run.output().generated() - edges.roots));
    }
  }

  public int states() {
    return rowOf.length;
  }

  public int transitions() {
    return edges.firstOut[rowOf.length];
  }

  /** The state at a place in breadth-first order, which begins with the initial states. */
  public int nthState(int place) {
    return edges.breadthFirst[place];
  }

  /** The first transition that leaves a state. */
  public int firstOut(int state) {
    return edges.firstOut[state];
  }

  /** One past the last transition that leaves a state. */
  public int endOut(int state) {
    return edges.firstOut[state + 1];
  }

  public int target(int transition) {
    return edges.target[transition];
  }

  public int source(int transition) {
    return edges.source[transition];
  }

  /** The transitions of a shortest way to a state from its initial state. */
  public int[] shortestPath(int state) {
    return edges.shortestPath(state);
  }

  public Action action(int transition) {
    return values.get(
        ACTION, edges.action[transition], json -> ItfReader.FROM_TLC.read(json, Action.class));
  }

  public Set<Event> events(int transition) {
    return values.get(
        EVENTS, edges.events[transition], json -> ItfReader.FROM_TLC.readSet(json, Event.class));
  }

  /** Whether TLC took every step from a state. It does not past a horizon, or in a random walk. */
  public boolean isExpanded(int state) {
    return exhaustive && cell(state, EXPANDED) == 1;
  }

  /** The actions that the bounds offer the environment in a state, possible there or not. */
  public Set<Action> offered(int state) {
    return values.get(
        OFFERED, cell(state, OFFERED), json -> ItfReader.FROM_TLC.readSet(json, Action.class));
  }

  public String castName(int state) {
    return values.get(CAST, cell(state, CAST), JsonNode::asText);
  }

  public Cast cast(int state) {
    return Objects.requireNonNull(casts.get(castName(state)));
  }

  public State state(int s) {
    return new State(
        field(s, 0),
        this.<Integer>field(s, 1),
        field(s, 2),
        field(s, 3),
        field(s, 4),
        field(s, 5),
        field(s, 6),
        field(s, 7),
        field(s, 8),
        field(s, 9),
        field(s, 10),
        field(s, 11),
        field(s, 12));
  }

  /** A state's deadlines, or null if the model has no clock. */
  public @Nullable Set<Deadline> deadlines(int state) {
    return timed
        ? values.get(
            DEADLINES,
            cell(state, DEADLINES),
            json -> ItfReader.FROM_TLC.readSet(json, Deadline.class))
        : null;
  }

  /** A transition, and the state that it leads to. */
  public Step step(int transition) {
    return new Step(
        action(transition),
        events(transition),
        state(target(transition)),
        deadlines(target(transition)));
  }

  /** An initial state, as the first step of a trace. */
  public Step start(int state) {
    return new Step(Action.of(Action.Kind.INIT, ""), Set.of(), state(state), deadlines(state));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // State's constructor supplies the type.
  private <T> T field(int state, int index) {
    return values.get(FIRST_FIELD + index, cell(state, FIRST_FIELD + index), FIELDS.get(index));
  }

  private int cell(int state, int column) {
    return rows.get(rowOf[state] + column);
  }
}
