package org.toastspec.conformance.internal.device;

import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.server.Quota;

/** A driver that can also be run against a clock. All that is read of it comes from its probe. */
public interface ScenarioDriver extends Driver {
  @Override
  default State observe() {
    return probe().read();
  }

  @Override
  default boolean allows(Action action) {
    return probe().allows(action);
  }

  @Override
  default Set<Action> pending() {
    return probe().pending();
  }

  @Override
  default Set<Deadline> deadlines() {
    return probe().deadlines();
  }

  /** Makes a toast on a thread with no looper, and gives the events of the crash. */
  List<Event> makeWithoutLooper(String toast);

  /** Gives a custom toast's view a TextView with the id {@code android.R.id.message}. */
  void setMessageView(String toast);

  /** Calls {@code setText}, and gives the events of a crash if it throws. */
  List<Event> setText(String toast, String words);

  /** Takes an armed timeout out of NMS's queue, and gives the step that is left of it. */
  Supplier<List<Event>> takeOut(Action timeout);

  /** The state in pieces, of which only those asked for are read. */
  Probe probe();

  /** The lines that were logged in the last step. */
  List<LogLine> log();

  /** A fresh rate limiter of this device's own make, which reads the time from {@code now}. */
  Quota newRateLimiter(LongSupplier now);
}
