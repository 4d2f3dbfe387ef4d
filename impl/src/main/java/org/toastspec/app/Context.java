package org.toastspec.app;

import org.jspecify.annotations.Nullable;
import org.toastspec.os.Log;
import org.toastspec.os.ProcessState;
import org.toastspec.os.Token;

/**
 * An app's handle on the system.
 *
 * @param activityToken the activity's token, or null in the application context
 */
public record Context(
    Services services,
    ProcessState process,
    WindowManager windowManager,
    @Nullable Token activityToken) {
  public String getPackageName() {
    return process.info().packageName();
  }

  public Log log(String tag) {
    return new Log(services.monitor(), tag);
  }

  /** The same context, but with no activity behind it. */
  public Context getApplicationContext() {
    return new Context(services, process, windowManager, null);
  }
}
