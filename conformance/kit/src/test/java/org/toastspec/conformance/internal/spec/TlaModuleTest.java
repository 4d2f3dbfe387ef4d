package org.toastspec.conformance.internal.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class TlaModuleTest {
  private final TlaModule module =
      new TlaModule(
          "A.tla",
          """
          ---- MODULE A ----
          EXTENDS B \\* not C
          (* Hidden == x ~> y
          *)
          \\* far above

          (* Two      *)
          (* lines.   *)
          Go(a, n) ==
          \t/\\ a > 0 /\\ (n = 1 \\/ n = 2) \\* x' = 1
          \t/\\ action' = Label("Go", a, n)
          \t/\\ a < 9
          Word == "~>"
          Soon == []<>(x = 1)
          I == INSTANCE D
          ====
          """);

  @Test
  void commentsAndStringsAreNotCode() {
    assertEquals(List.of("B", "D"), module.imports);
    assertEquals(
        List.of("Go", "Word", "Soon"), module.definitions.stream().map(Definition::name).toList());
    assertEquals(
        List.of(false, false, true),
        module.definitions.stream().map(Definition::isLiveness).toList());
  }

  @Test
  void anActionHasItsProseParametersAndConditions() {
    Definition go = module.definitions.get(0);
    assertTrue(go.isAction());
    assertEquals("Two lines.", go.comment());
    assertEquals("(a, n)", go.parameters());
    assertEquals(
        List.of("a > 0", "(n = 1 \\/ n = 2)"),
        go.conditions().stream().map(each -> each.text().strip()).toList());
  }
}
