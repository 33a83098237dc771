package org.yicun.internal.parser.highorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Parallel;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.network.Growth;
import org.yicun.internal.learn.network.NetworkTrainer;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Search;
import org.yicun.internal.text.tagger.TaggerTrainer;

/** Goes on training a joint model: its network first, and then its linear model. */
public final class HighOrderAdapter {
  /**
   * Every sentence of the user's is seen as often as it takes to see so many words, within bounds.
   */
  private static final int WORDS_TO_SEE = 50_000;

  private static final int FEWEST_VIEWS = 8;
  private static final int MOST_VIEWS = 30;
  private static final int EPOCHS = 2;

  /** The words that are rehearsed for each of the user's, within bounds. */
  private static final double REHEARSED = 3;

  private static final int FEWEST_REHEARSED = 50_000;
  private static final int MOST_REHEARSED = 200_000;

  private static final float RATE = 0.0015f;
  private static final float OTHER_LANGUAGE_RATE = 0.003f;
  private static final float DROPOUT = 0.1f;
  private static final float OTHER_LANGUAGE_DROPOUT = 0.25f;
  private static final int STEP_WORDS = 300;

  /**
   * The linear model learns from one in so many of the sentences, and may grow by so many weights.
   */
  private static final int LINEAR_INTERVAL = 3;

  private static final int MORE_WEIGHTS = 30_000;

  /**
   * A sentence of the user's.
   *
   * @param annotated as it was given
   * @param completed with the old model's tags and arcs wherever it had none
   */
  public record Taught(Sentence annotated, Sentence completed) {}

  private final HighOrderModel base;
  private final boolean isSameLanguage;
  private final TrainingOptions options;
  private final Progress progress;

  /**
   * Prepares to go on from a model that has a tagger. For another language, nothing needs to be
   * kept.
   */
  public HighOrderAdapter(
      HighOrderModel base, boolean isSameLanguage, TrainingOptions options, Progress progress) {
    this.base = base;
    this.isSameLanguage = isSameLanguage;
    this.options = options.toBuilder().tagNoise(true).checkpoints(null).build();
    this.progress = progress;
  }

  /**
   * Trains the model.
   *
   * @param rehearsal gives about so many words of sentences that the old model has analysed
   */
  public HighOrderModel train(
      List<Taught> own, IntFunction<List<Sentence>> rehearsal, Manifest manifest) {
    int words = own.stream().mapToInt(taught -> taught.annotated.size()).sum();
    int views =
        options
            .network()
            .epochsOr(
                isSameLanguage
                    ? Math.max(FEWEST_VIEWS, Math.min(MOST_VIEWS, WORDS_TO_SEE / words))
                    : MOST_VIEWS);
    int repeats = (views + EPOCHS - 1) / EPOCHS;
    List<Taught> all = new ArrayList<>();
    Collections.nCopies(repeats, own).forEach(all::addAll);
    if (isSameLanguage) {
      int rehearsed =
          (int) Math.max(FEWEST_REHEARSED, Math.min(MOST_REHEARSED, REHEARSED * repeats * words));
      rehearsal.apply(rehearsed).forEach(sentence -> all.add(new Taught(sentence, sentence)));
    }
    Treebank treebank = Treebank.of(all.stream().map(Taught::completed).toList());
    TrainingTrees learned = TrainingTrees.of(treebank, options, manifest, progress);
    TrainingTrees data =
        isSameLanguage ? learned.within(base.vocabulary().with(learned.vocabulary())) : learned;
    FirstPass firstPass =
        joint(own, all, treebank, data)
            .trainOn(
                base.firstPass(), base.vocabulary().arcLabels(), settings(Math.min(views, EPOCHS)));

    return new HighOrderModel(
        data.vocabulary(), firstPass, linear(data, firstPass), base.tuning(), Search.PARSING);
  }

  private JointTrainer joint(
      List<Taught> own, List<Taught> all, Treebank treebank, TrainingTrees data) {
    WordClasses classes = data.vocabulary().wordClasses();
    List<Sentence> tagged =
        Arrays.stream(data.usable()).mapToObj(all::get).map(this::forTagger).toList();
    return new JointTrainer(
        data,
        TaggerTrainer.continuing(
            base.tagger().orElseThrow(),
            own.stream().map(Taught::annotated).toList(),
            tagged,
            isSameLanguage,
            options,
            progress),
        new FirstPassTrainer(
            data,
            treebank,
            sentences -> base.firstPass().inputs().with(classes, sentences),
            options,
            progress),
        options,
        progress);
  }

  /**
   * A tagger that reads the XPOS needs it on every word. Any other learns only what was annotated.
   */
  private Sentence forTagger(Taught taught) {
    return base.tagger().orElseThrow().needsXpos() ? taught.completed : taught.annotated;
  }

  private NetworkTrainer.Settings settings(int epochs) {
    float dropout = isSameLanguage ? DROPOUT : OTHER_LANGUAGE_DROPOUT;
    return new NetworkTrainer.Settings(
        epochs, isSameLanguage ? RATE : OTHER_LANGUAGE_RATE, dropout, dropout, 0, STEP_WORDS);
  }

  private LinearModel linear(TrainingTrees data, FirstPass firstPass) {
    LinearModel old = base.linear();
    List<String> labels = data.vocabulary().arcLabels();
    PartFeatures features = old.features().withLabels(labels.size());
    int[] places =
        IntStream.concat(
                Arrays.stream(Growth.places(base.vocabulary().arcLabels(), labels)),
                IntStream.of(features.rootLabel(), features.anyLabel()))
            .toArray();
    SplittableRandom random = new SplittableRandom(~options.seed());
    TrainingTrees some = data.sample(LINEAR_INTERVAL, random);
    try (Parallel parallel = new Parallel(options.threads())) {
      LinearTrainer trainer =
          new LinearTrainer(some, firstPass, features, Search.TRAINING, parallel);
      trainer.startFrom(old, places);
      progress.start("linear model", some.size());
      trainer.pass(random, progress);
      return trainer.model(options.weightsOr(old.weights().size() + MORE_WEIGHTS));
    }
  }
}
