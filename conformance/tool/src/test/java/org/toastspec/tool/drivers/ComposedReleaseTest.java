package org.toastspec.tool.drivers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.toastspec.android.internal.AndroidDrivers;
import org.toastspec.conformance.internal.graph.Graph;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.internal.replay.GraphReplay;
import org.toastspec.conformance.internal.replay.ReplayResult;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.tool.Fixtures;

/** The 7.1 that apps' code runs on does what 7.1's row says. This is no evidence for the row. */
@Tag("android")
class ComposedReleaseTest {
  private static final Design ROW = Designs.named("7.1");

  @BeforeEach
  void onlyIfItIsChosen() {
    assumeTrue(Fixtures.chosenDesigns().contains(ROW));
  }

  @Test
  void itTakesEveryTransitionOfItsRow() {
    for (Model model : Model.REPLAYED) {
      Graph graph = Fixtures.MODELS.run(ROW, model).graph();
      ReplayResult result = replay(graph, ROW);
      assertEquals(
          List.of(),
          result.divergences().stream()
              .map(each -> each.trace().actions() + " " + each.differences())
              .toList());
      assertEquals(graph.transitions(), result.replayed());
      System.err.println(
          "The composed 7.1 takes " + result.replayed() + " transitions of " + model);
    }
  }

  @Test
  void itIsNeitherOfTheReleasesThatItIsMadeOf() {
    for (Design part : List.of(Designs.named("7.0"), Designs.named("8.0"))) {
      assertFalse(
          replay(Fixtures.MODELS.run(part, Model.RACE).graph(), part).divergences().isEmpty());
    }
  }

  private static ReplayResult replay(Graph graph, Design row) {
    return GraphReplay.run(
        graph,
        row,
        cast -> true,
        List.of(
            new TwoStepTimeouts(
                new AndroidDrivers(System.err::println).openForGraphs(Designs.named("7.1")))));
  }
}
