package org.toastspec.tool;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.toastspec.conformance.internal.model.Model;
import org.toastspec.conformance.junit.DriverSuite;
import org.toastspec.tool.check.Checker;
import org.toastspec.tool.drivers.java.JavaDriver;

/** The tests that TLC writes: every transition, and every counterexample. */
class ConformanceTest {
  @BeforeAll
  static void runTlcOnAllCores() {
    new Checker(Fixtures.MODELS).check(Fixtures.chosenDesigns(), Model.REPLAYED);
  }

  @TestFactory
  Stream<DynamicNode> theJavaImplementationConforms() {
    return Fixtures.chosenDesigns().stream()
        .flatMap(
            design ->
                Stream.concat(
                    DriverSuite.of(design.name(), () -> new JavaDriver(design)),
                    DriverSuite.walks(design.name(), () -> new JavaDriver(design))));
  }
}
