package org.toastspec.android.internal.phone;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toastspec.android.internal.loader.ClassTable;
import org.toastspec.android.internal.loader.Framework;
import org.toastspec.android.internal.loader.FrameworkJar;
import org.toastspec.android.internal.loader.HarnessError;
import org.toastspec.android.internal.wms.Wms;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.internal.device.LogLine;
import org.toastspec.conformance.internal.device.Probe;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.conformance.internal.support.ToolException;
import org.toastspec.server.Quota;

/** Drives one release's bytecode. It is given the jar, and never the design. */
public final class AndroidDriver implements ScenarioDriver {
  private final FrameworkJar jar;
  final AndroidEnvironment phone;
  private @Nullable RealRateLimiters rateLimiters;

  public AndroidDriver(FrameworkJar jar, Function<FrameworkJar, Wms> wms) {
    this(jar, new Framework(jar, ClassTable.TOASTS), wms);
  }

  AndroidDriver(FrameworkJar jar, Framework framework, Function<FrameworkJar, Wms> wms) {
    this.jar = jar;
    this.phone = orToolFailure(() -> new AndroidEnvironment(framework, wms.apply(jar.services())));
  }

  @Override
  public void reset(Cast cast) {
    orToolFailure(
        () -> {
          phone.reset(cast);
          return phone;
        });
  }

  @Override
  public List<Event> perform(Action action) {
    return step(() -> take(action, action.on()));
  }

  private List<Event> step(Runnable work) {
    return orToolFailure(
        () -> {
          List<Event> events = phone.stepLog.beginStep();
          work.run();
          return events;
        });
  }

  private void take(Action action, String on) {
    switch (action.name()) {
      case SHOW -> phone.toasts.show(on);
      case CANCEL -> phone.toasts.cancel(on);
      case SET_DURATION -> phone.toasts.setDuration(on, action.n());
      case BYPASS_SHOW -> phone.toasts.bypassShow(on);
      case BYPASS_HIDE -> phone.toasts.bypassHide(on);
      case ADD_OWN_WINDOW ->
          phone.asOwner(
              on,
              () -> phone.dialogs.addOwnWindow(phone.toasts.viewOf(on), phone.toasts.ownerOf(on)));
      case REMOVE_OWN_WINDOW ->
          phone.asOwner(
              on, () -> phone.dialogs.remove(phone.toasts.viewOf(on), phone.toasts.ownerOf(on)));
      case SET_ACCESSIBILITY_TIMEOUT -> phone.windows.accessibilityTimeout = action.n();
      case SHOW_DIALOG -> phone.showDialog(on);
      case DISMISS_DIALOG -> phone.dismissDialog(on);
      case KILL -> phone.kill(app(on));
      case LOSE_FOCUS -> phone.loseFocus(app(on));
      case GAIN_FOCUS -> app(on).focused = true;
      case FINISH_ACTIVITY -> phone.finishActivity(app(on));
      case QUIT -> phone.loopers.quit(app(on));
      case EXCEED_QUOTA -> app(on).overQuota = true;
      case RESTORE_QUOTA -> app(on).overQuota = false;
      case ELAPSE -> phone.loopers.elapse(action.n());
      case DELIVER -> phone.transit.deliver(on);
      case DISPATCH_MESSAGE -> phone.dispatchMessage(app(on));
      case HANDLE_COMMAND -> phone.statusBar.handleCommand();
      case HANDLE_TIMEOUT, HANDLE_KILL_TOKEN_TIMEOUT -> phone.notifications.takeOut(action).run();
      case WINDOW_HIDE_TIMEOUT -> phone.windows.hideTimeout(on);
      case ON_ANIMATION_END -> phone.statusBar.endFade();
      case INIT, FIRE_TIMEOUT, HANDLE_FIRED_TIMEOUT ->
          throw new IllegalArgumentException(action + " is no step of this driver");
    }
  }

  @Override
  public Supplier<List<Event>> takeOut(Action timeout) {
    Runnable rest = phone.notifications.takeOut(timeout);
    return () -> step(rest);
  }

  @Override
  public Probe probe() {
    return new Snapshot(phone);
  }

  @Override
  public List<Event> makeWithoutLooper(String toast) {
    return step(
        () -> phone.asOwner(toast, () -> phone.loopers.withNone(() -> phone.toasts.make(toast))));
  }

  @Override
  public void setMessageView(String toast) {
    step(() -> Views.contentOf(phone.toasts.viewOf(toast)).words = toast);
  }

  @Override
  public List<Event> setText(String toast, String words) {
    return step(() -> phone.asOwner(toast, () -> phone.toasts.setText(toast, words)));
  }

  @Override
  public List<LogLine> log() {
    return phone.stepLog.lines();
  }

  @Override
  public Quota newRateLimiter(LongSupplier now) {
    if (!phone.notifications.hasQuota()) {
      return RealRateLimiters.NONE;
    }
    if (rateLimiters == null) {
      rateLimiters = new RealRateLimiters(jar);
    }
    RealRateLimiters real = rateLimiters;
    return orToolFailure(() -> real.create(now));
  }

  private AndroidProcess app(String name) {
    return phone.processes.app(name);
  }

  /** A gap in the stand-ins is a failure of the tool, and says nothing of the spec. */
  static <T> T orToolFailure(Supplier<T> work) {
    try {
      return work.get();
    } catch (HarnessError | LinkageError gap) {
      throw new ToolException(
          "cannot run Android's classes: " + Objects.requireNonNullElse(gap.getCause(), gap), gap);
    }
  }
}
