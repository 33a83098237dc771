package org.yicun.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.yicun.internal.tree.Arcs;

/** Trees by brute force and by chance, written without the product's own tree code. */
public final class Trees {
  private Trees() {}

  /** Tells whether every word reaches one and the same root. */
  public static boolean isTree(int[] heads) {
    int roots = 0;
    for (int word = 1; word < heads.length; word++) {
      roots += heads[word] == 0 ? 1 : 0;
      int step = word;
      for (int i = 0; i < heads.length && step > 0; i++) {
        step = heads[step];
      }
      if (step != 0) {
        return false;
      }
    }
    return roots == 1;
  }

  /** Tells whether two arcs cross, the root's included. */
  public static boolean hasCrossing(int[] heads) {
    for (int a = 1; a < heads.length; a++) {
      for (int b = 1; b < heads.length; b++) {
        int start = Math.min(b, heads[b]);
        int end = Math.max(a, heads[a]);
        if (Math.min(a, heads[a]) < start && start < end && end < Math.max(b, heads[b])) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lists every projective tree with one root, by trying every array of heads. */
  public static List<int[]> allProjective(int size) {
    List<int[]> trees = new ArrayList<>();
    for (long code = 0; code < Math.pow(size + 1, size); code++) {
      int[] heads = new int[size + 1];
      heads[0] = Arcs.NO_HEAD;
      long rest = code;
      for (int word = 1; word <= size; word++, rest /= size + 1) {
        heads[word] = (int) (rest % (size + 1));
      }
      if (isTree(heads) && !hasCrossing(heads)) {
        trees.add(heads);
      }
    }
    return trees;
  }

  /** Returns any tree, most likely with crossing arcs. */
  public static int[] random(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] heads = new int[size + 1];
    heads[0] = Arcs.NO_HEAD;
    for (int i = 1; i < size; i++) {
      heads[order.get(i)] = order.get(random.nextInt(i));
    }
    return heads;
  }

  /** Returns a projective tree. */
  public static int[] randomProjective(int size, Random random) {
    int[] heads = new int[size + 1];
    heads[0] = Arcs.NO_HEAD;
    grow(heads, 1, size, 0, random);
    return heads;
  }

  private static void grow(int[] heads, int first, int last, int parent, Random random) {
    for (int start = first; start <= last; ) {
      int end = parent == 0 ? last : start + random.nextInt(last - start + 1);
      int top = start + random.nextInt(end - start + 1);
      heads[top] = parent;
      grow(heads, start, top - 1, top, random);
      grow(heads, top + 1, end, top, random);
      start = end + 1;
    }
  }

  /** Keeps each arc of a tree by chance, labelled {@code root} or with the given label. */
  public static Arcs someArcs(int[] heads, double share, String label, Random random) {
    Arcs arcs = Arcs.none(heads.length - 1);
    for (int word = 1; word < heads.length; word++) {
      if (random.nextDouble() < share) {
        arcs.set(word, heads[word], heads[word] == 0 ? "root" : label);
      }
    }
    return arcs;
  }
}
