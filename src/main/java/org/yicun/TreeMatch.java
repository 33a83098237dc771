package org.yicun;

import java.util.Objects;
import java.util.Optional;
import org.yicun.data.ParsedSentence;
import org.yicun.data.WordNode;
import org.yicun.data.YicunException;
import org.yicun.internal.search.Match;

/** One way in which a {@link TreePattern} fits a sentence. It is immutable. */
public final class TreeMatch {
  private final ParsedSentence sentence;
  private final Match match;

  TreeMatch(ParsedSentence sentence, Match match) {
    this.sentence = sentence;
    this.match = match;
  }

  /** Returns the sentence. */
  public ParsedSentence sentence() {
    return sentence;
  }

  /**
   * Returns the number of the word that a node of the pattern has matched, or 0 for the head of the
   * root.
   *
   * @throws IllegalArgumentException if the pattern has no such node
   */
  public int number(String node) {
    Integer word = match.nodes().get(Objects.requireNonNull(node, "node"));
    if (word == null) {
      throw new IllegalArgumentException(
          "the pattern has no node " + node + ", only " + match.nodes().keySet());
    }
    return word;
  }

  /**
   * Returns the word that a node of the pattern has matched, from which the tree can be walked.
   *
   * @throws IllegalArgumentException if the pattern has no such node
   * @throws IndexOutOfBoundsException if the node has matched the head of the root, which is no
   *     word
   */
  public WordNode node(String node) {
    return sentence.node(number(node));
  }

  /**
   * Returns the value of a key such as {@code V.lemma} or {@code e.label}, if it is defined.
   *
   * @throws IllegalArgumentException if that is no key of the pattern
   */
  public Optional<String> value(String key) {
    try {
      return Optional.ofNullable(match.value(Objects.requireNonNull(key, "key")));
    } catch (YicunException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Returns the number of each node's word, as in {@code {V=2, O=4}}. */
  @Override
  public String toString() {
    return match.nodes().toString();
  }
}
