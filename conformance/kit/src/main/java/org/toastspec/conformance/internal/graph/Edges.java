package org.toastspec.conformance.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.toastspec.conformance.internal.support.ToolException;

/** The shape of the graph: transitions sorted by source, and a breadth-first tree. */
final class Edges {
  private static final int NONE = -1;
  private static final int WIDTH = 4;

  final int[] firstOut;
  final int[] source;
  final int[] action;
  final int[] events;
  final int[] target;
  final int[] breadthFirst;

  /** How many states are initial. Bounds only ever run down, so nothing leads back to one. */
  final int roots;

  private final int[] parent;

  Edges(Ints steps, int states) {
    int written = steps.size() / WIDTH;
    firstOut = new int[states + 1];
    source = new int[written];
    action = new int[written];
    events = new int[written];
    target = new int[written];
    sortBySource(steps, states);
    parent = new int[states];
    breadthFirst = new int[states];
    roots = search(states);
  }

  private void sortBySource(Ints steps, int states) {
    int[] latest = new int[states];
    int[] earlier = new int[source.length];
    Arrays.fill(latest, NONE);
    for (int step = source.length - 1; step >= 0; step--) {
      earlier[step] = latest[steps.get(step * WIDTH)];
      latest[steps.get(step * WIDTH)] = step;
    }
    int count = 0;
    for (int state = 0; state < states; state++) {
      firstOut[state] = count;
      for (int step = latest[state]; step != NONE; step = earlier[step]) {
        source[count] = state;
        action[count] = steps.get(step * WIDTH + 1);
        events[count] = steps.get(step * WIDTH + 2);
        target[count] = steps.get(step * WIDTH + 3);
        count += repeats(firstOut[state], count) ? 0 : 1;
      }
    }
    firstOut[states] = count;
  }

  /** TLC takes some steps again when it prints a trace, or simulates. */
  private boolean repeats(int first, int edge) {
    for (int other = first; other < edge; other++) {
      if (action[other] == action[edge] && target[other] == target[edge]) {
        return true;
      }
    }
    return false;
  }

  private int search(int states) {
    BitSet unvisited = new BitSet(states);
    for (int edge = 0; edge < firstOut[states]; edge++) {
      unvisited.set(target[edge]);
    }
    int found = 0;
    for (int state = unvisited.nextClearBit(0);
        state < states;
        state = unvisited.nextClearBit(state + 1)) {
      parent[state] = NONE;
      breadthFirst[found++] = state;
    }
    int initial = found;
    for (int place = 0; place < found; place++) {
      for (int edge = firstOut[breadthFirst[place]];
          edge < firstOut[breadthFirst[place] + 1];
          edge++) {
        if (unvisited.get(target[edge])) {
          unvisited.clear(target[edge]);
          parent[target[edge]] = edge;
          breadthFirst[found++] = target[edge];
        }
      }
    }
    if (found != states) {
      throw new ToolException("the exported graph has states that no initial state leads to");
    }
    return initial;
  }

  int[] shortestPath(int state) {
    int length = 0;
    for (int at = state; parent[at] != NONE; at = source[parent[at]]) {
      length++;
    }
    int[] path = new int[length];
    for (int at = state; parent[at] != NONE; at = source[parent[at]]) {
      path[--length] = parent[at];
    }
    return path;
  }
}
