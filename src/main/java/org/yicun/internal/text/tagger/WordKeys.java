package org.yicun.internal.text.tagger;

import java.util.List;
import org.yicun.data.Word;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.WindowFeatures;

/** Computes the feature keys whose embeddings the tagger's network adds up for each word. */
record WordKeys(CharacterFolding folding, WindowFeatures features, Lexicon lexicon) {
  static WordKeys read(ModelInput in) {
    CharacterFolding folding = CharacterFolding.read(in);
    WindowFeatures features = new WindowFeatures(in.readStrings(), WordProperty.values());
    in.require(features.size() > 0, "it has no features");
    return new WordKeys(folding, features, Lexicon.read(in));
  }

  void write(ModelOutput out) {
    folding.write(out);
    features.write(out);
    lexicon.write(out);
  }

  WordKeys with(Lexicon other) {
    return new WordKeys(folding, features, other);
  }

  /** Returns the keys of a sentence, one word after another. */
  int[] of(List<Word> words) {
    List<Word> folded =
        words.stream()
            .map(word -> Word.of(folding.foldWord(word.form()), null, word.xpos()))
            .toList();
    return features.flatKeys(WordProperty.table(folded, lexicon));
  }
}
