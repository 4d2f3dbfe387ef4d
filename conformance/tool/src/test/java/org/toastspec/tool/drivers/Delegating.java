package org.toastspec.tool.drivers;

import java.util.List;
import java.util.Set;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.design.Design;
import org.toastspec.tool.drivers.java.JavaDriver;

/** The Java driver, for a test to spoil in one place. */
class Delegating implements Driver {
  private final Driver inner;

  Delegating(Design design) {
    inner = new JavaDriver(design);
  }

  @Override
  public void reset(Cast cast) {
    inner.reset(cast);
  }

  @Override
  public List<Event> perform(Action action) {
    return inner.perform(action);
  }

  @Override
  public Set<Action> pending() {
    return inner.pending();
  }

  @Override
  public boolean allows(Action action) {
    return inner.allows(action);
  }

  @Override
  public State observe() {
    return inner.observe();
  }

  @Override
  public Set<Deadline> deadlines() {
    return inner.deadlines();
  }
}
