package org.toastspec.android.internal.junit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.toastspec.android.OnEachRelease;
import org.toastspec.android.Phone;
import org.toastspec.android.internal.app.Ending;
import org.toastspec.android.internal.loader.Framework;
import org.toastspec.android.internal.phone.AppDevice;
import org.toastspec.android.internal.search.Run;
import org.toastspec.android.internal.search.Search;
import org.toastspec.android.internal.search.SearchReport;
import org.toastspec.conformance.internal.support.DesignNames;
import org.toastspec.design.Design;

/** One test on one release. It takes over JUnit's calls, and makes them again in each run. */
final class ReleaseTest
    implements TestTemplateInvocationContext, ParameterResolver, InvocationInterceptor {
  private static final String SCHEDULE = "toastspec.schedule";
  private static final String RUNS = "toastspec.runs";
  private static final String USUAL_RUNS = "5000";

  private final Design release;
  private final OnEachRelease options;
  private final TestCopy copy = new TestCopy();

  ReleaseTest(Design release, OnEachRelease options) {
    this.release = release;
    this.options = options;
  }

  @Override
  public String getDisplayName(int index) {
    return title();
  }

  private String title() {
    return "Android "
        + release.name()
        + (DesignNames.isFromSourceAlone(release) ? " (composed)" : "");
  }

  @Override
  public List<Extension> getAdditionalExtensions() {
    return List.of(this);
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Phone.class;
  }

  /** Each run has a phone of its own, which only the test's copy is given. */
  @Override
  public @Nullable Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return null;
  }

  /**
   * JUnit's own instance has no phone, so a field that needs Android cannot be made for it. It is
   * left blank then. Each run constructs its copy, and reports what that throws.
   */
  @Override
  public <T> T interceptTestClassConstructor(
      Invocation<T> original,
      ReflectiveInvocationContext<Constructor<T>> call,
      ExtensionContext context)
      throws Throwable {
    Class<T> type = call.getExecutable().getDeclaringClass();
    copy.constructs(call.getExecutable(), call.getArguments());
    try {
      Class.forName(type.getName(), true, type.getClassLoader());
    } catch (LinkageError failure) {
      throw new ExtensionConfigurationException(
          "A static field of "
              + type.getName()
              + " could not be made. JUnit makes those once, away from the phone, where Android is"
              + " only stubs. If the field needs Android, make it an instance field.",
          failure);
    }
    try {
      return original.proceed();
    } catch (RuntimeException | LinkageError withoutAPhone) {
      return Framework.allocate(type);
    }
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<Void> original,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context) {
    original.skip();
    copy.calls(call.getTarget().orElseThrow(), call.getExecutable(), call.getArguments());
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<Void> original, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    if (TestCopy.needsOnlyThePhone(call.getExecutable())) {
      original.skip();
    } else {
      original.proceed();
    }
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> original, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws InterruptedException {
    original.skip();
    copy.calls(call.getTarget().orElseThrow(), call.getExecutable(), call.getArguments());
    Search.Limits limits =
        new Search.Limits(
            options.delays(),
            numberIn(context.getConfigurationParameter(RUNS).orElse(USUAL_RUNS), RUNS),
            options.assertEveryTiming());
    Optional<List<Integer>> only =
        context
            .getConfigurationParameter(SCHEDULE)
            .filter(text -> !text.isBlank())
            .map(ReleaseTest::waitsIn);
    AppDevice device = Devices.of(release);
    Search.Subject subject =
        device.subject(
            call.getTargetClass().getClassLoader(),
            options.target(),
            copy.of(context.getRequiredTestInstances().getAllInstances()));
    Search.Result result =
        only.isPresent() ? Search.one(subject, limits, only.get()) : Search.all(subject, limits);
    SearchReport report = new SearchReport(release.name(), title(), device.api(), result);
    context.publishReportEntry("runs", String.valueOf(result.runs()));
    result.worst().ifPresent(run -> fail(report, run, run.ending().orElseThrow()));
    for (String note : report.notes()) {
      context.publishReportEntry("note", note);
      System.err.println(call.getExecutable().getName() + " on " + title() + ": " + note);
    }
  }

  private static void fail(SearchReport report, Run run, Ending ending) {
    String text = report.text(run, ending);
    Throwable thrown = SearchReport.exceptionOf(run, ending);
    if (thrown instanceof ExtensionConfigurationException mistake) {
      throw mistake;
    }
    if (ending.kind() == Ending.Kind.GAP || ending.kind() == Ending.Kind.ASSUMPTION) {
      throw new TestAbortedException(text, thrown);
    }
    throw thrown instanceof AssertionFailedError failed
            && failed.isExpectedDefined()
            && failed.isActualDefined()
        ? new AssertionFailedError(text, failed.getExpected(), failed.getActual(), thrown)
        : new AssertionFailedError(text, thrown);
  }

  private static List<Integer> waitsIn(String schedule) {
    return schedule.strip().equals("prompt")
        ? List.of()
        : Stream.of(schedule.split(",", -1)).map(each -> numberIn(each, SCHEDULE)).toList();
  }

  private static int numberIn(String text, String parameter) {
    if (!text.strip().matches("[0-9]{1,9}")) {
      throw new ExtensionConfigurationException(
          parameter + " has '" + text + "' where a whole number belongs");
    }
    return Integer.parseInt(text.strip());
  }
}
