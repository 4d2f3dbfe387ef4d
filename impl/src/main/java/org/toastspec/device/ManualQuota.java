package org.toastspec.device;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.toastspec.server.Quota;

/** A quota that says what it was last told to, and passes on what it is asked to count. */
public final class ManualQuota implements Quota {
  private final Set<String> exceeded = ConcurrentHashMap.newKeySet();
  private final Consumer<String> onEvent;

  public ManualQuota(Consumer<String> onEvent) {
    this.onEvent = onEvent;
  }

  public void exceedQuota(String pkg) {
    exceeded.add(pkg);
  }

  public void restoreQuota(String pkg) {
    exceeded.remove(pkg);
  }

  @Override
  public boolean isWithinQuota(String pkg) {
    return !exceeded.contains(pkg);
  }

  @Override
  public void noteEvent(String pkg) {
    onEvent.accept(pkg);
  }
}
