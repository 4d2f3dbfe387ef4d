package org.toastspec.tool.drivers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.internal.graph.Graph;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.internal.replay.Divergence;
import org.toastspec.conformance.internal.replay.DivergenceReport;
import org.toastspec.conformance.internal.replay.GraphReplay;
import org.toastspec.conformance.internal.replay.ReplayResult;
import org.toastspec.conformance.internal.replay.TraceReplay;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.trace.Itf;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.conformance.junit.DriverSuite;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.drivers.java.JavaDriver;

/** Each faulty driver is caught, by a shortest trace, in the field at fault. */
class HarnessCanFailTest {
  private static final Design DESIGN = Designs.named("8.0");
  private static final Graph GRAPH = Fixtures.MODELS.run(DESIGN, Model.SAFETY).graph();

  @TempDir Path folder;

  @Test
  void aDriverThatKeepsARevokedToken() {
    Divergence found =
        caught(GRAPH, new JavaDriver(DESIGN.with(Decision.REVOKE_AT_END, false)), "tokens", 2);
    String report = DivergenceReport.text(found, "java", Spec.bundled());
    assertTrue(report.contains("spec:   {}\n  driver: {1}"), report);
    Matcher place =
        Pattern.compile("HandleTimeout is defined at spec/(\\S+):(\\d+)").matcher(report);
    assertTrue(place.find(), report);
    assertTrue(
        Spec.bundled()
            .file(place.group(1))
            .lines()
            .toList()
            .get(Integer.parseInt(place.group(2)) - 1)
            .startsWith("HandleTimeout("));
  }

  @Test
  void aDriverThatSwapsTheTwoDelays() {
    caught(
        GRAPH,
        new Delegating(DESIGN) {
          @Override
          public State observe() {
            State s = super.observe();
            Set<State.Timer> swapped =
                s.timers().stream()
                    .map(
                        timer ->
                            new State.Timer(
                                timer.kind(),
                                timer.toast(),
                                timer.id(),
                                2000 + 3500 - timer.delay()))
                    .collect(Collectors.toSet());
            return new State(
                s.queue(),
                s.issued(),
                swapped,
                s.important(),
                s.overQuota(),
                s.tokens(),
                s.windows(),
                s.dialogs(),
                s.transit(),
                s.process(),
                s.looper(),
                s.client(),
                s.systemUi());
          }
        },
        "timers",
        1);
  }

  @Test
  void aDriverThatSwapsTransitAndTheLoopersQueue() {
    caught(
        GRAPH,
        new Delegating(DESIGN) {
          @Override
          public List<Event> perform(Action action) {
            List<Event> events = super.perform(action);
            pending().stream()
                .filter(next -> next.name() == Action.Kind.DELIVER)
                .forEach(super::perform);
            return events;
          }
        },
        "transit",
        1);
  }

  @Test
  void aDriverThatLetsADeadAppShow() {
    caught(
        GRAPH,
        new Delegating(DESIGN) {
          @Override
          public boolean allows(Action action) {
            return action.name() == Action.Kind.SHOW || super.allows(action);
          }
        },
        "enabled actions",
        1);
  }

  @Test
  void aDriverWithAnExtraStepOfItsOwn() {
    caught(
        GRAPH,
        new Delegating(DESIGN) {
          @Override
          public Set<Action> pending() {
            Set<Action> pending = new HashSet<>(super.pending());
            observe()
                .windows()
                .forEach(
                    window ->
                        pending.add(Action.of(Action.Kind.WINDOW_HIDE_TIMEOUT, window.toast())));
            return pending;
          }
        },
        "enabled actions",
        2);
  }

  @Test
  void aDriverThatSwallowsAnEvent() {
    caught(
        GRAPH,
        new Delegating(DESIGN) {
          @Override
          public List<Event> perform(Action action) {
            return super.perform(action).stream()
                .filter(event -> !event.what().equals("announced"))
                .toList();
          }
        },
        "events",
        2);
  }

  @Test
  void aDriverThatThrows() {
    caught(
        GRAPH,
        new Delegating(DESIGN) {
          @Override
          public List<Event> perform(Action action) {
            if (action.name() == Action.Kind.DELIVER) {
              throw new IllegalStateException("lost");
            }
            return super.perform(action);
          }
        },
        "outcome",
        2);
  }

  @Test
  void aDriverWhoseClockIsSlow() {
    caught(
        Fixtures.MODELS.run(DESIGN, Model.TIMED).graph(),
        new Delegating(DESIGN) {
          @Override
          public List<Event> perform(Action action) {
            return super.perform(
                action.name() == Action.Kind.ELAPSE
                    ? new Action(action.name(), "", action.n() - 1)
                    : action);
          }
        },
        "deadlines",
        3);
  }

  /** Also checks that the saved trace fails on the faulty driver, and passes on the sound one. */
  private Divergence caught(Graph graph, Driver faulty, String field, int steps) {
    ReplayResult result = GraphReplay.run(graph, DESIGN, cast -> true, List.of(faulty));
    Divergence shortest = result.divergences().get(0);
    assertTrue(result.replayed() < result.total());
    assertTrue(
        shortest.differences().stream()
            .anyMatch(difference -> difference.field().startsWith(field)),
        shortest.differences().toString());
    assertEquals(steps, shortest.trace().actions().size(), shortest.trace().actions().toString());
    Itf.write(shortest.trace(), folder.resolve("saved.itf.json"));
    Trace saved = Itf.read(folder.resolve("saved.itf.json"));
    assertEquals(shortest.trace(), saved);
    assertTrue(TraceReplay.run(saved, faulty).isPresent());
    assertEquals(Optional.empty(), TraceReplay.run(saved, new JavaDriver(DESIGN)));
    return shortest;
  }

  @Test
  void theSuiteTellsAnAuthorHowToReplayOnTheirOwnDriver() {
    Supplier<Driver> faulty = () -> new JavaDriver(DESIGN.with(Decision.REVOKE_AT_END, false));
    DynamicNode test =
        DriverSuite.of("8.0", faulty)
            .flatMap(model -> ((DynamicContainer) model).getChildren())
            .filter(each -> each.getDisplayName().endsWith(" of reuse"))
            .findFirst()
            .orElseThrow();
    String report =
        assertThrows(AssertionError.class, ((DynamicTest) test).getExecutable()).getMessage();
    Path saved =
        Path.of(report.replaceFirst("(?s).*DriverSuite.replay\\(Path.of\\(\"(.*)\"\\).*", "$1"));
    String again =
        assertThrows(AssertionError.class, () -> DriverSuite.replay(saved, faulty.get()))
            .getMessage();
    assertTrue(again.contains("tokens differs"), again);
    DriverSuite.replay(saved, new JavaDriver(DESIGN));
  }
}
