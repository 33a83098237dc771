package org.yicun.internal.tree;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Makes a tree projective by the two rules of Wen et al. (2009), section 1. */
public final class Projectivizer {
  private Projectivizer() {}

  /**
   * Returns projective heads. The shortest crossing arc is lifted to its grandparent, again and
   * again. A crossing arc that starts at a root cannot be lifted, and its dependent goes to the
   * nearest word instead; that takes a sentence with several roots.
   */
  public static int[] projectivize(int[] original) {
    int[] heads = original.clone();
    // Each word is moved sideways once at most, so that the loop ends.
    boolean[] moved = new boolean[heads.length];
    for (int word = liftAll(heads, moved); word != 0; word = liftAll(heads, moved)) {
      heads[word] = nearestOutsideSubtree(heads, word);
      moved[word] = true;
    }
    return heads;
  }

  /** Lifts arcs until none crosses, and returns 0, or until a word must move, and returns that. */
  private static int liftAll(int[] heads, boolean[] moved) {
    Runs runs = new Runs(heads);
    // The length in the high half and the dependent in the low half. A lift of one arc never makes
    // another projective, so an entry stays valid until it is taken.
    NavigableSet<Long> crossing = new TreeSet<>();
    IntConsumer check =
        word -> {
          if (runs.isCrossing(word)) {
            crossing.add(((long) Math.abs(heads[word] - word) << Integer.SIZE) | word);
          }
        };
    IntStream.range(1, heads.length).forEach(check);
    for (Long shortest = crossing.pollFirst(); shortest != null; shortest = crossing.pollFirst()) {
      int word = shortest.intValue();
      if (heads[heads[word]] == 0 && !moved[word]) {
        return word;
      }
      runs.lift(word).forEach(check);
      check.accept(word);
    }
    return 0;
  }

  private static int nearestOutsideSubtree(int[] heads, int word) {
    int step = heads[word] < word ? -1 : 1;
    int nearest = word + step;
    while (Heads.dominates(heads, word, nearest)) {
      nearest += step;
    }
    return nearest;
  }
}
