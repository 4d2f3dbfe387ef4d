package org.toastspec.tool;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.toastspec.conformance.junit.DriverSuite;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.tool.drivers.java.JavaDriver;
import org.toastspec.tool.drivers.java.JavaDrivers;

/** The generated tests, as make mutation runs them. Its name keeps it out of make test. */
class MutationSuite {
  /** Most transitions are in these untimed casts, and each survivor would meet them all. */
  private static final Pattern TOO_SLOW =
      Pattern.compile(
          ".* safety: every transition of"
              + " (classic|reuseOld|reuseText|showAgain|focus|plain|looperQuits|cancelThenNew)");

  /** PIT asks for one test at a time, so they are made only once. */
  private static final List<DynamicNode> TESTS =
      distinctRows()
          .flatMap(
              design ->
                  Stream.concat(
                      DriverSuite.of(design.name(), () -> new JavaDriver(design)),
                      DriverSuite.walks(design.name(), () -> new JavaDriver(design))))
          .<DynamicNode>flatMap(
              model ->
                  ((DynamicContainer) model)
                      .getChildren()
                      .filter(
                          test ->
                              !TOO_SLOW
                                  .matcher(model.getDisplayName() + ": " + test.getDisplayName())
                                  .matches()))
          .toList();

  @TestFactory
  List<DynamicNode> generated() {
    return TESTS;
  }

  private static Stream<Design> distinctRows() {
    Set<String> seen = new HashSet<>();
    return Designs.all().stream().filter(design -> seen.add(new JavaDrivers().identity(design)));
  }
}
