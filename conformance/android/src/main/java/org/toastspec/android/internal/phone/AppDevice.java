package org.toastspec.android.internal.phone;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toastspec.android.Phone;
import org.toastspec.android.internal.app.AppClasses;
import org.toastspec.android.internal.app.AppProcess;
import org.toastspec.android.internal.loader.Answer;
import org.toastspec.android.internal.loader.ClassTable;
import org.toastspec.android.internal.loader.FieldRef;
import org.toastspec.android.internal.loader.Framework;
import org.toastspec.android.internal.loader.FrameworkJar;
import org.toastspec.android.internal.search.Search;
import org.toastspec.android.internal.wms.MemoizedWms;
import org.toastspec.android.internal.wms.RealWms;
import org.toastspec.conformance.driver.Cast;

/** The driver's phone, with an app's own code in place of a cast. It takes one run at a time. */
public final class AppDevice {
  private static final String PACKAGE = "com.example.app";

  /** The real classes whose static fields an app can change. */
  private static final List<String> WITH_STATICS =
      List.of("android.widget.Toast", Contexts.GLOBAL, Loopers.HANDLER, "android.os.Message");

  private final Framework framework;
  private final AndroidDriver driver;
  private final AppContexts contexts;
  private final AppViews views;
  private final AppLoopers loopers;
  private final Map<FieldRef, Optional<Object>> statics = new HashMap<>();
  private @Nullable AppPhone current;

  /** A test's code, given the loader of one run's copy of the app. */
  public interface Body {
    void run(ClassLoader app, Phone phone) throws Throwable;
  }

  public AppDevice(FrameworkJar jar, String release) {
    framework = new Framework(jar, ClassTable.APP);
    driver = new AndroidDriver(jar, framework, services -> new MemoizedWms(new RealWms(services)));
    contexts = new AppContexts(framework, driver.phone, release, this::current);
    views = new AppViews(framework, driver.phone, this::current);
    loopers = new AppLoopers(framework, driver.phone, this::current);
    AppCalls.install(framework, driver.phone, this::current);
    framework.otherwise(method -> views.ruleFor(method).orElseGet(() -> gap(method)));
    for (String type : WITH_STATICS) {
      framework
          .statics(type)
          .forEach(field -> statics.put(field, Optional.ofNullable(field.find(null))));
    }
  }

  public int api() {
    return framework.api();
  }

  private Answer gap(String method) {
    return call -> {
      throw current().process().gap(method);
    };
  }

  private AppPhone current() {
    return Objects.requireNonNull(current);
  }

  /** A test of an app whose classes come from a loader, and that targets an API level. */
  public Search.Subject subject(ClassLoader source, int target, Body body) {
    AppClasses classes = new AppClasses(source, framework);
    Cast.AppSpec spec =
        new Cast.AppSpec(target, false, false, false, false, false, Cast.AppSpec.NO_GUARD);
    Cast cast = new Cast(Map.of(PACKAGE, spec), Map.of(), Map.of());
    return (schedule, assertionsCount) -> {
      synchronized (this) {
        statics.forEach((field, value) -> field.set(null, value.orElse(null)));
        driver.reset(cast);
        views.reset();
        loopers.reset();
        AndroidProcess app = driver.phone.processes.app(PACKAGE);
        AppProcess process = new AppProcess(assertionsCount);
        current = new AppPhone(driver, app, contexts.newApplication(app), process, views, schedule);
        return current.run(classes, body);
      }
    };
  }
}
