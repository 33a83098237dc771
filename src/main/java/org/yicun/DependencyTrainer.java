package org.yicun;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.yicun.internal.corpus.InputOptions;
import org.yicun.internal.corpus.Treebank;
import org.yicun.internal.highorder.HighOrderOptions;
import org.yicun.internal.highorder.HighOrderTrainer;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.model.TrainingOptions;
import org.yicun.internal.transition.TransitionOptions;
import org.yicun.internal.transition.TransitionTrainer;

/**
 * Trains a dependency parser on a treebank in CoNLL-U, CoNLL-X or CoNLL-2009. The same data and
 * settings give the same model, byte for byte.
 *
 * <pre>{@code
 * new DependencyTrainer(Algorithm.ARC_EAGER).dev(dev).train(train).save(modelFile);
 * }</pre>
 */
public final class DependencyTrainer {
  private final Algorithm algorithm;
  private List<Path> dev = List.of();
  private String language = TrainingOptions.DEFAULT.language();
  private int passes = TrainingOptions.DEFAULT.passes();
  private long seed = TrainingOptions.DEFAULT.seed();
  private boolean lemmas;
  private boolean morphology;
  private Progress progress = Progress.SILENT;

  /** Creates a trainer with the settings that {@code yicun train} has by default. */
  public DependencyTrainer(Algorithm algorithm) {
    this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
  }

  /** Names held-out sentences, on which the best pass is chosen. */
  public DependencyTrainer dev(Path file) {
    this.dev = List.of(file);
    return this;
  }

  /** Sets the language code that the model records. */
  public DependencyTrainer language(String code) {
    this.language = Objects.requireNonNull(code, "code");
    return this;
  }

  /** Sets the number of passes over the treebank. */
  public DependencyTrainer passes(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("training needs at least one pass");
    }
    this.passes = count;
    return this;
  }

  /** Sets the random seed. */
  public DependencyTrainer seed(long value) {
    this.seed = value;
    return this;
  }

  /** Lets features read lemmas, which the parser's input then needs too. */
  public DependencyTrainer lemmas(boolean use) {
    this.lemmas = use;
    return this;
  }

  /** Lets features read morphology, which the parser's input then needs too. */
  public DependencyTrainer morphology(boolean use) {
    this.morphology = use;
    return this;
  }

  /** Receives a line for each pass, and warnings about the data. */
  public DependencyTrainer progress(Consumer<String> listener) {
    this.progress = listener::accept;
    return this;
  }

  /**
   * Trains a parser.
   *
   * @throws YicunException if a file cannot be read or holds something that is not a tree
   */
  public DependencyParser train(Path treebank) {
    Treebank train = Treebank.read(List.of(treebank), InputOptions.DETECT);
    Treebank heldOut = dev.isEmpty() ? null : Treebank.read(dev, InputOptions.DETECT);
    TrainingOptions options =
        new TrainingOptions(language, passes, seed, lemmas, morphology, true, true);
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
