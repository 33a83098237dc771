package org.yicun.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Questions about an array of heads, laid out as in {@link Arcs}. */
public final class Heads {
  private Heads() {}

  /** Returns a word that lies on a cycle, or 0 if there is none. */
  public static int findCycle(int[] heads) {
    int[] reachedFrom = new int[heads.length];
    for (int start = 1; start < heads.length; start++) {
      int word = start;
      while (word > 0 && reachedFrom[word] == 0) {
        reachedFrom[word] = start;
        word = heads[word];
      }
      if (word > 0 && reachedFrom[word] == start) {
        return word;
      }
    }
    return 0;
  }

  /** Returns the words whose head is 0. */
  public static int[] roots(int[] heads) {
    return IntStream.range(1, heads.length).filter(word -> heads[word] == 0).toArray();
  }

  /** Tells whether the first word is the second or one of its ancestors. */
  public static boolean dominates(int[] heads, int ancestor, int word) {
    int step = word;
    while (step > 0 && step != ancestor) {
      step = heads[step];
    }
    return step == ancestor;
  }

  /** Tells whether no two arcs of a whole tree cross, counting the root's arc from place 0. */
  public static boolean isProjective(int[] heads) {
    Runs runs = new Runs(heads);
    return IntStream.range(1, heads.length).noneMatch(runs::isCrossing);
  }

  /** Returns each word's dependents in sentence order; place 0 holds the roots. */
  public static int[][] children(int[] heads) {
    int[] counts = new int[heads.length];
    for (int word = 1; word < heads.length; word++) {
      if (heads[word] >= 0) {
        counts[heads[word]]++;
      }
    }
    int[][] children = new int[heads.length][];
    Arrays.setAll(children, word -> new int[counts[word]]);
    for (int word = heads.length - 1; word > 0; word--) {
      if (heads[word] >= 0) {
        children[heads[word]][--counts[heads[word]]] = word;
      }
    }
    return children;
  }
}
