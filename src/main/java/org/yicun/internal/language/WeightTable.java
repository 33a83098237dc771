package org.yicun.internal.language;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * The weights of words and letter n-grams, each in the few languages that have one. Half of a
 * string's hash chooses a bucket, and an entry there holds the other half, a language and a weight.
 * A file has the arrays as they are, so nothing is built when it is loaded.
 */
public final class WeightTable {
  /** The hash of no letters, which {@link #extend} builds on. */
  public static final int EMPTY = 0x811c9dc5;

  private static final int BUCKETS = 1 << 16;

  private final int[] starts;
  private final int[] entries;

  private WeightTable(char[] sizes, int[] entries) {
    this.starts = new int[BUCKETS + 1];
    for (int i = 0; i < BUCKETS; i++) {
      starts[i + 1] = starts[i] + sizes[i];
    }
    this.entries = entries;
  }

  /** Returns the hash of a string with one more letter. */
  public static int extend(int hash, char letter) {
    int mixed = (hash ^ letter) * 0x9e3779b1;
    return mixed ^ (mixed >>> 15);
  }

  /** Packs a weight, which is clamped to a byte, for {@link #write}. */
  public static long entry(int hash, int language, long weight) {
    return Integer.toUnsignedLong(hash) << 16
        | (long) language << 8
        | (Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, weight)) & 0xff);
  }

  /** Writes a table. */
  public static void write(long[] entries, ModelOutput out) {
    char[] sizes = new char[BUCKETS];
    ByteBuffer bytes = ByteBuffer.allocate(BUCKETS * 2 + entries.length * Integer.BYTES);
    bytes.position(BUCKETS * 2);
    for (long entry : Arrays.stream(entries).sorted().toArray()) {
      sizes[(int) (entry >>> 32)]++;
      bytes.putInt((int) entry);
    }
    bytes.position(0).asCharBuffer().put(sizes);
    out.writeBytes(bytes.array());
  }

  static WeightTable read(ModelInput in) {
    ByteBuffer bytes = ByteBuffer.wrap(in.readBytes());
    char[] sizes = new char[BUCKETS];
    bytes.asCharBuffer().get(sizes);
    int[] entries = new int[bytes.position(BUCKETS * 2).remaining() / Integer.BYTES];
    bytes.asIntBuffer().get(entries);
    return new WeightTable(sizes, entries);
  }

  /** Adds a string's weights to the sums of their languages, and tells whether it has any. */
  boolean addTo(int[] sums, int hash) {
    int rest = hash & 0xffff;
    boolean found = false;
    for (int i = starts[hash >>> 16], end = starts[(hash >>> 16) + 1]; i < end; i++) {
      int entry = entries[i];
      if (entry >>> 16 == rest) {
        sums[(entry >>> 8) & 0xff] += (byte) entry;
        found = true;
      }
    }
    return found;
  }
}
