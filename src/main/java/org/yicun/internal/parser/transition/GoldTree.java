package org.yicun.internal.parser.transition;

import java.util.Arrays;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Heads;

/**
 * A projective tree with one root, as the oracles read it.
 *
 * @param heads each word's head, laid out as in {@link Arcs}
 * @param children each word's dependents, in order
 */
public record GoldTree(int[] heads, int[][] children) {

  /** Indexes an array of heads. */
  static GoldTree of(int[] heads) {
    return new GoldTree(heads, Heads.children(heads));
  }

  int head(int word) {
    return heads[word];
  }

  /** Counts a word's dependents from a position on. */
  int dependentsFrom(int word, int position) {
    int found = Arrays.binarySearch(children[word], position);
    return children[word].length - (found >= 0 ? found : -found - 1);
  }
}
