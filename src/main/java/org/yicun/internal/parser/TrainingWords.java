package org.yicun.internal.parser;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.TagNoise;
import org.yicun.internal.tagset.TagReading;
import org.yicun.internal.tagset.Tagsets;

/** The words of a training set with their tags read, and what can be learned from them alone. */
public final class TrainingWords {
  /** The share of draws that take a real tagger's version of a sentence, where there is one. */
  private static final double PREDICTED_SHARE = 0.5;

  private final Tagsets tagsets;
  private final List<List<Word>> sentences;
  private final List<List<Word>> predicted;
  private final double predictedShare;
  private final @Nullable TagNoise noise;

  /** Learns the tagsets of some sentences. */
  public TrainingWords(List<Sentence> source, TrainingOptions options) {
    this(source, List.of(), 0, options);
  }

  /** Learns the tagsets of a treebank, and keeps a tagger's version of it if it has one. */
  public TrainingWords(Treebank treebank, TrainingOptions options) {
    this(treebank.sentences(), treebank.predicted(), PREDICTED_SHARE, options);
  }

  /** Learns the tagsets of some sentences. A share of draws takes a tagger's version, if any. */
  public TrainingWords(
      List<Sentence> source, List<Sentence> tagged, double taggedShare, TrainingOptions options) {
    this.predictedShare = taggedShare;
    this.tagsets = Tagsets.learn(source);
    TagReading reading = tagsets.trainingReading();
    this.sentences = source.stream().map(sentence -> reading.apply(sentence.words())).toList();
    this.predicted = tagged.stream().map(sentence -> reading.apply(sentence.words())).toList();
    this.noise = options.tagNoise() ? new TagNoise(tagsets, sentences) : null;
  }

  /** Returns the tagsets for the model. */
  public Tagsets tagsets() {
    return tagsets;
  }

  /** Returns each sentence's words with the treebank's tags. */
  public List<List<Word>> sentences() {
    return sentences;
  }

  /** Returns a sentence to train on, with a tagger's tags, or noise if the options ask for it. */
  public List<Word> draw(int sentence, SplittableRandom random) {
    if (!predicted.isEmpty() && random.nextDouble() < predictedShare) {
      return predicted.get(sentence);
    }
    return withNoise(sentences.get(sentence), random);
  }

  /** Returns any words after a tag reading, with noise in their tags if the options ask for it. */
  public List<Word> withNoise(List<Word> words, SplittableRandom random) {
    return noise == null ? words : noise.apply(words, random);
  }

  /** Reads the tags of held-out sentences as a parser would, so that a mismatch shows early. */
  public List<List<Word>> read(List<Sentence> heldOut) {
    TagReading reading = tagsets.readingOf(heldOut);
    return heldOut.stream().map(sentence -> reading.apply(sentence.words())).toList();
  }
}
