package org.toastspec.tool.scenario.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestExecutionResult.Status;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.toastspec.android.OnEachRelease;
import org.toastspec.conformance.internal.support.DesignNames;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.scenario.parse.Parser;
import org.toastspec.tool.scenario.run.Property;

/** The same calls crash the same releases, as Java on the bytecode and as a scenario under TLC. */
@Tag("apps-against-tlc")
class AppsAgainstTlcTest {
  private static final List<Design> RELEASES =
      Fixtures.chosenDesigns().stream()
          .filter(design -> !design.equals(Designs.REFERENCE))
          .toList();

  @TestFactory
  Stream<DynamicTest> eachPairCrashesTheSameReleases() {
    return Stream.of(SameCalls.class.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(SameCalls.As.class) && !RELEASES.isEmpty())
        .sorted(Comparator.comparing(Method::getName))
        .map(
            method ->
                DynamicTest.dynamicTest(
                    method.getName(),
                    () -> {
                      String underTlc = DesignNames.ranges(underTlc(method));
                      assertEquals(underTlc, DesignNames.ranges(onBytecode(method)));
                      System.err.println(
                          method.getName()
                              + " crashes "
                              + (underTlc.isEmpty() ? "nothing" : underTlc));
                    }));
  }

  private static List<Design> underTlc(Method method) {
    String text =
        "app a target "
            + method.getAnnotation(OnEachRelease.class).target()
            + method.getAnnotation(SameCalls.As.class).value();
    List<Exploration> found =
        new Explorer(
                () -> Fixtures.MODELS,
                Parser.parse(method.getName(), text.replace("; ", "\n")),
                RELEASES,
                100_000)
            .explore(Progress.SILENT);
    assertTrue(found.stream().allMatch(Exploration::whole));
    return found.stream().filter(AppsAgainstTlcTest::crashes).map(Exploration::design).toList();
  }

  private static boolean crashes(Exploration one) {
    return !one.typed().result().crashes().isEmpty()
        || one.verdicts().stream()
            .anyMatch(
                answer -> answer.property() == Property.NO_CRASH && answer.violation() != null);
  }

  private static List<Design> onBytecode(Method method) {
    Map<String, TestExecutionResult> results = new TreeMap<>();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectMethod(SameCalls.class, method))
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .build(),
            new TestExecutionListener() {
              @Override
              public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (test.isTest()) {
                  results.put(test.getDisplayName().split(" ")[1], result);
                }
              }
            });
    for (TestExecutionResult result : results.values()) {
      result
          .getThrowable()
          .ifPresent(
              thrown ->
                  assertTrue(thrown.getMessage().contains("the app crashes"), thrown::getMessage));
    }
    return RELEASES.stream()
        .filter(release -> results.get(release.name()).getStatus() == Status.FAILED)
        .toList();
  }
}
