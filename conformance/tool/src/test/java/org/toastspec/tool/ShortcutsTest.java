package org.toastspec.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.toastspec.conformance.internal.tlc.TlcJob;
import org.toastspec.conformance.internal.tlc.TlcOutput;

/** What stands in for TLC's own work gives TLC's own answers. */
class ShortcutsTest {
  /** Each definition has a twin that TLC evaluates itself. Wide's entries overwrite others. */
  private static final String COUNTERS =
      """
      VARIABLES x, y, flag
      Init == x = 0 /\\ y = 0 /\\ flag = FALSE
      Next == \\/ x < 199 /\\ x' = x + 1 /\\ UNCHANGED <<y, flag>>
              \\/ y < 199 /\\ y' = y + 1 /\\ UNCHANGED <<x, flag>>
              \\/ flag' = ~flag /\\ UNCHANGED <<x, y>>
      Pair == <<y, flag>>
      View == <<x, Pair>>
      Mixed == <<x, y + 1>>
      Narrow(n) == IF flag THEN {x' + n} ELSE [i \\in 1..2 |-> y + i]
      NarrowTwin(n) == IF flag THEN {x' + n} ELSE [i \\in 1..2 |-> y + i]
      Wide == IF flag' THEN Narrow(x) ELSE <<x, y, y'>>
      WideTwin == IF flag' THEN NarrowTwin(x) ELSE <<x, y, y'>>
      Loud == PrintT(<<"evaluated", flag>>)
      ASSUME Memoize({"View", "Mixed", "Narrow", "Wide", "Loud"})
      Agree == [][/\\ View' = <<x', <<y', flag'>>>> /\\ Mixed = <<x, y + 1>>
                  /\\ Narrow(1) = NarrowTwin(1) /\\ Wide = WideTwin /\\ Loud]_<<x, y, flag>>
      Small == x + y < 4 \\/ x = 0 \\/ ~flag
      """;

  @Test
  void aMemoizedDefinitionKeepsItsValue() {
    TlcOutput output = run("PROPERTY Agree");
    assertEquals(List.of(), output.violations());
    assertTrue(output.exhaustive());
    assertEquals(80_000, output.distinct());
    int evaluations = output.printed("evaluated").size();
    assertTrue(evaluations >= 2 && evaluations < 100, evaluations + " evaluations");
  }

  @Test
  void aTraceOfChangesIsReadAsWholeStates() {
    List<JsonNode> whole = run("INVARIANT Small").violations().get(0).states();
    assertEquals(6, whole.size());
    assertEquals(whole, run("INVARIANT Small", "-difftrace").violations().get(0).states());
  }

  private static TlcOutput run(String check, String... options) {
    return Fixtures.MODELS
        .tlc()
        .run(
            new TlcJob(
                "three counters",
                "Naturals, TLC, GraphExport",
                COUNTERS,
                "INIT Init NEXT Next " + check,
                List.of(options),
                TlcJob.Size.MEDIUM,
                false))
        .output();
  }
}
