package org.toastspec.conformance.internal.replay;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toastspec.conformance.driver.Action;

/**
 * How a replay went.
 *
 * @param transitions how many the graph has, by cast
 * @param replayed how many were taken and found to agree
 * @param actions the kinds of action that were taken
 * @param divergences the shortest one of each cast that has any, shortest first
 */
public record ReplayResult(
    Map<String, Long> transitions,
    long replayed,
    Set<Action.Kind> actions,
    List<Divergence> divergences) {
  public long total() {
    return transitions.values().stream().mapToLong(Long::longValue).sum();
  }
}
