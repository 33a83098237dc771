package org.yicun.data;

import java.util.List;

/**
 * The dependency tree of one sentence.
 *
 * @param words the words
 * @param arcs the arc of each word, in the order of the words
 */
public record DependencyTree(List<Word> words, List<Arc> arcs) {

  /** Copies the lists and checks that they match. */
  public DependencyTree {
    words = List.copyOf(words);
    arcs = List.copyOf(arcs);
    if (words.size() != arcs.size()) {
      throw new IllegalArgumentException(words.size() + " words but " + arcs.size() + " arcs");
    }
    for (int i = 0; i < arcs.size(); i++) {
      if (arcs.get(i).dependent() != i + 1 || arcs.get(i).head() > arcs.size()) {
        throw new IllegalArgumentException(arcs.get(i) + " cannot be the arc of word " + (i + 1));
      }
    }
  }

  /** Returns the head of a word, or 0 for the root. Words are numbered from 1. */
  public int head(int word) {
    return arcs.get(word - 1).head();
  }

  /** Returns the relation between a word and its head. Words are numbered from 1. */
  public String label(int word) {
    return arcs.get(word - 1).label();
  }
}
