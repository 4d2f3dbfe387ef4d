package org.toastspec.app;

/** What screen readers are told when a toast appears. */
public record AccessibilityEvent(int eventType, String packageName, String text) {
  public static final int TYPE_NOTIFICATION_STATE_CHANGED = 0x40;
}
