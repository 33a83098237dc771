package org.yicun.internal.learn.network;

import java.time.Duration;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.OutsideVectors;

/**
 * Trains a network. The same examples, settings and seed give the same weights on any number of
 * threads, with either kind of kernels, and whether or not the run was resumed.
 *
 * @param <S> the scores of one sequence
 * @param name names the network in progress reports and its checkpoint; no other in the same run
 *     may have it
 * @param shape the sizes
 * @param output builds the network's output
 * @param settings how to learn
 * @param options gives the seed, the threads, the outside vectors and the place for checkpoints
 * @param progress receives a line for each epoch
 */
public record NetworkTrainer<S>(
    String name,
    Shape shape,
    Output.Factory<S> output,
    Settings settings,
    TrainingOptions options,
    Progress progress) {
  private static final Duration CHECKPOINT_INTERVAL = Duration.ofMinutes(1);

  /**
   * How to learn.
   *
   * @param epochs the number of passes over the examples
   * @param rate Adam's highest rate; the rate rises briefly and then falls to zero
   * @param dropout the share of each layer's columns that a sequence does not see
   * @param featureDropout the share of the features and of the outside vectors' dimensions that it
   *     does not see
   * @param weightDecay the share of a weight that a step takes off, at a rate of 1
   * @param stepPositions about how many positions each step learns from, or 0 for a number that
   *     suits the length of the run
   */
  public record Settings(
      int epochs,
      float rate,
      float dropout,
      float featureDropout,
      float weightDecay,
      int stepPositions) {

    /** Creates settings with the usual weight decay and size of a step. */
    public Settings(int epochs, float rate, float dropout, float featureDropout) {
      this(epochs, rate, dropout, featureDropout, 0.02f, 0);
    }
  }

  /**
   * Returns the trained network as a model file would give it back.
   *
   * @param gold the treebank's examples, of which there must be some
   * @param silver machine-labelled examples, or {@link Examples#NONE}
   * @param devScore scores a network on held-out data, and the epoch with the highest score is
   *     kept; if it is null, the last one is
   */
  public Network<S> train(
      Examples gold, Examples silver, @Nullable ToDoubleFunction<Network<S>> devScore) {
    return new TrainingRun<>(
            this, untrained(gold, Map.of()), gold, silver, devScore, CHECKPOINT_INTERVAL)
        .run();
  }

  /**
   * Trains the network as the lower one of a stack, on examples that each have one {@linkplain
   * Example#above above}.
   *
   * @param embeddings the vectors that some of the lower network's features start from
   */
  public <U> Stack<S, U> trainUnder(
      Shape upperShape,
      Output.Factory<U> upperOutput,
      Map<Integer, float[]> embeddings,
      Examples gold,
      Examples silver,
      @Nullable ToDoubleFunction<Stack<S, U>> devScore) {
    Network<S> lower = untrained(gold, embeddings);
    Network<U> upper =
        new Network<>(upperShape, lower.width(), upperOutput, Parameters.random(random(0, 1)));
    return new TrainingRun<>(
            this, new Stack<>(lower, upper), gold, silver, devScore, CHECKPOINT_INTERVAL)
        .run();
  }

  /**
   * Goes on training two networks that were trained as a stack. The shape and the output are not
   * used.
   */
  public <U> Stack<S, U> trainOn(
      Network<S> lower, Growth<S> ofLower, Network<U> upper, Growth<U> ofUpper, Examples examples) {
    Stack<S, U> stack = new Stack<>(lower.grown(ofLower), upper.grown(ofUpper));
    return new TrainingRun<>(this, stack, examples, Examples.NONE, null, CHECKPOINT_INTERVAL).run();
  }

  /** Returns the network that training starts from. */
  Network<S> untrained(Examples gold, Map<Integer, float[]> embeddings) {
    OutsideVectors vectors = options.vectors();
    Standardizer standardizer =
        vectors == null ? Standardizer.NONE : Standardizer.learn(vectors, gold);
    Network<S> network =
        new Network<>(shape, standardizer, output, Parameters.random(random(0, 0)));
    embeddings.forEach(
        (id, vector) ->
            System.arraycopy(vector, 0, network.table().values()[id], 0, shape.embedding()));
    return network;
  }

  /** Every random choice follows from the seed, the epoch and the step. */
  SplittableRandom random(int epoch, int step) {
    return new SplittableRandom(Hashing.combine(Hashing.combine(options.seed(), epoch), step));
  }
}
