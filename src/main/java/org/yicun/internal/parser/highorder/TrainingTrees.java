package org.yicun.internal.parser.highorder;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Shuffle;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.parser.TrainingWords;
import org.yicun.internal.parser.Vocabulary;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.PseudoProjective;

/**
 * A treebank as the high-order parser learns from it.
 *
 * @param words the words of every sentence
 * @param trees their trees, with one root and pseudo-projectively encoded
 * @param vocabulary the tags and labels
 * @param usable the sentences that are short enough to learn from
 * @param wordCount the number of words in those
 */
record TrainingTrees(
    TrainingWords words, List<Arcs> trees, Vocabulary vocabulary, int[] usable, int wordCount) {
  /** The chart of a longer sentence takes too much time and memory. */
  private static final int LONGEST_SENTENCE = 600;

  static TrainingTrees of(
      Treebank treebank, TrainingOptions options, Manifest manifest, Progress progress) {
    treebank.reportSeveralRoots(progress::note);
    List<Sentence> sentences = treebank.sentences();
    int[] usable =
        IntStream.range(0, sentences.size())
            .filter(i -> sentences.get(i).size() <= LONGEST_SENTENCE)
            .toArray();
    String limit = "over the limit of " + LONGEST_SENTENCE + " words for training";
    if (usable.length == 0) {
      throw sentences.get(0).error("every sentence is " + limit);
    }
    if (usable.length < sentences.size()) {
      progress.note(sentences.size() - usable.length + " sentences are " + limit + " and left out");
    }
    List<Arcs> trees =
        sentences.stream()
            .map(sentence -> treebank.withOneRoot(sentence.arcs()))
            .map(tree -> tree.size() <= LONGEST_SENTENCE ? PseudoProjective.encode(tree) : tree)
            .toList();
    TrainingWords words = new TrainingWords(treebank, options);
    return new TrainingTrees(
        words,
        trees,
        Vocabulary.learn(manifest, treebank, words, trees),
        usable,
        Arrays.stream(usable).map(i -> sentences.get(i).size()).sum());
  }

  /** Returns the sentences whose labels another vocabulary has, under that vocabulary. */
  TrainingTrees within(Vocabulary other) {
    int[] known =
        Arrays.stream(usable)
            .filter(i -> other.arcLabels().containsAll(Treebank.arcLabels(List.of(trees.get(i)))))
            .toArray();
    return new TrainingTrees(
        words, trees, other, known, Arrays.stream(known).map(i -> trees.get(i).size()).sum());
  }

  /** Returns the same trees over other versions of their words. */
  TrainingTrees with(TrainingWords others) {
    return new TrainingTrees(others, trees, vocabulary, usable, wordCount);
  }

  /** Returns one in so many of the sentences, drawn at random. */
  TrainingTrees sample(int interval, SplittableRandom random) {
    int[] some = Arrays.copyOf(shuffled(random), (usable.length + interval - 1) / interval);
    return new TrainingTrees(
        words, trees, vocabulary, some, Arrays.stream(some).map(i -> trees.get(i).size()).sum());
  }

  int size() {
    return usable.length;
  }

  /** Returns the usable sentences in random order. */
  int[] shuffled(SplittableRandom random) {
    return Arrays.stream(Shuffle.indices(usable.length, random)).map(i -> usable[i]).toArray();
  }
}
