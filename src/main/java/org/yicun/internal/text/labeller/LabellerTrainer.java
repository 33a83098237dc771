package org.yicun.internal.text.labeller;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.yicun.internal.learn.NetworkOptions;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Shuffle;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.crf.CrfTrainer;
import org.yicun.internal.learn.crf.OnlineCrfLearner;
import org.yicun.internal.learn.linear.MaxEntLearner;
import org.yicun.internal.learn.network.Example;
import org.yicun.internal.learn.network.Examples;
import org.yicun.internal.learn.network.FeatureIds;
import org.yicun.internal.learn.network.NetworkTrainer;
import org.yicun.internal.learn.network.PositionScorer;
import org.yicun.internal.learn.network.Shape;

/** Trains the CRF of a labeller, and then its network. */
public final class LabellerTrainer {
  private static final MaxEntLearner.Settings SETTINGS =
      new MaxEntLearner.Settings(0.15f, 0, 1, 0.05f, 0.25f, 1);

  /** The widths of a network: the usual one, and one for an encoder's vectors or for characters. */
  public static final int NARROW = 32;

  public static final int WIDE = 64;

  /** The CRF sees each silver sample about so many times, spread over all passes but the last. */
  private static final int SILVER_VISITS = 2;

  private static final float SILVER_DROPOUT = 0.1f;
  private static final int MOST_REPEATS = 2;
  private static final int FEWEST_OCCURRENCES = 3;
  private static final float RATE = 0.008f;
  private static final float DROPOUT = 0.25f;
  private static final float FEATURE_DROPOUT = 0.3f;

  /** A sequence of at least one position, with the right state of each. */
  public record Sample(PropertyTable table, int[] states) {}

  private final String name;
  private final Task task;
  private final List<Sample> samples;
  private List<Sample> silver = List.of();
  private List<String> networkTemplates = List.of();
  private int size;
  private int mostEmbeddings;
  private List<Sample> networkSilver = List.of();
  private final SplittableRandom random;
  private final TrainingOptions options;
  private final Progress progress;

  /** Prepares to train on some samples; the name is for the progress report. */
  public LabellerTrainer(
      String name, Task task, List<Sample> samples, TrainingOptions options, Progress progress) {
    this.name = name;
    this.task = task;
    this.samples = samples;

    this.random = new SplittableRandom(options.seed());
    this.options = options;
    this.progress = progress;
  }

  /**
   * Adds a network, and returns this. The user's options override its sizes.
   *
   * @param embeddings the most features that get one
   * @param machineLabelled the samples that it learns from beside the treebank's
   */
  public LabellerTrainer withNetwork(
      List<String> templates, int width, int embeddings, List<Sample> machineLabelled) {
    networkTemplates = templates;
    size = options.network().sizeOr(width);
    mostEmbeddings = options.network().featuresOr(embeddings);
    networkSilver = machineLabelled;
    return this;
  }

  /** Adds machine-labelled samples, from which the CRF learns too, and returns this. */
  public LabellerTrainer withSilver(List<Sample> machineLabelled) {
    silver = machineLabelled;
    return this;
  }

  /** Trains a labeller whose CRF keeps at most so many weights. */
  public Labeller train(List<String> crfTemplates, int mostWeights, int passes) {
    WindowFeatures features = new WindowFeatures(crfTemplates, task.properties());
    return new Labeller(
        task,
        features,
        trainCrf(features, passes).toCrf(mostWeights),
        networkTemplates.isEmpty()
            ? null
            : trainNetwork(new WindowFeatures(networkTemplates, task.properties()), passes));
  }

  private OnlineCrfLearner trainCrf(WindowFeatures features, int passes) {
    OnlineCrfLearner learner =
        new OnlineCrfLearner(task.states(), task.topology(), SETTINGS, random);
    int[] silverOrder = Shuffle.indices(silver.size(), random);
    long silverPerPass =
        Math.min(silver.size(), (long) SILVER_VISITS * silver.size() / Math.max(1, passes - 1));
    long drawn = 0;
    for (int pass = 1; pass <= passes; pass++) {
      if (pass == passes / 2 + 1) {
        learner.restartAverage();
      }
      List<Sample> mixed = new ArrayList<>(samples);
      for (long i = 0; i < silverPerPass && (pass < passes || passes == 1); i++) {
        mixed.add(silver.get(silverOrder[(int) (drawn++ % silver.size())]));
      }
      runPass(
          "CRF, pass " + pass + " of " + passes,
          mixed,
          sample ->
              learner.learn(new CrfTrainer.Sample(features.keys(sample.table()), sample.states())));
    }
    return learner;
  }

  private LabellerNetwork trainNetwork(WindowFeatures features, int passes) {
    FeatureIds.Counter counter = new FeatureIds.Counter();
    Stream.concat(samples.stream(), networkSilver.stream())
        .flatMap(sample -> Arrays.stream(features.keys(sample.table())))
        .flatMapToInt(Arrays::stream)
        .forEach(counter::add);
    FeatureIds known = counter.keep(FEWEST_OCCURRENCES, mostEmbeddings);
    NetworkOptions chosen = options.network();
    boolean hasVectors = samples.get(0).table().vectors() != null;
    NetworkTrainer<PositionScorer.Scores> trainer =
        new NetworkTrainer<>(
            name + ": network",
            new Shape(known.size(), size, size, chosen.layersOr(1), 0),
            LabellerNetwork.output(task),
            !networkSilver.isEmpty()
                ? new NetworkTrainer.Settings(
                    chosen.epochsOr((passes + 1) / 2), RATE, SILVER_DROPOUT, FEATURE_DROPOUT)
                : new NetworkTrainer.Settings(
                    chosen.epochsOr(passes), RATE, DROPOUT, FEATURE_DROPOUT),
            hasVectors ? options : options.toBuilder().vectors(null).build(),
            progress);
    return new LabellerNetwork(
        features,
        known,
        trainer.train(
            examples(weighted(), features, known), examples(networkSilver, features, known), null));
  }

  /** Repeats the treebank's samples beside much silver, which has few of their hard cases. */
  private List<Sample> weighted() {
    long share = positions(networkSilver) / (2 * positions(samples));
    int times = (int) Math.max(1, Math.min(MOST_REPEATS, share));
    return Collections.nCopies(times, samples).stream().flatMap(List::stream).toList();
  }

  private static long positions(List<Sample> some) {
    return some.stream().mapToLong(sample -> sample.states().length).sum();
  }

  private static Examples examples(List<Sample> source, WindowFeatures features, FeatureIds known) {
    return Examples.of(
        source.stream()
            .map(
                s ->
                    new Example(
                        LabellerNetwork.sequence(features, known, s.table()),
                        new int[][] {s.states()}))
            .toList());
  }

  private void runPass(String title, List<Sample> mixed, ToDoubleFunction<Sample> learner) {
    progress.start(name + ": " + title, mixed.size());
    double loss = 0;
    long positions = 0;
    for (int i : Shuffle.indices(mixed.size(), random)) {
      loss += learner.applyAsDouble(mixed.get(i));
      positions += mixed.get(i).states().length;
      progress.step();
    }
    double mean = loss / Math.max(1, positions);
    progress.note(String.format(Locale.ROOT, "%s: %s: loss %.4f", name, title, mean));
  }
}
