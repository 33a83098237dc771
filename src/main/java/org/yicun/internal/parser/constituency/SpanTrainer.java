package org.yicun.internal.parser.constituency;

import java.util.List;
import java.util.SplittableRandom;
import org.yicun.data.Word;
import org.yicun.internal.eval.BracketScores;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.network.Example;
import org.yicun.internal.learn.network.Examples;
import org.yicun.internal.learn.network.Network;
import org.yicun.internal.learn.network.NetworkTrainer;
import org.yicun.internal.learn.network.Shape;
import org.yicun.internal.parser.WordInputs;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Brackets;

/** Trains the span scorer to maximise the probability of the training trees. */
final class SpanTrainer implements Examples {
  private static final int SIZE = 128;

  /** The embeddings are most of the network's bytes. */
  private static final int WIDEST_EMBEDDING = 96;

  private static final int LAYERS = 2;
  private static final int EPOCHS_PER_PASS = 8;
  private static final float RATE = 0.004f;
  private static final float DROPOUT = 0.2f;
  private static final float FEATURE_DROPOUT = 0.25f;

  /** The weight of the span scorer's costs beside a member's own. */
  private static final float GUIDANCE = 0.5f;

  private final TrainingSet data;
  private final TrainingOptions options;
  private final WordInputs inputs;
  private final WordEncoder encoder;
  private final Chains chains;

  SpanTrainer(TrainingSet data, TrainingOptions options) {
    this.data = data;
    this.options = options;
    WordClasses classes = data.grammar().wordClasses();
    this.inputs =
        WordInputs.learn(
            data.templates(List.of("network"), options), classes, data.words().sentences());
    this.encoder = new WordEncoder(classes, inputs.attributes());
    this.chains =
        Chains.learn(
            data.grammar().actions().categories(),
            data.sentences().stream().map(Sentence::requireTree).toList());
  }

  /**
   * Trains the network.
   *
   * @param dev the trees that choose the best epoch, if there are any
   * @param passes the passes of a member's training, from which the epochs follow
   */
  SpanScorer train(List<Sentence> dev, int passes, Progress progress) {
    int size = options.network().sizeOr(SIZE);
    Shape shape =
        new Shape(
            inputs.size(),
            Math.min(size, WIDEST_EMBEDDING),
            size,
            options.network().layersOr(LAYERS),
            size);
    NetworkTrainer.Settings settings =
        new NetworkTrainer.Settings(
            options.network().epochsOr(EPOCHS_PER_PASS * passes),
            RATE * (float) Math.sqrt((double) SIZE / size),
            DROPOUT,
            FEATURE_DROPOUT);
    List<List<Word>> words = data.words().read(dev);
    return scorer(
        new NetworkTrainer<>(
                "span scorer", shape, SpanOutput.of(chains.size()), settings, options, progress)
            .train(this, Examples.NONE, dev.isEmpty() ? null : net -> f1(scorer(net), dev, words)));
  }

  private SpanScorer scorer(Network<SpanOutput.Scores> network) {
    return new SpanScorer(data.grammar(), inputs, chains, network, GUIDANCE);
  }

  private static double f1(SpanScorer scorer, List<Sentence> dev, List<List<Word>> words) {
    List<Brackets> trees = scorer.score(words, (i, chart) -> chart.bestTree());
    BracketScores scores = new BracketScores();
    for (int i = 0; i < dev.size(); i++) {
      scores.add(dev.get(i).words(), dev.get(i).requireTree(), trees.get(i));
    }
    return scores.total().f1();
  }

  @Override
  public int size() {
    return data.size();
  }

  @Override
  public int length(int index) {
    return data.sentences().get(index).size() + 1;
  }

  @Override
  public Example get(int index, SplittableRandom random) {
    List<Word> words = data.words().draw(index, random);
    List<Chains.Span> spans = Chains.spansOf(data.sentences().get(index).requireTree());
    return new Example(
        inputs.sequence(words, encoder.encode(words), null),
        new int[][] {
          spans.stream().mapToInt(Chains.Span::start).toArray(),
          spans.stream().mapToInt(Chains.Span::end).toArray(),
          spans.stream().mapToInt(span -> chains.number(span.chain())).toArray()
        });
  }
}
