package org.toastspec.conformance.internal.graph;

/** Gives 64-bit hashes the numbers 0, 1, 2 and so on, in order of first sight. */
final class Numbering {
  private long[] hashes = new long[1024];
  private int[] numbersPlusOne = new int[1024];
  private int size;

  int of(long hash) {
    int slot = slotOf(hash);
    if (numbersPlusOne[slot] != 0) {
      return numbersPlusOne[slot] - 1;
    }
    hashes[slot] = hash;
    numbersPlusOne[slot] = ++size;
    if (size * 2 > hashes.length) {
      grow();
    }
    return size - 1;
  }

  int size() {
    return size;
  }

  private int slotOf(long hash) {
    int mask = hashes.length - 1;
    int slot = (int) hash & mask;
    while (numbersPlusOne[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldHashes = hashes;
    int[] oldNumbers = numbersPlusOne;
    hashes = new long[oldHashes.length * 2];
    numbersPlusOne = new int[hashes.length];
    for (int i = 0; i < oldHashes.length; i++) {
      if (oldNumbers[i] != 0) {
        int slot = slotOf(oldHashes[i]);
        hashes[slot] = oldHashes[i];
        numbersPlusOne[slot] = oldNumbers[i];
      }
    }
  }
}
