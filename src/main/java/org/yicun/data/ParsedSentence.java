package org.yicun.data;

import java.util.List;

/**
 * A sentence that was parsed from a text or read from CoNLL-U. It is immutable. Only Yicun
 * implements this interface, and a later release may add methods to it.
 *
 * <p>Words are numbered from 1, as in {@link DependencyTree}. Offsets count UTF-16 units, as {@link
 * String#substring} does: in the string that was parsed, or for a sentence that was read from a
 * file, in its own {@link #text}.
 */
public interface ParsedSentence {
  /**
   * Returns the words with their tags, and the arc of each.
   *
   * @throws YicunException if the sentence was read from a file in which a word has no head
   */
  DependencyTree tree();

  /**
   * Returns the words as nodes of the tree, in their order.
   *
   * @throws YicunException if the sentence was read from a file in which its arcs are no tree; so
   *     do the other methods that return nodes or spans
   */
  List<WordNode> nodes();

  /**
   * Returns the node of one word.
   *
   * @throws IndexOutOfBoundsException unless the word is from 1 to the number of words
   */
  WordNode node(int word);

  /** Returns the root of the tree, or the first if a file gave the sentence several. */
  WordNode root();

  /**
   * Returns the base noun phrases, in their order. Each is a noun or pronoun with the determiners,
   * numbers, adjectives and possessors beside it, and no two overlap.
   */
  List<WordSpan> nounChunks();

  /** Returns the words with their tags, whether or not they have arcs. */
  List<Word> words();

  /** Returns the code of its language, such as {@code en}, or empty if that is not known. */
  String language();

  /** Returns the sentence's text, with one space for each run of white space. */
  String text();

  /** Returns the offset at which the sentence begins. */
  int begin();

  /** Returns the offset after the sentence's last character. */
  int end();

  /**
   * Returns the offset at which a word begins. Words that share a token and do not spell it, as
   * <i>de</i> and <i>o</i> share Portuguese <i>do</i>, each have the whole token's offsets.
   *
   * @throws IndexOutOfBoundsException unless the word is from 1 to the number of words
   */
  int begin(int word);

  /**
   * Returns the offset after a word's last character.
   *
   * @throws IndexOutOfBoundsException unless the word is from 1 to the number of words
   */
  int end(int word);

  /**
   * Returns the best trees with their confidences, the first of which is {@link #tree}. The list is
   * empty unless the parser was asked for confidences, or the file gave one for every word.
   */
  List<ScoredTree> scoredTrees();
}
