package org.yicun.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The constituency tree of one sentence.
 *
 * @param words the words
 * @param phrases the phrases in the order of their opening brackets. The top node, which covers
 *     every word, and the part-of-speech tags are not among them.
 */
public record ConstituencyTree(List<Word> words, List<Phrase> phrases) {
  /**
   * Creates a tree from copies of the lists.
   *
   * @throws IllegalArgumentException if a phrase is out of order, crosses another or ends after the
   *     last word
   */
  public ConstituencyTree {
    words = List.copyOf(words);
    phrases = List.copyOf(phrases);
    Deque<Integer> ends = new ArrayDeque<>(List.of(words.size()));
    int first = 1;
    for (Phrase phrase : phrases) {
      while (ends.size() > 1 && ends.element() < phrase.first()) {
        ends.pop();
      }
      if (phrase.last() > words.size()) {
        throw new IllegalArgumentException(
            phrase + " ends after the last of " + words.size() + " words");
      }
      if (phrase.first() < first || phrase.last() > ends.element()) {
        throw new IllegalArgumentException(phrase + " is out of order or does not nest");
      }
      first = phrase.first();
      ends.push(phrase.last());
    }
  }
}
