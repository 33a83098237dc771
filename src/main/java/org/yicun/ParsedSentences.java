package org.yicun;

import org.yicun.data.DependencyTree;
import org.yicun.data.ParsedSentence;

/** Makes sentences that can be walked from trees that did not come from a {@link TextParser}. */
public final class ParsedSentences {
  private ParsedSentences() {}

  /**
   * Returns the sentence of a tree, such as one from a {@link DependencyParser}. Its text is its
   * words, with a space between each two.
   *
   * @throws IllegalArgumentException if the tree has no words
   */
  public static ParsedSentence of(DependencyTree tree) {
    if (tree.words().isEmpty()) {
      throw new IllegalArgumentException("the tree has no words");
    }
    return new AnalysedSentence(Sentences.of(tree.words(), tree.arcs()));
  }
}
