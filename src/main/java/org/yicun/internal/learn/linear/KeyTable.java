package org.yicun.internal.learn.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * An immutable map from feature keys to 32-bit values, with 0 for a missing key.
 *
 * <p>Parsing spends most of its time here, waiting for memory, so the table is a perfect hash: a
 * small array of pilots sends each bucket of keys to slots that no other key has. A lookup reads
 * one slot and takes no branch, and the table is hardly larger than its content.
 */
final class KeyTable {
  private static final double HIGHEST_LOAD = 0.85;
  private static final int MOST_TRIES = 1 << 16;

  /** The key in the high half and the value in the low half; 0 is a free slot. */
  private final long[] slots;

  /** The multiplier of each bucket. There is one bucket for four slots. */
  private final int[] pilots;

  private final int shift;

  private KeyTable(int size) {
    this.shift = Integer.numberOfLeadingZeros((int) (size / HIGHEST_LOAD) + 64);
    this.slots = new long[1 << (Integer.SIZE - shift)];
    this.pilots = new int[slots.length / 4];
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
    for (int tries = 1; tries <= MOST_TRIES; tries++) {
      int pilot = (int) Hashing.mix(tries) | 1;
      int next = from;
      while (next < to && !taken.get(slot(keyOf(entries[next]), pilot))) {
        taken.set(slot(keyOf(entries[next++]), pilot));
      }
      if (next == to) {
        pilots[bucket(keyOf(entries[from]))] = pilot;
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
    return key & (pilots.length - 1);
  }

  private int slot(int key, int pilot) {
    return ((key * pilot) >>> shift) & (slots.length - 1);
  }

  /** Replaces each of the first keys with its value. */
  void lookUp(int[] keys, int count) {

    for (int i = 0; i < count; i++) {
      int key = keys[i];
      long entry = slots[slot(key, pilots[bucket(key)])];
      int difference = keyOf(entry) ^ key;
      // The value if the difference is zero, and 0 otherwise.
      keys[i] = (int) entry & ~((difference | -difference) >> 31);
    }
  }

  /** Passes each key, in the high half, with its value to an action. */
  void forEach(LongConsumer action) {
    Arrays.stream(slots).filter(slot -> slot != 0).forEach(action);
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
