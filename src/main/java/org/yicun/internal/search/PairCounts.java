package org.yicun.internal.search;

import java.util.Arrays;

/** Counts pairs of numbers in two arrays, so that millions of pairs fit a small heap. */
final class PairCounts {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Receives a pair with its count. */
  @FunctionalInterface
  interface Row {
    void accept(int first, int second, long count);
  }

  /** The pairs in some order. */
  @FunctionalInterface
  interface Rows {
    void forEach(Row row);
  }

  // An open hash table, in which a free place has the count 0.
  private long[] pairs = new long[16];
  private long[] counts = new long[16];
  private int size;

  void add(int first, int second) {
    long pair = pair(first, second);
    int place = place(pair);
    pairs[place] = pair;
    if (counts[place]++ == 0 && ++size > pairs.length / 8 * 7) {
      grow();
    }
  }

  private static long pair(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  private int place(long pair) {
    int mask = pairs.length - 1;
    int place = (int) ((pair * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
    while (counts[place] != 0 && pairs[place] != pair) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private void grow() {
    long[] oldPairs = pairs;
    long[] oldCounts = counts;
    pairs = new long[2 * oldPairs.length];
    counts = new long[pairs.length];
    for (int i = 0; i < oldPairs.length; i++) {
      if (oldCounts[i] != 0) {
        int place = place(oldPairs[i]);
        pairs[place] = oldPairs[i];
        counts[place] = oldCounts[i];
      }
    }
  }

  /** Returns the pairs with the most frequent first, and then by the ranks of their numbers. */
  Rows sorted(int[] ranks) {
    int[] numbers = new int[ranks.length];
    for (int number = 0; number < ranks.length; number++) {
      numbers[ranks[number]] = number;
    }
    long[] ranked = new long[size];
    for (int place = 0, next = 0; place < pairs.length; place++) {
      if (counts[place] != 0) {
        ranked[next++] = pair(ranks[first(pairs[place])], ranks[(int) pairs[place]]);
      }
    }
    Arrays.sort(ranked);
    Arrays.setAll(ranked, i -> pair(numbers[first(ranked[i])], numbers[(int) ranked[i]]));
    // A negated count above a pair's index sorts as the rows must come.
    long[] order = new long[size];
    Arrays.setAll(order, i -> -counts[place(ranked[i])] * size + i);
    Arrays.sort(order);
    return row -> {
      for (long entry : order) {
        long pair = ranked[Math.floorMod(entry, size)];
        row.accept(first(pair), (int) pair, -Math.floorDiv(entry, size));
      }
    };
  }

  private static int first(long pair) {
    return (int) (pair >>> Integer.SIZE);
  }
}
