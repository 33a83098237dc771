package org.yicun.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The pseudo-projective encoding of Nivre and Nilsson (2005), in their "head" scheme: a lifted arc
 * carries the label of its true head after its own.
 */
public final class PseudoProjective {
  /** A tab, since no treebank's label can hold one. */
  private static final char SEPARATOR = '\t';

  private PseudoProjective() {}

  /** Returns a projective tree whose labels tell how to undo the lifts. */
  public static Arcs encode(Arcs tree) {
    Arcs encoded = new Arcs(Projectivizer.projectivize(tree.heads()), tree.labels().clone());
    for (int word = 1; word <= tree.size(); word++) {
      if (encoded.head(word) != tree.head(word)) {
        encoded.labels()[word] = tree.label(word) + SEPARATOR + tree.baseLabel(tree.head(word));
      }
    }
    return encoded;
  }

  /** Returns a label without its encoding. */
  public static String plain(String label) {
    int separator = label.indexOf(SEPARATOR);
    return separator < 0 ? label : label.substring(0, separator);
  }

  /**
   * Lowers each lifted word to the first word below its head, breadth first, that has the encoded
   * label. A word whose true head is not found stays where it is. No encoded label is left.
   */
  public static Arcs decode(Arcs encoded) {
    if (Arrays.stream(encoded.labels()).allMatch(label -> label.indexOf(SEPARATOR) < 0)) {
      return encoded;
    }
    Arcs tree = encoded.copy();
    Arrays.setAll(tree.labels(), word -> plain(encoded.label(word)));
    int[][] children = Heads.children(tree.heads());
    for (int word : breadthFirst(children, 0, -1)) {
      int separator = encoded.label(word).indexOf(SEPARATOR);
      if (separator >= 0) {
        String wanted = encoded.label(word).substring(separator + 1);
        tree.heads()[word] = trueHead(tree, children, word, wanted);
        children = Heads.children(tree.heads());
      }
    }
    return tree;
  }

  /** The arc was lifted because it crossed, so a head that makes it cross again comes first. */
  private static int trueHead(Arcs tree, int[][] children, int word, String wanted) {
    int fallback = tree.head(word);
    for (int candidate : breadthFirst(children, tree.head(word), word)) {
      if (tree.baseLabel(candidate).equals(wanted)) {
        if (wouldCross(tree.heads(), candidate, word)) {
          return candidate;
        }
        fallback = fallback == tree.head(word) ? candidate : fallback;
      }
    }
    return fallback;
  }

  private static boolean wouldCross(int[] heads, int head, int word) {
    return IntStream.range(Math.min(head, word) + 1, Math.max(head, word))
        .anyMatch(k -> !Heads.dominates(heads, head, k) && !Heads.dominates(heads, word, k));
  }

  /** Lists the words below the top, leaving out one subtree; its nearest neighbours come first. */
  private static List<Integer> breadthFirst(int[][] children, int top, int leftOut) {
    List<Integer> order = new ArrayList<>(List.of(top));
    int levelStart = 0;
    while (levelStart < order.size()) {
      int levelEnd = order.size();
      for (int i = levelStart; i < levelEnd; i++) {
        Arrays.stream(children[order.get(i)]).filter(c -> c != leftOut).forEach(order::add);
      }
      order.subList(levelEnd, order.size()).sort(Comparator.comparing(w -> Math.abs(w - leftOut)));
      levelStart = levelEnd;
    }
    return order.subList(1, order.size());
  }
}
