package org.toastspec.tool.scenario.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.graph.Graph;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.internal.model.ModelRun;
import org.toastspec.conformance.internal.model.Outcome;
import org.toastspec.conformance.internal.trace.ItfReader;
import org.toastspec.conformance.internal.trace.ItfValues;
import org.toastspec.conformance.internal.trace.Step;
import org.toastspec.conformance.internal.trace.ToldStep;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.check.CheckResult;
import org.toastspec.tool.check.Checker;
import org.toastspec.tool.check.Verdict;
import org.toastspec.tool.drivers.java.JavaDrivers;
import org.toastspec.tool.scenario.parse.Parser;

/** Holds the judge to the spec: it sees TLC's own states here, and no driver. */
class PropertyMonitorTest {
  private static final Set<String> TIMED =
      Set.of("NeverCutShort", "BoundedOnScreen", "HealthyToastIsShown", "TurnEndsOnTime");
  private static final Set<String> UNMONITORED =
      Set.of(
          "TypeOK",
          "NoNeedlessRefusal",
          "PolicyIsEnforced",
          "VisibleMeansShown",
          "OthersOutliveProcess",
          "DialogStays",
          "CallbacksAreFaithful");
  private static final Set<String> LIVENESS = Set.of("QueueDrains", "EventuallyHidden");

  @TestFactory
  Stream<DynamicTest> itAgreesWithTlcOnEveryCounterexample() {
    return new Checker(Fixtures.MODELS)
        .check(Fixtures.chosenDesigns()).stream()
            .map(
                checked ->
                    DynamicTest.dynamicTest(checked.design().name(), () -> assertAgrees(checked)));
  }

  private static void assertAgrees(CheckResult checked) {
    for (Finding finding : checked.findings()) {
      if (finding.outcome() != Outcome.VIOLATED) {
        continue;
      }
      Trace trace = finding.counterexample().orElseThrow();
      String where = finding.property() + " in " + finding.run().model() + " " + finding.cast();
      Set<String> broken = judge(trace, trace.steps().size());
      assertTrue(broken.contains(finding.property()), where);
      if (!LIVENESS.contains(finding.property())) {
        // TLC's trace is a shortest one, so nothing before its last step breaks the property.
        assertFalse(judge(trace, trace.steps().size() - 1).contains(finding.property()), where);
      }
      for (Finding other : checked.findings()) {
        if (other.run().model() != Model.WALKS
            && other.run().model() == finding.run().model()
            && other.cast().equals(finding.cast())
            && broken.contains(other.property())) {
          assertEquals(Outcome.VIOLATED, other.outcome(), other.property() + " beside " + where);
        }
      }
    }
  }

  /**
   * Along a shortest way to every transition. In each cast the monitor must first find each
   * property broken at the depth at which TLC did, and never find one broken that TLC did not.
   */
  @TestFactory
  Stream<DynamicTest> itAgreesWithTlcAlongWholeGraphs() {
    Set<String> rows = new HashSet<>();
    return Fixtures.chosenDesigns().stream()
        .filter(design -> rows.add(Fixtures.MODELS.row(design)))
        .flatMap(
            design ->
                Model.BOUNDED.stream()
                    .map(
                        model ->
                            DynamicTest.dynamicTest(
                                design + " " + model,
                                () -> assertAgreesAlong(Fixtures.MODELS.run(design, model)))));
  }

  private static void assertAgreesAlong(ModelRun run) {
    Map<String, Integer> byTlc = new TreeMap<>();
    for (Finding finding : run.findings()) {
      finding
          .counterexample()
          .ifPresent(
              trace ->
                  byTlc.put(finding.cast() + " " + finding.property(), trace.actions().size()));
    }
    Map<String, Integer> byMonitor = new TreeMap<>();
    Graph graph = run.graph();
    for (int state = 0; state < graph.states(); state++) {
      int[] path = graph.shortestPath(state);
      List<Step> steps =
          new ArrayList<>(List.of(graph.start(path.length == 0 ? state : graph.source(path[0]))));
      IntStream.of(path).mapToObj(graph::step).forEach(steps::add);
      for (int edge = graph.firstOut(state); edge < graph.endOut(state); edge++) {
        steps.add(graph.step(edge));
        for (String property :
            judge(new Trace(run.design(), "", graph.cast(state), steps, null), steps.size())) {
          byMonitor.merge(graph.castName(state) + " " + property, path.length + 1, Math::min);
        }
        steps.remove(steps.size() - 1);
      }
    }
    assertEquals(byTlc, byMonitor);
  }

  @Test
  void itKnowsEveryPropertyThatTlcChecks() {
    assertEquals(
        Fixtures.checked("8.0").verdicts().stream()
            .map(Verdict::property)
            // From there on they speak of the spec, and not of an app.
            .takeWhile(name -> !name.startsWith("Refines"))
            .filter(name -> !UNMONITORED.contains(name))
            .toList(),
        Stream.of(Property.values()).map(Property::toString).toList());
  }

  /** No design breaks these, so each is shown a run that has been tampered with. */
  @Test
  void itSeesWhatNoDesignDoes() {
    Trace queued = run("8.0", "app a\ntoast s in a\ntoast t in a\nshow s\nshow t");
    assertEquals(Set.of(), judge(queued, queued.steps().size()));
    assertBreaks(
        "FifoOrder",
        tampered(
            queued,
            "queue",
            state ->
                state.queue().stream()
                    .sorted(Comparator.comparingInt(record -> -record.id()))
                    .toList()));
    assertBreaks(
        "QueueBounded", new Trace(Designs.named("8.1"), "", queued.cast(), queued.steps(), null));
    assertBreaks(
        "QueueDrains",
        new Trace(queued.design(), "", queued.cast(), queued.steps().subList(0, 2), 1));
    Trace finished = run("8.0", "app a\ndialog d in a\nshow d\nfinish a");
    assertBreaks("DialogNeedsPermit", tampered(finished, "dialogs", state -> Set.of("d")));
    Trace killed = run("8.0", "app a\ntoast t in a\nshow t\nfinish a\nkill a");
    assertBreaks("ToastDiesWithProcess", withEvents(killed, Action.Kind.KILL, Set.of()));
    assertBreaks(
        "ToastOutlivesActivity",
        withEvents(
            withEvents(killed, Action.Kind.KILL, Set.of()),
            Action.Kind.FINISH_ACTIVITY,
            Set.of(new Event("removed", "t"))));
  }

  private static void assertBreaks(String property, Trace trace) {
    assertTrue(judge(trace, trace.steps().size()).contains(property), property);
  }

  private static Trace run(String on, String text) {
    Design design = Designs.named(on);
    return TraceRecorder.record(Parser.parse("run", text), design, new JavaDrivers().open(design));
  }

  private static Trace tampered(Trace trace, String variable, Function<State, Object> value) {
    return changed(
        trace,
        step -> {
          ObjectNode state = (ObjectNode) ItfValues.encode(step.state());
          state.set(variable, ItfValues.encode(value.apply(step.state())));
          return new Step(
              step.action(),
              step.events(),
              ItfReader.FROM_TLC.read(state, State.class),
              step.deadlines());
        });
  }

  private static Trace withEvents(Trace trace, Action.Kind kind, Set<Event> events) {
    return changed(
        trace,
        step ->
            step.action().name() == kind
                ? new Step(step.action(), events, step.state(), step.deadlines())
                : step);
  }

  private static Trace changed(Trace trace, UnaryOperator<Step> change) {
    return new Trace(
        trace.design(), "", trace.cast(), trace.steps().stream().map(change).toList(), null);
  }

  private static Set<String> judge(Trace trace, int length) {
    CastRules rules = new CastRules(trace.design(), trace.cast());
    History history = new History(rules);
    PropertyMonitor judge = new PropertyMonitor(rules, history);
    for (ToldStep told : ToldStep.of(trace.upTo(length - 1))) {
      Step step = told.step();
      PlayedStep move =
          new PlayedStep(
              told.at(), step.action(), told.message(), List.copyOf(step.events()), List.of());
      history.remember(move, new StateProbe(trace.cast(), step.state()));
      judge.see(move, new StateProbe(trace.cast(), step.state()));
    }
    boolean hasClock = trace.steps().get(0).deadlines() != null;
    return judge.finish(trace.loop() != null).stream()
        .map(Property::toString)
        .filter(property -> hasClock || !TIMED.contains(property))
        .collect(Collectors.toSet());
  }
}
