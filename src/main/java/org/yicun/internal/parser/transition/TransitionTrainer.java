package org.yicun.internal.parser.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Parallel;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Shuffle;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.parser.BestOnDev;
import org.yicun.internal.parser.HeldOut;
import org.yicun.internal.parser.SilverTrees;
import org.yicun.internal.parser.TrainingWords;
import org.yicun.internal.parser.UniqueRelations;
import org.yicun.internal.parser.Vocabulary;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Projectivizer;

/**
 * Trains the transition-based parser. Several independent runs learn from the same sentences in
 * different orders, and the model has the mean of their weights. The runs share nothing that
 * changes, so they can use a thread each without changing the result.
 */
public final class TransitionTrainer {
  private static final int PASSES = 9;

  /** Runs that explore meet different mistakes, and the mean of their weights beats each. */
  private static final int EXPLORING_RUNS = 4;

  /** A pass takes the treebank and one silver sentence in so many. */
  private static final int SILVER_INTERVAL = 3;

  /** Building a model takes time, and the early passes' models are never the best. */
  private static final int SCORED_PASSES = 3;

  /**
   * The last stage keeps a feature for each word of the treebank and for so many silver words.
   * Parsing is fast while the weights fit in the processor's cache, and those that are cut change
   * almost no decision.
   */
  private static final int SILVER_WORDS_PER_FEATURE = 16;

  private static final int SMALLEST_SIZE = 110_000;
  private static final int FEWEST_LABEL_WEIGHTS = 100_000;

  private final Treebank treebank;
  private final int threads;
  private final Progress progress;
  private final TrainingWords words;
  private final List<Arcs> trees;
  private final Vocabulary vocabulary;
  private final SilverTrees silver;
  private final WordEncoder encoder;
  private final List<TransitionLearner> runs = new ArrayList<>();
  private final int passes;
  private final int mostWeights;
  private final long silverWords;

  private TransitionTrainer(
      Treebank treebank, TrainingOptions common, TransitionOptions options, Progress progress) {
    this.treebank = treebank;
    this.threads = common.threads();
    this.progress = progress;
    this.words = new TrainingWords(treebank, common);
    this.trees = treebank.sentences().stream().map(s -> buildable(s.arcs())).toList();
    this.passes = common.passesOr(PASSES);
    this.mostWeights = common.weights();
    Manifest manifest =
        common.manifest(
            treebank.sentences(),
            Map.of(
                "passes",
                passes,
                "oracle",
                options.dynamicOracle() ? "dynamic" : "static",
                "coarse-tags",
                options.coarseTags(),
                "rich-features",
                options.richFeatures()));
    this.vocabulary = Vocabulary.learn(manifest, treebank, words, trees);
    this.silver = new SilverTrees(common.silver(), this::buildable, vocabulary, progress);
    this.silverWords = silver.sentences().stream().mapToLong(List::size).sum();
    ClassifierFeatures features = options.features(common, words.tagsets());
    this.encoder = features.encoder(vocabulary);
    SplittableRandom random = new SplittableRandom(common.seed());
    for (int run = options.dynamicOracle() ? EXPLORING_RUNS : 1; run > 0; run--) {
      runs.add(
          new TransitionLearner(
              vocabulary,
              features,
              options.dynamicOracle(),
              treebank.wordCount() + silverWords,
              random.split()));
    }
  }

  /**
   * Trains a model. With a dev set, it is that of the best of the last passes; without, that of the
   * last.
   */
  public static TransitionModel train(
      Treebank train,
      @Nullable Treebank dev,
      TrainingOptions common,
      TransitionOptions options,
      Progress progress) {
    train.reportSeveralRoots(progress::note);
    HeldOut heldOut = HeldOut.of(train, dev);
    TransitionTrainer trainer = new TransitionTrainer(heldOut.train(), common, options, progress);
    return trainer.train(dev).calibrated(heldOut.samples(trainer.words, common.seed()));
  }

  private TransitionModel train(@Nullable Treebank dev) {
    BestOnDev<TransitionModel> best = new BestOnDev<>(dev, words, progress);
    UniqueRelations unique = UniqueRelations.learn(trees);
    int size =
        (int)
            Math.max(SMALLEST_SIZE, treebank.wordCount() + silverWords / SILVER_WORDS_PER_FEATURE);
    int moves = mostWeights > 0 ? mostWeights / 3 : size;
    int labels = mostWeights > 0 ? mostWeights / 4 : Math.max(FEWEST_LABEL_WEIGHTS, size / 2);
    for (int pass = 1; pass <= passes; pass++) {
      double loss = pass(pass);
      if (pass > passes - SCORED_PASSES) {
        best.endPass(
            pass, passes, loss, () -> TransitionLearner.model(runs, moves, labels, unique));
      } else {
        progress.note(String.format(Locale.ROOT, "pass %d of %d: loss %.4f", pass, passes, loss));
      }
    }
    return best.model();
  }

  /** Takes every run through one pass, and returns the loss for each word of the treebank. */
  private double pass(int pass) {
    int silverCount = (silver.sentences().size() + SILVER_INTERVAL - 1) / SILVER_INTERVAL;
    progress.start("pass " + pass, (long) (trees.size() + silverCount) * runs.size());
    double[] losses = new double[runs.size()];
    try (Parallel parallel = new Parallel(threads)) {
      parallel.run(runs.size(), run -> losses[run] = passOfRun(pass, run, silverCount));
    }
    return Arrays.stream(losses).sum() / treebank.wordCount() / runs.size();
  }

  private double passOfRun(int pass, int number, int silverCount) {
    TransitionLearner run = runs.get(number);
    if (pass == 2) {
      run.endWarmUp();
    }
    SplittableRandom random = run.random();
    double loss = 0;
    for (int i : Shuffle.indices(trees.size() + silverCount, random)) {
      if (i < trees.size()) {
        Arcs tree = trees.get(i);
        loss +=
            run.learn(
                encoder.encode(words.draw(i, random)), tree.heads(), vocabulary.labelNumbers(tree));
      } else {
        // Striding, not cutting, gives every pass some of each file and each kind of text.
        int place = (i - trees.size()) * SILVER_INTERVAL + (pass + number) % SILVER_INTERVAL;
        learnSilver(run, place % silver.sentences().size());
      }
      synchronized (this) {
        progress.step();
      }
    }
    return loss;
  }

  private void learnSilver(TransitionLearner run, int sentence) {
    List<Word> noisy = words.withNoise(silver.sentences().get(sentence), run.random());
    int[][] targets = silver.targets(sentence);
    run.learn(encoder.encode(noisy), targets[0], targets[1]);
  }

  /** Returns the nearest tree that transitions can build: projective, and with one root. */
  private Arcs buildable(Arcs gold) {
    return treebank.withOneRoot(new Arcs(Projectivizer.projectivize(gold.heads()), gold.labels()));
  }
}
