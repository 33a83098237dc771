package org.yicun.internal.tree;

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
    for (int word = Heads.shortestNonProjective(heads);
        word != 0;
        word = Heads.shortestNonProjective(heads)) {
      int grandparent = heads[heads[word]];
      if (grandparent != 0 || moved[word]) {
        heads[word] = grandparent;
      } else {
        heads[word] = nearestOutsideSubtree(heads, word);
        moved[word] = true;
      }
    }
    return heads;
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
