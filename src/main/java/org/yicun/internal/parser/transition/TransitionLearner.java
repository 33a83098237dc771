package org.yicun.internal.parser.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.learn.linear.Classes;
import org.yicun.internal.learn.linear.GradientLearner;
import org.yicun.internal.learn.linear.GrowingWeights;
import org.yicun.internal.learn.linear.MaxEntLearner;
import org.yicun.internal.learn.linear.NarrowLearner;
import org.yicun.internal.learn.linear.NarrowWeights;
import org.yicun.internal.learn.linear.PackedWeights;
import org.yicun.internal.learn.linear.StoredWeights;
import org.yicun.internal.parser.Calibrator;
import org.yicun.internal.parser.TextCalibrator;
import org.yicun.internal.parser.UniqueRelations;
import org.yicun.internal.parser.Vocabulary;

/** One run of training: learns the two classifiers, one decision at a time. */
final class TransitionLearner {
  private static final MaxEntLearner.Settings MOVES =
      new MaxEntLearner.Settings(0.3f, 0.02f, 1.5f, 0.1f, 0.3f, 0.15f);
  private static final MaxEntLearner.Settings LABELS =
      new MaxEntLearner.Settings(0.3f, 0.0001f, 1, 0.2f, 0.2f, 0.5f);

  /** The first of several stages has few features, and admits new ones so many times as readily. */
  private static final int FIRST_ADMISSION = 3;

  /** From more words than this, fewer new features are admitted, to bound the time and memory. */
  private static final double MANY_WORDS = 400_000;

  /** The leads that end a decision in parsing. With smaller ones, accuracy on dev falls. */
  private static final float MOVE_MARGIN = 4;

  private static final float LABEL_MARGIN = 3.5f;

  private static final Move[] ARCS = {Move.LEFT, Move.RIGHT};

  private final Vocabulary vocabulary;
  private final ClassifierFeatures features;
  private final TransitionSystem system;
  private final boolean dynamicOracle;
  private final SplittableRandom random;

  private final CascadeLearner<NarrowLearner> moves;
  private final CascadeLearner<MaxEntLearner> labels;
  private final boolean[] legalMoves = new boolean[Move.CHOICES.size()];
  private final boolean[] correctMoves = new boolean[Move.CHOICES.size()];
  private final int[] costs = new int[Move.CHOICES.size()];
  private final boolean[] allLabels;
  private final boolean[] correctLabels;

  /** Whether the parse follows the parser's own choices, right or wrong. */
  private boolean exploring;

  private double loss;

  TransitionLearner(
      Vocabulary vocabulary,
      ClassifierFeatures features,
      boolean dynamicOracle,
      long trainingWords,
      SplittableRandom random) {
    this.vocabulary = vocabulary;
    this.features = features;
    this.system = features.system();
    this.dynamicOracle = dynamicOracle;
    this.random = random;
    this.allLabels = new boolean[vocabulary.arcLabels().size()];
    this.correctLabels = new boolean[allLabels.length];
    Arrays.fill(allLabels, true);
    double admission = Math.min(1, Math.sqrt(MANY_WORDS / trainingWords));
    int first = features.moves().size() > 1 ? FIRST_ADMISSION : 1;
    this.moves =
        new CascadeLearner<>(
            features.moves(),
            legalMoves.length,
            MOVES,
            stage ->
                new NarrowLearner(MOVES.admitting(admission * (stage == 0 ? first : 1)), random),
            random);
    Classes classes = Classes.flat(allLabels.length);
    this.labels =
        new CascadeLearner<>(
            features.labels(),
            allLabels.length,
            LABELS,
            stage -> new MaxEntLearner(classes, LABELS.admitting(admission), random),
            random);
  }

  /** Returns the source of this run's random choices. */
  SplittableRandom random() {
    return random;
  }

  /** Ends the first pass, whose weights are too poor to explore with or to average over. */
  void endWarmUp() {
    exploring = dynamicOracle;
    moves.stages().forEach(GradientLearner::restartAverage);
    labels.stages().forEach(GradientLearner::restartAverage);
  }

  /**
   * Returns the model of some runs' averaged weights so far, which is not yet calibrated.
   *
   * @param size the most features in the last stage of the move classifier. Each stage before it
   *     has half as many
   * @param labelWeights the most weights in each stage of the label classifier
   */
  static TransitionModel model(
      List<TransitionLearner> runs, int size, int labelWeights, UniqueRelations unique) {
    TransitionLearner first = runs.get(0);
    int stages = first.features.moves().size();
    List<StoredWeights> moves = new ArrayList<>();
    for (int stage = 0; stage < stages; stage++) {
      List<NarrowLearner> learners = new ArrayList<>();
      for (TransitionLearner run : runs) {
        learners.add(run.moves.stages().get(stage));
      }
      moves.add(NarrowWeights.of(NarrowLearner.mean(learners, size >> (stages - 1 - stage))));
    }
    List<StoredWeights> labels = new ArrayList<>();
    for (int stage = 0; stage < first.features.labels().size(); stage++) {
      List<GrowingWeights> weights = new ArrayList<>();
      for (TransitionLearner run : runs) {
        weights.add(run.labels.stages().get(stage).weights());
      }
      labels.add(PackedWeights.of(GrowingWeights.mean(weights).average(labelWeights)));
    }
    return new TransitionModel(
        first.vocabulary,
        new Cascade(first.features.moves(), moves, MOVE_MARGIN),
        new Cascade(first.features.labels(), labels, LABEL_MARGIN),
        first.allLabels.length,
        unique,
        Calibrator.RAW,
        TextCalibrator.NONE);
  }

  /**
   * Learns from one projective tree, and returns the loss of its decisions.
   *
   * @param goldLabels the number of each word's label, or a negative one for none to learn
   */
  double learn(EncodedWords words, int[] heads, int[] goldLabels) {
    GoldTree gold = GoldTree.of(heads);
    Configuration configuration = new Configuration(words, FixedArcs.NONE, allLabels.length);
    configuration.markComplete();
    loss = 0;
    while (!configuration.isFinal()) {
      Move move = system.forced(configuration);
      int label = 0;
      if (move == null) {
        move = learnMove(configuration, gold);
        // The label of a gold arc is learned even where the parser goes another way.
        for (Move arc : ARCS) {
          int goldLabel =
              isGold(configuration, gold, arc)
                  ? goldLabels[system.dependent(configuration, arc)]
                  : -1;
          if (arc == move || goldLabel >= 0) {
            int chosen = learnLabel(configuration, arc, goldLabel);
            label = arc == move ? chosen : label;
          }
        }
      }
      system.apply(configuration, move, label);
    }
    return loss;
  }

  private boolean isGold(Configuration configuration, GoldTree gold, Move arc) {
    return correctMoves[arc.ordinal()]
        && gold.head(system.dependent(configuration, arc)) == system.head(configuration, arc);
  }

  private Move learnMove(Configuration configuration, GoldTree gold) {
    consultOracle(configuration, gold);
    loss += moves.learn(configuration, false, legalMoves, correctMoves);
    return Move.CHOICES.get(moves.best(exploring ? legalMoves : correctMoves));
  }

  /** Returns the label to go on with. A wrong arc, marked by -1, has no label to learn. */
  private int learnLabel(Configuration configuration, Move arc, int goldLabel) {
    if (goldLabel < 0) {
      labels.guess(configuration, arc == Move.RIGHT);
      return labels.best(allLabels);
    }
    correctLabels[goldLabel] = true;
    loss += labels.learn(configuration, arc == Move.RIGHT, allLabels, correctLabels);
    correctLabels[goldLabel] = false;
    return exploring ? labels.best(allLabels) : goldLabel;
  }

  /** Marks the legal moves and, among them, those that lose the fewest gold arcs. */
  private void consultOracle(Configuration configuration, GoldTree gold) {
    Move goldMove = dynamicOracle ? null : system.goldMove(configuration, gold);
    int lowest = Integer.MAX_VALUE;
    for (int m = 0; m < costs.length; m++) {
      Move move = Move.CHOICES.get(m);
      legalMoves[m] = system.allows(configuration, move);
      costs[m] =
          dynamicOracle ? DynamicOracle.cost(configuration, gold, move) : move == goldMove ? 0 : 1;
      lowest = legalMoves[m] ? Math.min(lowest, costs[m]) : lowest;
    }
    for (int m = 0; m < costs.length; m++) {
      correctMoves[m] = legalMoves[m] && costs[m] == lowest;
    }
  }
}
