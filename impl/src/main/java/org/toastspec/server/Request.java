package org.toastspec.server;

import org.jspecify.annotations.Nullable;
import org.toastspec.os.Endpoint;
import org.toastspec.os.ProcessState;

/** The arguments of one {@code enqueueToast}. */
record Request(String pkg, Endpoint callback, @Nullable String text, int duration) {
  /** The package of Android itself. */
  static final String PLATFORM = "android";

  ProcessState process() {
    return callback.process();
  }

  boolean isSystem() {
    return process().info().system() || pkg.equals(PLATFORM);
  }
}
