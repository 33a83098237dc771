package org.yicun.internal.parser.highorder;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.VectorCache;
import org.yicun.internal.learn.network.Example;
import org.yicun.internal.learn.network.Examples;
import org.yicun.internal.learn.network.Network;
import org.yicun.internal.learn.network.NetworkTrainer;
import org.yicun.internal.learn.network.Output;
import org.yicun.internal.learn.network.Sequence;
import org.yicun.internal.learn.network.Shape;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.parser.SilverTrees;
import org.yicun.internal.parser.Vocabulary;
import org.yicun.internal.parser.WordInputs;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.PseudoProjective;

/** Trains the first pass on a treebank and on any silver sentences. */
final class FirstPassTrainer {
  private static final int SIZE = 96;

  /** A model that reads an encoder's vectors is slow anyway, so its network may be larger. */
  private static final int ENCODER_SIZE = 160;

  private static final int LAYERS = 2;
  private static final float RATE = 0.005f;
  private static final float DROPOUT = 0.2f;
  private static final float FEATURE_DROPOUT = 0.25f;

  /** Much silver text leaves little to overfit. */
  private static final float SILVER_DROPOUT = 0.1f;

  private final TrainingTrees data;
  private final Vocabulary vocabulary;
  private final TrainingOptions options;
  private final Progress progress;
  private final SilverTrees silver;
  private final WordInputs inputs;
  private final WordEncoder encoder;

  /** Keeps the vectors of the treebank and the dev set, but not those of the silver sentences. */
  private final @Nullable OutsideVectors cached;

  /** Reads the silver sentences, and finds the features among all words by a function. */
  FirstPassTrainer(
      TrainingTrees data,
      Treebank treebank,
      Function<List<List<Word>>, WordInputs> features,
      TrainingOptions options,
      Progress progress) {
    this.data = data;
    this.vocabulary = data.vocabulary();
    this.options = options;
    this.progress = progress;
    this.silver =
        new SilverTrees(
            options.silver(),
            arcs -> PseudoProjective.encode(treebank.withOneRoot(arcs)),
            vocabulary,
            progress);
    List<List<Word>> all = new ArrayList<>(data.words().sentences());
    all.addAll(silver.sentences());
    this.inputs = features.apply(all);
    this.encoder = new WordEncoder(vocabulary.wordClasses(), inputs.attributes());
    this.cached = options.vectors() == null ? null : new VectorCache(options.vectors());
  }

  /**
   * Trains the network.
   *
   * @param dev sentences that choose the best epoch, or null to keep the last
   * @param passes the passes of the parser's training, from which the epochs follow
   */
  FirstPass train(@Nullable Treebank dev, int passes) {
    int size = options.network().sizeOr(cached == null ? SIZE : ENCODER_SIZE);
    Shape shape = new Shape(inputs.size(), size, size, options.network().layersOr(LAYERS), size);
    Examples gold = goldExamples();
    Examples extra = silverExamples();
    GreedyScore score = new GreedyScore(vocabulary, dev == null ? List.of() : dev.sentences());
    List<List<Word>> words = data.words().read(score.dev());
    Function<Network<FirstPass.Scores>, FirstPass> wrap =
        network -> new FirstPass(inputs, network, null, cached);
    return wrap.apply(
        new NetworkTrainer<>(
                "first pass",
                shape,
                output(),
                settings(size, passes, gold, extra),
                options,
                progress)
            .train(
                gold, extra, dev == null ? null : network -> score.of(wrap.apply(network), words)));
  }

  Output.Factory<FirstPass.Scores> output() {
    return FirstPassOutput.of(vocabulary.arcLabels().size());
  }

  WordInputs inputs() {
    return inputs;
  }

  SilverTrees silver() {
    return silver;
  }

  /** Returns how a network of a size is to learn from some examples. */
  NetworkTrainer.Settings settings(int size, int passes, Examples gold, Examples extra) {
    // The dropout moves toward that of silver text as this grows to a multiple of the treebank.
    float goldShare =
        (float) Math.sqrt((double) gold.positions() / (gold.positions() + extra.positions()));
    return new NetworkTrainer.Settings(
        options.network().epochsOr(epochs(passes, gold.positions(), extra.positions())),
        RATE * (float) Math.sqrt((double) SIZE / size),
        Math.max(SILVER_DROPOUT, goldShare * DROPOUT),
        Math.max(SILVER_DROPOUT, goldShare * FEATURE_DROPOUT));
  }

  /** A small treebank needs more epochs to get as many steps, and much silver text fewer. */
  private static int epochs(int passes, long gold, long silver) {
    double perPass = Math.max(2.4, Math.min(10, 380_000.0 / gold));
    double share = silver == 0 ? 1 : (double) gold / (2 * gold + silver);
    return (int) Math.round(passes * Math.max(1.2, perPass * share));
  }

  private Examples goldExamples() {
    int[] usable = data.usable();
    return new Sentences(i -> data.words().sentences().get(usable[i]), usable.length) {
      @Override
      public Example get(int index, SplittableRandom random) {
        Arcs tree = data.trees().get(usable[index]);
        return new Example(
            sequence(data.words().draw(usable[index], random), cached),
            new int[][] {tree.heads(), vocabulary.labelNumbers(tree)});
      }
    };
  }

  private Examples silverExamples() {
    return new Sentences(silver.sentences()::get, silver.sentences().size()) {
      @Override
      public Example get(int index, SplittableRandom random) {
        List<Word> words = data.words().withNoise(silver.sentences().get(index), random);
        return new Example(sequence(words, options.vectors()), silver.targets(index));
      }
    };
  }

  Sequence sequence(List<Word> words, @Nullable OutsideVectors vectors) {
    return inputs.sequence(words, encoder.encode(words), vectors);
  }

  /** Examples that have a position for the root and for each word of a sentence. */
  private abstract static class Sentences implements Examples {
    private final int[] lengths;

    Sentences(IntFunction<List<Word>> words, int count) {
      this.lengths = IntStream.range(0, count).map(i -> words.apply(i).size() + 1).toArray();
    }

    @Override
    public int size() {
      return lengths.length;
    }

    @Override
    public int length(int index) {
      return lengths[index];
    }
  }
}
