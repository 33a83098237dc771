package org.yicun.internal.learn;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.yicun.internal.store.ModelInput;
import org.yicun.internal.store.ModelOutput;

/**
 * An immutable map from feature keys to 32-bit values, with 0 for a missing key.
 *
 * <p>Parsing spends most of its time here, waiting for memory, so the table is a perfect hash: a
 * small array of pilots sends each bucket of keys to slots that no other key has. A lookup reads
 * one slot and takes no branch, and the table is hardly larger than its content.
 */
final class KeyTable {
  private static final int KEYS_PER_BUCKET = 3;

  /** The key in the high half and the value in the low half; 0 is a free slot. */
  private final long[] slots;

  private final char[] pilots;

  private KeyTable(int size) {
    this.slots = new long[size + size / 4 + 64];
    this.pilots = new char[size / KEYS_PER_BUCKET + 1];
  }

  /** Builds a table from distinct keys and values that are not 0. */
  static KeyTable of(int[] keys, int[] values) {
    KeyTable table = new KeyTable(keys.length);
    int[] starts = new int[table.pilots.length + 1];
    for (int key : keys) {
      starts[table.bucket(key)]++;
    }
    int largest = Arrays.stream(starts).max().orElse(0);
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    long[] entries = new long[keys.length];
    for (int k = 0; k < keys.length; k++) {
      entries[--starts[table.bucket(keys[k])]] =
          ((long) keys[k] << 32) | Integer.toUnsignedLong(values[k]);
    }
    // Large buckets go first, while there is room. The bits are a copy that stays in the cache.
    BitSet taken = new BitSet(table.slots.length);
    for (int size = largest; size > 0; size--) {
      for (int bucket = 0; bucket < table.pilots.length; bucket++) {
        if (starts[bucket + 1] - starts[bucket] == size) {
          table.place(entries, starts[bucket], starts[bucket + 1], taken);
        }
      }
    }
    return table;
  }

  private void place(long[] entries, int from, int to, BitSet taken) {
    for (int pilot = 0; pilot <= Character.MAX_VALUE; pilot++) {
      int next = from;
      while (next < to && !taken.get(slot(keyOf(entries[next]), pilot))) {
        taken.set(slot(keyOf(entries[next++]), pilot));
      }
      if (next == to) {
        pilots[bucket(keyOf(entries[from]))] = (char) pilot;
        for (int e = from; e < to; e++) {
          slots[slot(keyOf(entries[e]), pilot)] = entries[e];
        }
        return;
      }
      while (next > from) {
        taken.clear(slot(keyOf(entries[--next]), pilot));
      }
    }
    throw new IllegalArgumentException("the feature keys are not hashes");
  }

  private static int keyOf(long entry) {
    return (int) (entry >>> 32);
  }

  private int bucket(int key) {
    return (int) ((Integer.toUnsignedLong(key) * pilots.length) >>> 32);
  }

  private int slot(int key, int pilot) {
    int mixed = (key ^ (pilot * 0x9E3779B1)) * 0x85EBCA6B;
    return (int) ((Integer.toUnsignedLong(mixed) * slots.length) >>> 32);
  }

  int get(int key) {
    long difference = slots[slot(key, pilots[bucket(key)])] ^ ((long) key << 32);
    // The low half if the high half is zero, and 0 otherwise.
    return (int) (difference & (((difference >>> 32) - 1) >> 63));
  }

  /** Writes the keys in ascending order and as gaps, each followed by what the writer adds. */
  void write(ModelOutput out, IntConsumer valueWriter) {
    long[] sorted =
        Arrays.stream(slots).filter(s -> s != 0).map(s -> s ^ Long.MIN_VALUE).sorted().toArray();
    out.writeCount(sorted.length);
    int previous = 0;
    for (long slot : sorted) {
      int key = (int) ((slot ^ Long.MIN_VALUE) >>> 32);
      out.writeCount(key - previous);
      previous = key;
      valueWriter.accept((int) slot);
    }
  }

  /** Reads what {@link #write} wrote. */
  static KeyTable read(ModelInput in, IntSupplier valueReader) {
    int[] keys = new int[in.readSize()];
    int[] values = new int[keys.length];
    int key = 0;
    for (int k = 0; k < keys.length; k++) {
      int gap = in.readBits();
      in.require(k == 0 || Integer.compareUnsigned(key + gap, key) > 0, "keys are out of order");
      key += gap;
      keys[k] = key;
      values[k] = valueReader.getAsInt();
    }
    return of(keys, values);
  }
}
