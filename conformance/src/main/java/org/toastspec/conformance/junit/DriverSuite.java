package org.toastspec.conformance.junit;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.graph.Graph;
import org.toastspec.conformance.replay.Divergence;
import org.toastspec.conformance.replay.GraphReplay;
import org.toastspec.conformance.replay.Replayed;
import org.toastspec.conformance.replay.TraceReplay;
import org.toastspec.conformance.report.ReplayReport;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.tlc.Tlc;
import org.toastspec.conformance.verdict.Checked;
import org.toastspec.conformance.verdict.Model;
import org.toastspec.conformance.verdict.ModelRun;
import org.toastspec.conformance.verdict.Models;
import org.toastspec.design.Designs;

/**
 * The conformance tests of one design, generated from TLC's export.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; conformsToAndroid12() {
 *   return DriverSuite.of("12", MyDriver::new);
 * }
 * </pre>
 *
 * <p>There is a test for each cast, which replays all its transitions, and one for each
 * counterexample. The first use runs TLC; later ones read its export from the cache.
 */
public final class DriverSuite {
  private DriverSuite() {}

  public static Stream<DynamicNode> of(String design, Supplier<? extends Driver> drivers) {
    Models models = new Models(new Tlc(Spec.bundled(), System.err::println));
    return Model.REPLAYED.stream()
        .map(
            model ->
                DynamicContainer.dynamicContainer(
                    design + " " + model,
                    tests(models, models.run(Designs.named(design), model), drivers)));
  }

  private static Stream<DynamicNode> tests(
      Models models, ModelRun run, Supplier<? extends Driver> drivers) {
    // Read by the first test that needs it, so that listing the tests is quick.
    Map<ModelRun, Graph> graphs = new ConcurrentHashMap<>();
    Stream<DynamicNode> casts =
        run.casts().keySet().stream()
            .map(
                cast ->
                    DynamicTest.dynamicTest(
                        "every transition of " + cast,
                        () -> {
                          Driver driver = drivers.get();
                          Replayed result =
                              GraphReplay.run(
                                  graphs.computeIfAbsent(run, ModelRun::graph),
                                  run.design(),
                                  cast::equals,
                                  List.of(driver));
                          result
                              .divergences()
                              .forEach(divergence -> fail(models, driver, divergence));
                          Assertions.assertTrue(result.total() > 0, "the cast has no transitions");
                          Assertions.assertEquals(result.total(), result.replayed());
                        }));
    Stream<DynamicNode> counterexamples =
        new Checked(run.design(), List.of(run), run.findings())
            .violations().stream()
                .map(
                    finding ->
                        DynamicTest.dynamicTest(
                            run.design()
                                + " breaks "
                                + finding.property()
                                + (finding.about().equals(Checked.RELEASE)
                                    ? ""
                                    : " (" + finding.about() + ")"),
                            () -> {
                              Driver driver = drivers.get();
                              TraceReplay.run(
                                      finding.counterexample().orElseThrow(), driver, step -> {})
                                  .ifPresent(divergence -> fail(models, driver, divergence));
                            }));
    return Stream.concat(counterexamples, casts);
  }

  private static void fail(Models models, Driver driver, Divergence divergence) {
    Assertions.fail(
        ReplayReport.savedDivergence(
            divergence,
            driver.getClass().getSimpleName(),
            models.tlc().spec(),
            models.tlc().cache()));
  }
}
