package org.yicun.internal.text.tagger;

import java.util.List;
import java.util.function.BiFunction;
import org.yicun.data.Word;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.text.labeller.Lexicon;

/** The part of a {@link TaggerModel} that chooses tags and features. */
sealed interface Tagger permits NetworkTagger, CrfTagger {
  /**
   * Tags sentences of 1 to {@link TaggerModel#LONGEST_PIECE} words, and passes each through a last
   * step.
   */
  List<List<Word>> tag(
      List<List<Word>> sentences,
      BiFunction<List<Word>, LemmaModel.ScriptScores, List<Word>> finish);

  /** Returns the pairs of tags that it chooses from. */
  List<TagPair> pairs();

  /** Tells whether it reads the XPOS that a word comes with. */
  boolean needsXpos();

  /** Returns the usual tags of the treebank's words. */
  Lexicon lexicon();

  /** Returns how characters are folded before any look-up. */
  default CharacterFolding folding() {
    return CharacterFolding.NONE;
  }

  void write(ModelOutput out);
}
