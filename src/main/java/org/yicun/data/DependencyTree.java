package org.yicun.data;

import java.util.List;

/**
 * The dependency tree of one sentence. One from a parser has a single root and no cycle; the
 * constructor does not insist on that.
 *
 * @param words the words
 * @param arcs the arc of each word, in the order of the words
 */
public record DependencyTree(List<Word> words, List<Arc> arcs) {

  /**
   * Creates a tree from copies of the lists.
   *
   * @throws IllegalArgumentException unless each word has one arc, in order and with its head in
   *     the sentence or 0
   */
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

  /**
   * Returns the head of a word, or 0 for the root.
   *
   * @throws IndexOutOfBoundsException unless the word is from 1 to the number of words
   */
  public int head(int word) {
    return arc(word).head();
  }

  /**
   * Returns the relation between a word and its head.
   *
   * @throws IndexOutOfBoundsException unless the word is from 1 to the number of words
   */
  public String label(int word) {
    return arc(word).label();
  }

  private Arc arc(int word) {
    if (word < 1 || word > arcs.size()) {
      throw new IndexOutOfBoundsException(
          "there is no word " + word + ": words are numbered from 1 to " + arcs.size());
    }
    return arcs.get(word - 1);
  }
}
