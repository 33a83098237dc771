package org.yicun.internal.tree;

import java.util.stream.IntStream;

/**
 * For each word of a tree, the unbroken run of words around it that it dominates. An arc is
 * projective exactly if its dependent lies in the run of its head.
 */
final class Runs {
  private final int[] heads;
  private final int[] first;
  private final int[] last;

  /** Finds the runs in linear time. The array is kept, and {@link #lift} changes it. */
  Runs(int[] heads) {
    this.heads = heads;
    int[] entered = new int[heads.length];
    int[] left = new int[heads.length];
    numberDepthFirst(entered, left);
    this.first = ends(entered, left, -1);
    this.last = ends(entered, left, 1);
  }

  /** Numbers the words so that a word's descendants lie between its two numbers. */
  private void numberDepthFirst(int[] entered, int[] left) {
    int[][] children = Heads.children(heads);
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

  /** A run that takes in a word takes in that word's whole run, and so skips over it. */
  private static int[] ends(int[] entered, int[] left, int step) {
    int[] ends = new int[entered.length];
    int edge = step < 0 ? 0 : ends.length - 1;
    for (int word = edge; word >= 0 && word < ends.length; word -= step) {
      int end = word;
      while (end != edge
          && entered[word] < entered[end + step]
          && entered[end + step] <= left[word]) {
        end = ends[end + step];
      }
      ends[word] = end;
    }
    return ends;
  }

  /** Tells whether a word's arc passes over a word that its head does not dominate. */
  boolean isCrossing(int word) {
    return word < first[heads[word]] || word > last[heads[word]];
  }

  /**
   * Moves a word from its head to its grandparent. Only that head's run can shrink; returns the
   * words that it loses.
   */
  IntStream lift(int word) {
    int head = heads[word];
    heads[word] = heads[head];
    int oldFirst = first[head];
    int oldLast = last[head];
    shrink(first, head, -1);
    shrink(last, head, 1);
    return IntStream.concat(
        IntStream.range(oldFirst, first[head]), IntStream.rangeClosed(last[head] + 1, oldLast));
  }

  private void shrink(int[] ends, int head, int step) {
    int end = head;
    while (end != ends[head] && Heads.dominates(heads, head, end + step)) {
      end = ends[end + step];
    }
    ends[head] = end;
  }
}
