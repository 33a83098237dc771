package org.yicun.internal.text.tagger;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.tagset.TagGuesser;

/**
 * Gives a word its features from its form and UPOS alone, in a language such as Chinese where these
 * nearly always decide them. Behind another tagger, no network then needs to run.
 */
record UsualFeatures(TagGuesser guesser) {
  private static final double LEAST_ACCURACY = 0.99;
  private static final int HELD_OUT_SHARE = 10;

  /** Returns the guesses of a treebank without XPOS, or null if they are not good enough. */
  static @Nullable UsualFeatures learn(List<Word> words) {
    List<Word> heldOut = words.subList(0, words.size() / HELD_OUT_SHARE);
    UsualFeatures trial = of(words.subList(heldOut.size(), words.size()));
    long right = heldOut.stream().filter(w -> Objects.equals(trial.of(w), w.features())).count();
    return right > LEAST_ACCURACY * heldOut.size() ? of(words) : null;
  }

  private static UsualFeatures of(List<Word> words) {
    return new UsualFeatures(
        TagGuesser.learn(
            words, Word::upos, word -> Objects.requireNonNullElse(word.features(), "")));
  }

  /** Returns a word's features, or null if it has none. */
  @Nullable String of(Word word) {
    String features = word.upos() == null ? null : guesser.guess(word.form(), word.upos());
    return features == null || features.isEmpty() ? null : features;
  }

  static @Nullable UsualFeatures read(ModelInput in) {
    return in.version() < 3 || in.readCount(1) == 0
        ? null
        : new UsualFeatures(new TagGuesser(in.readMap()));
  }

  static void write(@Nullable UsualFeatures features, ModelOutput out) {
    out.writeCount(features == null ? 0 : 1);
    if (features != null) {
      features.guesser.write(out);
    }
  }
}
