package org.yicun.data;

import java.util.List;

/**
 * A run of words under one head, such as a subtree or a noun chunk. Its offsets count as those of
 * its {@link ParsedSentence} do.
 *
 * @param head the word that the run is built around
 * @param words all the words from the first to the last
 * @param begin the offset at which the first word begins
 * @param end the offset after the last word
 * @param text the text between those offsets, as it is written
 */
public record WordSpan(WordNode head, List<WordNode> words, int begin, int end, String text) {
  /** Creates a span from a copy of the list. */
  public WordSpan {
    words = List.copyOf(words);
  }

  /** Returns the text. */
  @Override
  public String toString() {
    return text;
  }
}
