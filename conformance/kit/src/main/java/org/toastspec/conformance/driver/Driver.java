package org.toastspec.conformance.driver;

import java.util.List;
import java.util.Set;

/**
 * An implementation of the toast protocol that moves one spec action at a time.
 *
 * <pre>{@code
 * driver.reset(cast);
 * driver.perform(Action.of(Action.Kind.SHOW, "saved"));   // [armed(saved)]
 * driver.pending();                                       // [Deliver(saved), HandleTimeout(saved, 1)]
 * }</pre>
 *
 * <p>A driver is made for one design, and used by one thread.
 */
public interface Driver {
  /** Starts afresh, with the cast's apps running and nothing shown. */
  void reset(Cast cast);

  /** Takes one step, and says what an observer saw in it. A timer fires whether due or not. */
  List<Event> perform(Action action);

  /** The steps that the system or a looper could take now: those whose kind is internal. */
  Set<Action> pending();

  /** Whether an action that is not internal could happen now. */
  boolean allows(Action action);

  State observe();

  /** Each armed timer, with the time that it has left after the {@code Elapse} steps so far. */
  Set<Deadline> deadlines();
}
