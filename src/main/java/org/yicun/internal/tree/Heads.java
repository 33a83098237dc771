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

  /** Tells whether no two arcs cross, counting the root's arc from place 0. */
  public static boolean isProjective(int[] heads) {
    return shortestNonProjective(heads) == 0;
  }

  /**
   * Returns the dependent of the shortest arc that passes over a word which its head does not
   * dominate, or 0 if the tree is projective.
   */
  public static int shortestNonProjective(int[] heads) {
    int[] entered = new int[heads.length];
    int[] left = new int[heads.length];
    numberDepthFirst(heads, entered, left);
    int best = 0;
    int bestLength = Integer.MAX_VALUE;
    for (int word = 1; word < heads.length; word++) {
      int head = heads[word];
      int length = Math.abs(head - word);
      for (int k = Math.min(head, word) + 1; k < Math.max(head, word) && length < bestLength; k++) {
        if (entered[k] < entered[head] || entered[k] > left[head]) {
          best = word;
          bestLength = length;
        }
      }
    }
    return best;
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

  /** Numbers the words so that a word's descendants lie between its two numbers. */
  private static void numberDepthFirst(int[] heads, int[] entered, int[] left) {
    int[][] children = children(heads);
    int[] visited = new int[heads.length];
    int clock = 0;
    int word = 0;
    while (word >= 0) {
      if (visited[word] < children[word].length) {
        word = children[word][visited[word]++];
        entered[word] = ++clock;
      } else {
        left[word] = clock;
        word = word == 0 ? -1 : heads[word];
      }
    }
  }
}
