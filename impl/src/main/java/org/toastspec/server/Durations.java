package org.toastspec.server;

import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.ipc.NotificationManager;

/** How long a turn lasts. */
final class Durations {
  private static final int SHORT_DELAY = 2000;
  private static final int LONG_DELAY = 3500;
  private static final int TEXT_ENTER_ANIMATION = 333;
  private static final int TEXT_EXIT_ANIMATION = 250;

  private final Design design;
  private volatile int accessibilityTimeout;

  Durations(Design design) {
    this.design = design;
  }

  void setAccessibilityTimeout(int millis) {
    accessibilityTimeout = millis;
  }

  int of(ToastRecord record, boolean afterText) {
    int delay = record.duration == NotificationManager.LENGTH_LONG ? LONG_DELAY : SHORT_DELAY;
    if (design.has(Decision.ACCESSIBLE_TIMEOUT)) {
      delay = Math.max(delay, accessibilityTimeout);
    }
    if (design.has(Decision.ANIMATION_DELAY)) {
      delay += (record.isText() ? TEXT_ENTER_ANIMATION : 0) + (afterText ? TEXT_EXIT_ANIMATION : 0);
    }
    return delay;
  }
}
