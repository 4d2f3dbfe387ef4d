package org.toastspec.android.internal.phone;

import java.util.function.LongSupplier;
import org.toastspec.android.internal.loader.ClassTable;
import org.toastspec.android.internal.loader.Framework;
import org.toastspec.android.internal.loader.FrameworkJar;
import org.toastspec.android.internal.loader.MethodRef;
import org.toastspec.server.Quota;

/** Runs the release's own {@code MultiRateLimiter}, with the limits that its NMS gives it. */
final class RealRateLimiters {
  private static final String LIMITER = "com.android.server.utils.quota.MultiRateLimiter";
  private static final String BUILDER = LIMITER + "$Builder";
  private static final String TAG = "toast_quota_tag";

  /** What a release before 12 has in place of one. */
  static final Quota NONE =
      new Quota() {
        @Override
        public boolean isWithinQuota(String pkg) {
          return true;
        }

        @Override
        public void noteEvent(String pkg) {}
      };

  private final Framework framework;
  private final MethodRef newBuilder;
  private final MethodRef addRateLimits;
  private final MethodRef build;
  private final MethodRef isWithinQuota;
  private final MethodRef noteEvent;

  /** The clock of the limiter that is running. */
  private LongSupplier clock = () -> 0;

  RealRateLimiters(FrameworkJar jar) {
    framework = new Framework(jar, ClassTable.RATE_LIMITER);
    Platform.install(framework);
    framework.on("SystemClock.elapsedRealtime", call -> clock.getAsLong());
    // Its threads, alarms and broadcasts serve listeners and tidy up. NMS has no listener.
    Object looper = framework.stub("android.os.Looper");
    framework
        .field("android.os.Looper", "mQueue")
        .set(looper, framework.stub("android.os.MessageQueue"));
    framework.always(looper, "Context.getMainLooper");
    Object handler = framework.method(Loopers.HANDLER, "<init>(Landroid/os/Looper;)").make(looper);
    framework.always(handler, "FgThread.getHandler", "BackgroundThread.getHandler");
    framework.always(true, "MessageQueue.enqueueMessage");
    framework.always(0L, "SystemClock.uptimeMillis");
    framework.ignore(
        "Context.getSystemService",
        "Context.registerReceiverAsUser",
        "IntentFilter.addAction",
        "IntentFilter.addDataScheme");
    newBuilder = framework.method(BUILDER, "<init>(Landroid/content/Context;)");
    addRateLimits = framework.method(BUILDER, "addRateLimits");
    build = framework.method(BUILDER, "build");
    isWithinQuota = framework.method(LIMITER, "isWithinQuota");
    noteEvent = framework.method(LIMITER, "noteEvent");
  }

  Quota create(LongSupplier now) {
    clock = now;
    Object builder = newBuilder.make(framework.stub("android.content.Context"));
    addRateLimits.call(builder, framework.field(ServiceFactory.NMS, "TOAST_RATE_LIMITS").get(null));
    Object limiter = build.make(builder);
    return new Quota() {
      @Override
      public boolean isWithinQuota(String pkg) {
        clock = now;
        return (Boolean) isWithinQuota.make(limiter, 0, pkg, TAG);
      }

      @Override
      public void noteEvent(String pkg) {
        clock = now;
        noteEvent.call(limiter, 0, pkg, TAG);
      }
    };
  }
}
