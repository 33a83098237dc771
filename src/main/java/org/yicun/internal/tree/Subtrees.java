package org.yicun.internal.tree;

import java.util.Arrays;

/**
 * What lies below each word of a whole tree, or of several. Word 0 stands above the roots. It is
 * built in linear time and without recursion, so a tree may be of any depth.
 */
public final class Subtrees {
  private final int[][] children;
  private final int[] topDown;
  private final int[] rank;
  private final int[] size;
  private final int[] first;
  private final int[] last;

  /** Takes heads that are laid out as in {@link Arcs}. None may be missing or on a cycle. */
  public Subtrees(int[] heads) {
    int count = heads.length;
    children = Heads.children(heads);
    topDown = new int[count];
    rank = new int[count];
    size = new int[count];
    first = new int[count];
    Arrays.setAll(first, word -> word);
    last = first.clone();
    int[] stack = new int[count];
    for (int depth = 1, done = 0; depth > 0; done++) {
      int word = stack[--depth];
      topDown[done] = word;
      rank[word] = done;
      for (int i = children[word].length - 1; i >= 0; i--) {
        stack[depth++] = children[word][i];
      }
    }
    Arrays.fill(size, 1);
    for (int i = count - 1; i > 0; i--) {
      int word = topDown[i];
      int head = heads[word];
      size[head] += size[word];
      first[head] = Math.min(first[head], first[word]);
      last[head] = Math.max(last[head], last[word]);
    }
  }

  /** Returns a word's dependents in sentence order, which the caller must not change. */
  public int[] children(int word) {
    return children[word];
  }

  /** Returns the words, each after its head and after the subtrees of its earlier sisters. */
  public int[] topDown() {
    return Arrays.copyOfRange(topDown, 1, topDown.length);
  }

  /** Returns a word and all those below it, in sentence order. */
  public int[] words(int word) {
    int[] words = Arrays.copyOfRange(topDown, rank[word], rank[word] + size[word]);
    Arrays.sort(words);
    return words;
  }

  /** Tells whether the second word is the first or lies below it. */
  public boolean contains(int top, int word) {
    return rank[top] <= rank[word] && rank[word] < rank[top] + size[top];
  }

  /** Returns the first word of a word's subtree. */
  public int first(int word) {
    return first[word];
  }

  /** Returns the last word of a word's subtree. */
  public int last(int word) {
    return last[word];
  }
}
