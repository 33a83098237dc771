package org.yicun.internal.feature;

/** Groups numbers that features should not tell apart. */
public final class Buckets {
  private Buckets() {}

  /** Keeps 0 to 5 apart, and then groups 6 to 7, 8 to 10, 11 to 15, 16 to 25 and the rest. */
  public static int distance(int words) {
    if (words <= 5) {
      return words;
    }
    return words <= 7 ? 6 : words <= 10 ? 7 : words <= 15 ? 8 : words <= 25 ? 9 : 10;
  }
}
