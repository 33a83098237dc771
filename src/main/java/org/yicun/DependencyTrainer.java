package org.yicun;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.yicun.data.DependencyTree;
import org.yicun.data.YicunException;
import org.yicun.internal.format.SentenceFiles;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.parser.highorder.HighOrderOptions;
import org.yicun.internal.parser.highorder.HighOrderTrainer;
import org.yicun.internal.parser.transition.TransitionOptions;
import org.yicun.internal.parser.transition.TransitionTrainer;
import org.yicun.internal.sentence.Sentence;

/**
 * Trains a dependency parser on a treebank in CoNLL-U, CoNLL-X or CoNLL-2009, or on trees in
 * memory. The same data and settings give the same model, byte for byte.
 *
 * <pre>{@code
 * new DependencyTrainer(Algorithm.ARC_EAGER).dev(dev).train(train).save(modelFile);
 * }</pre>
 *
 * <p>Each setting changes this trainer and returns it, so a trainer belongs to one thread. It may
 * train any number of times.
 */
public final class DependencyTrainer {

  private final Algorithm algorithm;
  private Supplier<List<Sentence>> dev = List::of;
  private final TrainingOptions.Builder settings = new TrainingOptions.Builder();
  private Progress progress = Progress.SILENT;

  /** Creates a trainer with the settings that {@code yicun train} has by default. */
  public DependencyTrainer(Algorithm algorithm) {
    this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
  }

  /** Names held-out sentences, on which the best pass is chosen. Otherwise the last is kept. */
  public DependencyTrainer dev(Path file) {
    List<Path> files = List.of(Objects.requireNonNull(file, "file"));
    this.dev = () -> SentenceFiles.read(files);
    return this;
  }

  /** Does the same with trees in memory. */
  public DependencyTrainer devTrees(List<DependencyTree> trees) {
    List<DependencyTree> copy = List.copyOf(trees);
    this.dev = () -> Sentences.ofTrees(copy, "held-out");
    return this;
  }

  /** Sets the language code that the model records; none by default. It changes no feature. */
  public DependencyTrainer language(String code) {
    settings.language(Objects.requireNonNull(code, "code"));
    return this;
  }

  /**
   * Sets the number of passes over the treebank. The default is 5 for {@link Algorithm#HIGH_ORDER}
   * and 9 for {@link Algorithm#ARC_EAGER}.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 1,000
   */
  public DependencyTrainer passes(int count) {
    settings.passes(Limits.inRange("the number of passes", count, TrainingOptions.MOST_PASSES));
    return this;
  }

  /** Sets the random seed, 1 by default. */
  public DependencyTrainer seed(long value) {
    settings.seed(value);
    return this;
  }

  /** Lets features read lemmas, which the parser's input then needs too. Off by default. */
  public DependencyTrainer lemmas(boolean use) {
    settings.lemmas(use);
    return this;
  }

  /** Lets features read morphology, which the parser's input then needs too. Off by default. */
  public DependencyTrainer morphology(boolean use) {
    settings.morphology(use);
    return this;
  }

  /**
   * Sets the listener that gets a line for each pass, and warnings about the data. The wording may
   * change.
   */
  public DependencyTrainer progress(Consumer<String> listener) {
    this.progress = Objects.requireNonNull(listener, "listener")::accept;
    return this;
  }

  /**
   * Trains a parser on all cores. Every word needs a head and a label, and most need a tag. {@link
   * Algorithm#HIGH_ORDER} leaves out sentences of over 600 words.
   *
   * @throws YicunException if a file cannot be read, is empty or holds something that is not a
   *     tree; if the held-out sentences have another tagset; or if the treebank is over the limit
   *     of 1,000 labels or 20,000 tags
   */
  public DependencyParser train(Path treebank) {
    Objects.requireNonNull(treebank, "treebank");
    return train(Treebank.of(SentenceFiles.read(List.of(treebank))));
  }

  /** Does the same with trees in memory, which messages call by their numbers, counted from 1. */
  public DependencyParser trainOnTrees(List<DependencyTree> trees) {
    return train(Treebank.of(Sentences.ofTrees(trees, "training")));
  }

  private DependencyParser train(Treebank train) {
    List<Sentence> devSentences = dev.get();
    Treebank heldOut = devSentences.isEmpty() ? null : Treebank.of(devSentences);
    TrainingOptions options = settings.build();
    return new DependencyParser(
        switch (algorithm) {
          case HIGH_ORDER ->
              new HighOrderTrainer(train, heldOut, options, HighOrderOptions.DEFAULT, progress)
                  .train();
          case ARC_EAGER ->
              TransitionTrainer.train(train, heldOut, options, TransitionOptions.DEFAULT, progress);
        });
  }
}
