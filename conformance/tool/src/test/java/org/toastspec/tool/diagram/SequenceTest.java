package org.toastspec.tool.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.internal.trace.Step;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.diagram.SequenceDiagram.Kind;
import org.toastspec.tool.diagram.SequenceDiagram.Mark;

class SequenceTest {
  private static Trace counterexample(String design, String property) {
    return Fixtures.checked(design)
        .verdict(property)
        .orElseThrow()
        .finding()
        .counterexample()
        .orElseThrow();
  }

  @Test
  void aCallsSendingArrivalAndHandlingAreThreeMoments() {
    assertEquals(
        """
        sequenceDiagram
          participant App1 as mail (looper)
          participant Binder
          participant NMS
          participant WMS
          Note over App1: saved.show()
          App1->>NMS: enqueueToast(saved)
          NMS->>WMS: addWindowToken(1)
          NMS--)Binder: SHOW saved (token 1)
          Binder--)App1: SHOW saved (token 1) arrives
          Note over NMS: the timeout of saved (record 1) fires
          NMS--)Binder: HIDE saved
          NMS->>WMS: removeWindowToken(1)
          Note over App1: handles SHOW saved (token 1)
          App1->>WMS: addView(saved, token 1)
          WMS--xApp1: refused, bad token
          Note over App1: crashes with BadTokenException
        """,
        Mermaid.of(counterexample("7.1", "NoCrash")));
  }

  @Test
  void withinAStepTheCauseComesBeforeItsEffect() {
    List<List<Mark>> steps = SequenceDiagram.of(counterexample("11", "NeverCutShort")).steps();
    assertEquals(
        List.of(
            "removeView(saved)",
            "finishToken(saved)",
            "removeWindowToken(1)",
            "addView(saved, token 1)",
            "refused, bad token"),
        steps.get(steps.size() - 1).stream()
            .filter(mark -> mark.kind() == Kind.CALL || mark.kind() == Kind.REFUSAL)
            .map(Mark::label)
            .toList());
  }

  @Test
  void aNameStaysTextInMermaid() {
    Trace crash = counterexample("7.1", "NoCrash");
    String app = "a;b\n<i>%%";
    Step start = crash.steps().get(0);
    Step kill = new Step(Action.of(Action.Kind.KILL, app), Set.of(), start.state(), null);
    Cast cast = new Cast(Map.of(app, crash.cast().app("mail")), Map.of(), Map.of());
    assertEquals(
        "  participant App1 as a#59;b#10;#60;i#62;#37;#37; (looper)",
        Mermaid.of(new Trace(crash.design(), "", cast, List.of(start, kill), null))
            .lines()
            .toList()
            .get(1));
  }
}
