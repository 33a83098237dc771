package org.yicun.internal.parser.highorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.WordVectors;
import org.yicun.internal.learn.network.Example;
import org.yicun.internal.learn.network.Examples;
import org.yicun.internal.learn.network.Growth;
import org.yicun.internal.learn.network.Network;
import org.yicun.internal.learn.network.NetworkTrainer;
import org.yicun.internal.learn.network.PositionScorer;
import org.yicun.internal.learn.network.Shape;
import org.yicun.internal.learn.network.Stack;
import org.yicun.internal.parser.SilverTrees;
import org.yicun.internal.parser.WordInputs;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.TagReading;
import org.yicun.internal.text.tagger.TaggerModel;
import org.yicun.internal.text.tagger.TaggerTrainer;
import org.yicun.internal.tree.Arcs;

/**
 * Trains the tagger and the first pass as one network. Its lower layers read the words and give the
 * tags and the lemmas' rules. Its upper layers read their states with a tag for each word, and give
 * the heads and the labels.
 */
final class JointTrainer {
  private static final int SIZE = 96;
  private static final int ENCODER_SIZE = 160;
  private static final int LAYERS = 3;

  /** The embeddings are most of a model's bytes. */
  private static final int WIDEST_EMBEDDING = 96;

  /** The share of sentences whose tags come from outside, in the shapes that users give. */
  private static final double GIVEN_SHARE = 0.3;

  private final TrainingTrees data;
  private final TrainingOptions options;
  private final Progress progress;
  private final TagReading reading;
  private final TaggerTrainer tagger;
  private final FirstPassTrainer parser;

  /** Joins two halves, which must number the same sentences. */
  JointTrainer(
      TrainingTrees data,
      TaggerTrainer tagger,
      FirstPassTrainer parser,
      TrainingOptions options,
      Progress progress) {
    this.data = data;
    this.tagger = tagger;
    this.parser = parser;
    this.options = options;
    this.progress = progress;
    this.reading = data.vocabulary().tagsets().trainingReading();
  }

  /**
   * Reads the silver sentences, and finds the features.
   *
   * @param templates the features of the upper layers
   */
  static JointTrainer of(
      TrainingTrees data,
      Treebank treebank,
      List<String> templates,
      TaggerTrainer.Mode mode,
      TrainingOptions options,
      Progress progress) {
    WordClasses classes = data.vocabulary().wordClasses();
    FirstPassTrainer parser =
        new FirstPassTrainer(
            data,
            treebank,
            words -> WordInputs.learn(templates, classes, words),
            options,
            progress);
    TaggerTrainer tagger =
        TaggerTrainer.underParser(
            Arrays.stream(data.usable()).mapToObj(treebank.sentences()::get).toList(),
            options.toBuilder().silver(options.silver().only(SilverTrees::isShortEnough)).build(),
            mode,
            progress);
    return new JointTrainer(data, tagger, parser, options, progress);
  }

  /**
   * Trains the network, and reports its tagger's scores.
   *
   * @param dev sentences that choose the best epoch, or null to keep the last
   * @param start the vectors that the embeddings of words start from
   */
  FirstPass train(@Nullable Treebank dev, int passes, WordVectors start) {
    int size = options.network().sizeOr(options.vectors() == null ? SIZE : ENCODER_SIZE);
    // The tree needs more depth than the tags, so an odd layer goes to the upper network.
    int layers = Math.max(2, options.network().layersOr(LAYERS));
    Shape lower =
        new Shape(tagger.features(), Math.min(size, WIDEST_EMBEDDING), size, layers / 2, 0);
    Shape upper =
        new Shape(parser.inputs().size(), Stack.UPPER_EMBEDDING, size, layers - layers / 2, size);
    int[] usable = data.usable();
    Examples gold =
        stacked(
            tagger.gold(), i -> data.words().sentences().get(usable[i]), i -> targets(usable[i]));
    Examples silver =
        stacked(tagger.silver(), parser.silver().sentences()::get, parser.silver()::targets);
    NetworkTrainer.Settings settings = parser.settings(size, passes, gold, silver);

    GreedyScore score =
        new GreedyScore(data.vocabulary(), dev == null ? List.of() : dev.sentences());
    FirstPass trained =
        firstPass(
            new NetworkTrainer<>("network", lower, tagger.output(), settings, options, progress)
                .trainUnder(
                    upper,
                    parser.output(),
                    start.embeddings(tagger::formFeature, lower.embedding()),
                    gold,
                    silver,
                    dev == null ? null : stack -> withOwnTags(score, firstPass(stack, settings))),
            settings);
    tagger.report(taggerOf(trained), score.dev());
    return trained;
  }

  /**
   * Goes on training a joint network.
   *
   * @param labels the old network's labels
   */
  FirstPass trainOn(FirstPass old, List<String> labels, NetworkTrainer.Settings settings) {

    int[] usable = data.usable();
    Examples examples =
        stacked(
            tagger.gold(), i -> data.words().sentences().get(usable[i]), i -> targets(usable[i]));
    Network<PositionScorer.Scores> lower = taggerOf(old).weights();
    Growth<FirstPass.Scores> growth =
        new Growth<>(
            parser.inputs().placesIn(old.inputs()),
            Growth.places(data.vocabulary().arcLabels(), labels),
            parser.output());
    Stack<PositionScorer.Scores, FirstPass.Scores> stack =
        new NetworkTrainer<>("network", lower.shape(), tagger.output(), settings, options, progress)
            .trainOn(lower, tagger.growth(), old.network(), growth, examples);
    return firstPass(stack, settings);
  }

  private FirstPass firstPass(
      Stack<PositionScorer.Scores, FirstPass.Scores> stack, NetworkTrainer.Settings settings) {
    return new FirstPass(
        parser.inputs(), stack.upper(), tagger.model(stack.lower(), settings.epochs()), null);
  }

  private double withOwnTags(GreedyScore score, FirstPass firstPass) {
    return score.of(firstPass, tag(firstPass, score.dev()).stream().map(reading::apply).toList());
  }

  private static TaggerModel taggerOf(FirstPass firstPass) {
    return Objects.requireNonNull(firstPass.tagger());
  }

  /** Returns the words of some sentences with the network's own tags. */
  List<List<Word>> tag(FirstPass firstPass, List<Sentence> sentences) {
    return taggerOf(firstPass)
        .tagAll(sentences.stream().map(s -> tagger.untagged(s.words())).toList());
  }

  /** Returns the training words with errors in their tags like those on new text. */
  List<List<Word>> tagAsUnseen(FirstPass firstPass) {
    List<List<Word>> all = new ArrayList<>(data.words().sentences());
    Iterator<List<Word>> tagged = tagger.tagAsUnseen(taggerOf(firstPass)).iterator();
    Arrays.stream(data.usable()).forEach(i -> all.set(i, tagged.next()));
    return all;
  }

  private int[][] targets(int sentence) {
    Arcs tree = data.trees().get(sentence);
    return new int[][] {tree.heads(), data.vocabulary().labelNumbers(tree)};
  }

  private Examples stacked(
      Examples lower, IntFunction<List<Word>> words, IntFunction<int[][]> trees) {
    return new Examples() {
      @Override
      public int size() {
        return lower.size();
      }

      @Override
      public int length(int index) {
        return lower.length(index);
      }

      @Override
      public Example get(int index, SplittableRandom random) {
        Example below = lower.get(index, random);
        List<Word> gold = words.apply(index);
        return new Example(
            below.input(),
            below.targets(),
            () -> {
              List<Word> tagged =
                  random.nextDouble() < GIVEN_SHARE
                      ? data.words().withNoise(gold, random)
                      : reading.apply(tagger.withOwnTags(gold, below));
              return new Example(parser.sequence(tagged, null), trees.apply(index));
            });
      }
    };
  }
}
