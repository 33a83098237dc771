package org.yicun.internal.format;

import java.util.OptionalInt;

/**
 * Counts the sentences under each record ID, in a hash table of bounded size. It keeps only hashes:
 * two IDs with the same one share a count, so their sentences still get different numbers.
 */
final class RecordCounts {
  /** Three quarters of these hold three million IDs, in 48 MB. */
  static final int MOST_SLOTS = 1 << 22;

  private final int mostSlots;
  private long[] hashes = new long[2];
  private int[] counts = new int[2];
  private int size;

  RecordCounts(int mostSlots) {
    this.mostSlots = mostSlots;
  }

  /** Counts a sentence and returns its number, or nothing if there is no room for a new ID. */
  OptionalInt next(String id) {
    long hash = 0;
    for (int i = 0; i < id.length(); i++) {
      hash = (Long.rotateLeft(hash, 29) ^ id.charAt(i)) * 0x9E3779B97F4A7C15L;
    }
    if (counts[slotOf(hash)] == 0) {
      if (size >= counts.length * 3 / 4 && !grow()) {
        return OptionalInt.empty();
      }
      size++;
    }
    int slot = slotOf(hash);
    hashes[slot] = hash;
    return OptionalInt.of(++counts[slot]);
  }

  private int slotOf(long hash) {
    int slot = (int) (hash >>> Integer.SIZE) & (counts.length - 1);
    while (counts[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & (counts.length - 1);
    }
    return slot;
  }

  private boolean grow() {
    if (counts.length >= mostSlots) {
      return false;
    }
    long[] oldHashes = hashes;
    int[] oldCounts = counts;
    hashes = new long[2 * oldCounts.length];
    counts = new int[2 * oldCounts.length];
    for (int i = 0; i < oldCounts.length; i++) {
      if (oldCounts[i] != 0) {
        int slot = slotOf(oldHashes[i]);
        hashes[slot] = oldHashes[i];
        counts[slot] = oldCounts[i];
      }
    }
    return true;
  }
}
