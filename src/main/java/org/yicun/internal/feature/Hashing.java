package org.yicun.internal.feature;

/** The hash functions behind feature keys. They are part of the model format. */
public final class Hashing {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private Hashing() {}

  /** Hashes a string. */
  public static long of(String text) {
    return of(text, 0, text.length());
  }

  /** Hashes part of a string, to the same value as that part alone. */
  public static long of(String text, int start, int end) {
    long hash = GOLDEN;
    for (int i = start; i < end; i++) {
      hash = (hash + text.charAt(i)) * GOLDEN;
      hash ^= hash >>> 29;
    }
    return mix(hash);
  }

  /** Hashes a pair; the order matters. */
  public static long combine(long first, long second) {
    return mix(first * GOLDEN + second + 1);
  }

  /** Spreads every bit of the value over the result. */
  public static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0xD6E8FEB86659FD93L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }

  /** Returns a 32-bit feature key. */
  public static int key(long value) {
    return (int) (((value ^ (value >>> 32)) * GOLDEN) >>> 32);
  }
}
