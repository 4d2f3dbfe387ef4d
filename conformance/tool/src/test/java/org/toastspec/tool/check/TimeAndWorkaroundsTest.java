package org.toastspec.tool.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.internal.replay.GraphReplay;
import org.toastspec.conformance.internal.replay.ReplayResult;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.designs.Variants;
import org.toastspec.tool.drivers.java.JavaDriver;

class TimeAndWorkaroundsTest {
  @Test
  void aStaleTimeoutCutsAToastShortOnEight() {
    List<Action> trace =
        Fixtures.checked("8.0")
            .verdict("NeverCutShort")
            .orElseThrow()
            .finding()
            .counterexample()
            .orElseThrow()
            .actions();
    assertTrue(trace.contains(Action.of(Action.Kind.CANCEL, "saved")));
    assertEquals(2, trace.stream().filter(action -> action.name() == Action.Kind.SHOW).count());
    assertEquals(new Action(Action.Kind.HANDLE_TIMEOUT, "saved", 1), trace.get(trace.size() - 1));
  }

  @Test
  void theSafeHandlerTradesTheCrashForSilence() {
    Workarounds.Effect effect = effect("7.1", "safeHandler");
    assertEquals(List.of("NoCrash"), names(effect.mends()));
    assertTrue(names(effect.breaks()).contains("NoSilentBadToken"));
  }

  @Test
  void oneSharedToastBringsACrashFromEightToThirteen() {
    for (Design design : Fixtures.chosenDesigns()) {
      assertEquals(
          List.of("8.0", "8.1", "9", "10", "11", "12", "13").contains(design.name()),
          names(effect(design.name(), "sharedToast").breaks()).contains("NoCrash"),
          design.name());
    }
  }

  @Test
  void theBypassOverlapsOnFourFourAndShowsNothingOnEight() {
    Finding overlap = Fixtures.checked("4.4").about("bypass").get("AtMostOneShowing");
    assertTrue(
        overlap.counterexample().orElseThrow().actions().stream()
            .noneMatch(action -> action.name() == Action.Kind.SHOW));
    assertFalse(effect("8.0", "bypass").showsAnything());
    assertTrue(effect("8.0", "bypassOldTarget").showsAnything());
  }

  @Test
  void showingAgainStopsWorkingOnTwelve() {
    assertTrue(effect("11", "showAgain").lastsLonger());
    assertFalse(effect("12", "showAgain").lastsLonger());
    assertFalse(effect("9", "showAgain").lastsLonger(), "a stall is no success");
    assertFalse(effect("11", "cancelThenNew").lastsLonger(), "a stall is no success");
  }

  @Test
  void sevenOneCrashesAfterAStallOfExactlyOneTurn() {
    Stalls.Limit limit =
        Stalls.check(Fixtures.MODELS, List.of(Designs.named("7.1"))).get(0).limits().get(0);
    assertEquals(
        List.of("NoCrash", 1999, 2000), List.of(limit.property(), limit.safe(), limit.fails()));
  }

  /** Decisions must compose: no row has this mix, and Java must still follow the spec. */
  @Test
  void aDesignThatNeverShippedConformsToo() {
    Design mixed =
        Variants.apply(
            Designs.named("8.0"),
            List.of(
                "deferredRemoval=true",
                "callbacks=always",
                "reportFailure=true",
                "revokeAtEnd=false",
                "skipStaleShow=false"));
    ReplayResult result =
        GraphReplay.run(
            Fixtures.MODELS.run(mixed, Model.TIMED).graph(),
            mixed,
            cast -> true,
            List.of(new JavaDriver(mixed)));
    assertEquals(List.of(), result.divergences());
    assertTrue(result.replayed() > 10_000);
  }

  private static Workarounds.Effect effect(String design, String name) {
    CheckResult checked =
        new Checker(Fixtures.MODELS).check(List.of(Designs.named(design)), Model.BOUNDED).get(0);
    return Workarounds.of(checked).stream()
        .filter(effect -> effect.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> names(List<Finding> findings) {
    return findings.stream().map(Finding::property).toList();
  }
}
