package org.toastspec.conformance.internal.graph;

/** Gives 64-bit hashes the numbers 0, 1, 2 and so on, in order of first sight. */
final class Numbering {
  /** A hash and then its number plus one, side by side so that one read of memory finds both. */
  private long[] pairs = new long[2048];

  private int size;

  int of(long hash) {
    int slot = slotOf(hash);
    if (pairs[slot + 1] != 0) {
      return (int) pairs[slot + 1] - 1;
    }
    pairs[slot] = hash;
    pairs[slot + 1] = ++size;
    if (size * 4 > pairs.length) {
      grow();
    }
    return size - 1;
  }

  int size() {
    return size;
  }

  private int slotOf(long hash) {
    int mask = pairs.length - 2;
    int slot = (int) hash & mask;
    while (pairs[slot + 1] != 0 && pairs[slot] != hash) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] old = pairs;
    pairs = new long[old.length * 2];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i + 1] != 0) {
        System.arraycopy(old, i, pairs, slotOf(old[i]), 2);
      }
    }
  }
}
