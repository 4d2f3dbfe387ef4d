package org.toastspec.server;

/** The port for the limit on background toasts. */
public interface Quota {
  boolean isWithinQuota(String pkg);

  /** Counts one background showing. */
  void noteEvent(String pkg);
}
