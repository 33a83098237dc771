package org.yicun.data;

import java.util.List;
import java.util.Optional;

/**
 * A word in its dependency tree, from which the other words can be reached. It is immutable, and
 * equal only to the same word of the same {@link ParsedSentence}. Only Yicun implements this
 * interface, and a later release may add methods to it.
 *
 * <p>Where a method takes a label, that label also stands for its subtypes: {@code nsubj} finds
 * {@code nsubj:pass}, and {@code obl} finds {@code obl:at}.
 */
public interface WordNode {
  /** Returns the word's number in its sentence, from 1. */
  int number();

  /** Returns the form, the tags, the lemma and the features. */
  Word word();

  /** Returns the word as written. */
  default String form() {
    return word().form();
  }

  /** Returns the value of one feature, such as {@code Plur} for {@code Number}, if it has one. */
  Optional<String> feature(String name);

  /** Returns the relation between the word and its head. */
  String label();

  /** Returns the word's head, which the root lacks. */
  Optional<WordNode> head();

  /** Returns the word's dependents, in the order of the sentence. */
  List<WordNode> children();

  /** Returns those of its dependents that have a label. */
  List<WordNode> children(String label);

  /** Returns the word's head, that word's head, and so on up to the root. */
  List<WordNode> ancestors();

  /** Returns the word and all the words below it, in the order of the sentence. */
  List<WordNode> subtree();

  /**
   * Returns the stretch of text from the first word of the subtree to its last. Where arcs cross,
   * that stretch also holds words from outside the subtree.
   */
  WordSpan span();

  /**
   * Returns the words on the way through the tree from this word to another, with both ends. The
   * list is empty if a file's sentence has several roots, and the two words are under different
   * ones.
   *
   * @throws IllegalArgumentException if the other word belongs to another sentence
   */
  List<WordNode> pathTo(WordNode other);

  /**
   * Returns the enhanced arcs that have this word as their head or as their dependent, ordered by
   * dependent and then by head. Only arcs between two words are listed: the root's own arc is not,
   * nor are those of a file's empty nodes.
   *
   * @throws YicunException if the sentence has no enhanced dependencies
   */
  List<EnhancedArc> enhancedArcs();

  /**
   * Returns the word's dependents in the enhanced graph that have a label, in the order of the
   * sentence.
   *
   * @throws YicunException if the sentence has no enhanced dependencies
   */
  List<WordNode> enhancedChildren(String label);
}
