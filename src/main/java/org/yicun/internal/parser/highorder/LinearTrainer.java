package org.yicun.internal.parser.highorder;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.yicun.data.Word;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.learn.Parallel;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.linear.PackedWeights;
import org.yicun.internal.parser.Vocabulary;
import org.yicun.internal.step.Search;
import org.yicun.internal.tree.Arcs;

/**
 * Trains the linear model among the heads that the first pass proposes. It learns without the first
 * pass's scores, which are too good on the sentences that it was trained on.
 */
final class LinearTrainer {

  /** The sentences that are decoded with the same weights, on any number of threads. */
  private static final int BATCH = 8;

  /** The log probability below which a head is too easy a mistake to be worth its time. */
  private static final float HEAD_FLOOR = -8;

  private final TrainingTrees data;
  private final Vocabulary vocabulary;
  private final PartFeatures features;
  private final Parallel parallel;
  private final WordEncoder encoder;
  private final MarginLearner learner;
  private final int[][][] candidates;

  LinearTrainer(
      TrainingTrees data,
      FirstPass firstPass,
      PartFeatures features,
      Search search,
      Parallel parallel) {
    this.data = data;
    this.vocabulary = data.vocabulary();
    this.features = features;
    this.parallel = parallel;
    this.encoder = HighOrderModel.encoder(vocabulary, firstPass, features);
    this.learner = new MarginLearner(features, search);
    this.candidates = new int[data.trees().size()][][];
    List<int[][]> found =
        Chunks.map(
            Arrays.stream(data.usable()).boxed().toList(),
            parallel,
            chunk ->
                firstPass.score(
                    chunk.stream().map(this::input).toList(),
                    (i, first) -> candidates(first, data.trees().get(chunk.get(i)), search)));
    for (int i = 0; i < found.size(); i++) {
      candidates[data.usable()[i]] = found.get(i);
    }
  }

  private FirstPass.Input input(int sentence) {
    List<Word> words = data.words().sentences().get(sentence);
    return new FirstPass.Input(words, encoder.encode(words));
  }

  /** Returns the first pass's best few heads for each word, and the gold one. */
  private static int[][] candidates(FirstPass.Scores first, Arcs gold, Search search) {
    int[][] heads =
        CandidateHeads.of(
            first.heads(), Arcs.none(gold.size()).heads(), search.heads(), HEAD_FLOOR);
    for (int word = 1; word < heads.length; word++) {
      heads[word] = CandidateHeads.including(heads[word], gold.head(word));
    }
    return heads;
  }

  /** Starts from another model's weights, whose outputs have some places among this one's. */
  void startFrom(LinearModel other, int[] places) {
    other.weights().addTo(learner.weights(), places);
  }

  /** Makes one pass over the sentences, and returns the loss for each word. */
  double pass(SplittableRandom random, Progress progress) {
    int[] order = data.shuffled(random);
    double loss = 0;
    for (int start = 0; start < order.length; start += BATCH) {
      int[] batch = Arrays.copyOfRange(order, start, Math.min(order.length, start + BATCH));
      long[] seeds = random.longs(batch.length).toArray();
      MarginLearner.Step[] steps = new MarginLearner.Step[batch.length];
      parallel.run(batch.length, i -> steps[i] = step(batch[i], new SplittableRandom(seeds[i])));
      for (MarginLearner.Step step : steps) {
        learner.take(step);
        loss += step.loss();
        progress.step();
      }
    }
    return loss / data.wordCount();
  }

  private MarginLearner.Step step(int sentence, SplittableRandom random) {
    Arcs tree = data.trees().get(sentence);
    return learner.find(
        encoder.encode(data.words().draw(sentence, random)),
        candidates[sentence],
        tree.heads(),
        vocabulary.labelNumbers(tree),
        random.nextInt());
  }

  /** Returns the averaged weights so far, or those of them that matter most. */
  LinearModel model(int mostWeights) {
    return new LinearModel(features, PackedWeights.of(learner.weights().average(mostWeights)));
  }
}
