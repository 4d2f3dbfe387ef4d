package org.toastspec.conformance;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.toastspec.conformance.junit.DriverSuite;
import org.toastspec.conformance.plain.JavaBackend;
import org.toastspec.conformance.plain.JavaDriver;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** The generated tests, as make mutation runs them. Its name keeps it out of make test. */
class MutationSuite {
  /** Most of the transitions are here, and each survivor would be run against them all. */
  private static final String TOO_SLOW = "every transition of classic";

  /** PIT asks for one test at a time, so they are made only once. */
  private static final List<DynamicNode> TESTS =
      distinctRows()
          .flatMap(design -> DriverSuite.of(design.name(), () -> new JavaDriver(design)))
          .<DynamicNode>flatMap(model -> ((DynamicContainer) model).getChildren())
          .filter(test -> !test.getDisplayName().equals(TOO_SLOW))
          .toList();

  @TestFactory
  List<DynamicNode> generated() {
    return TESTS;
  }

  private static Stream<Design> distinctRows() {
    Set<String> seen = new HashSet<>();
    return Designs.all().stream().filter(design -> seen.add(new JavaBackend().identity(design)));
  }
}
