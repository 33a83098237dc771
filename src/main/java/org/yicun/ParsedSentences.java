package org.yicun;

import java.util.Objects;
import org.yicun.data.DependencyTree;
import org.yicun.data.ParsedSentence;
import org.yicun.internal.enhance.EnhancingStep;
import org.yicun.internal.language.Language;

/** Walks and enhances trees that did not come from a {@link TextParser}. */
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

  /**
   * Returns a sentence with the enhanced dependencies of its own tree, in place of any that it had.
   * No model is needed.
   *
   * @param language a code such as {@code en}; one that Yicun does not know gets the default rules
   * @throws org.yicun.data.YicunException if the sentence's arcs are no tree
   */
  public static ParsedSentence enhance(ParsedSentence sentence, String language) {
    String code = Language.of(Objects.requireNonNull(language, "language")).code();
    return new AnalysedSentence(
        EnhancingStep.INSTANCE.enhance(AnalysedSentence.unwrap(sentence).withLanguage(code)));
  }
}
