package org.yicun.internal.parser.constituency;

import java.util.Arrays;
import java.util.List;
import org.yicun.internal.eval.BracketScores;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.linear.JointWeights;
import org.yicun.internal.sentence.Sentence;

/**
 * The weights of figure 1: one for each training sentence and one for each sample, both kept at
 * mean 1. In the paper both are distributions, so an average sentence weighs as much as all its
 * samples together. The scale says how much of that ratio a sample gets with its sentence's weight.
 */
final class Boosting {
  /**
   * How a member parsed the training sentences.
   *
   * @param scores each sentence's F1 from 0 to 1, the paper's score(i)
   * @param firstErrors the first step at which each derivation leaves the gold one, or -1
   */
  record Outcome(float[] scores, int[] firstErrors) {
    /** Parses the training set. */
    static Outcome of(
        TrainingSet data, Direction direction, JointWeights member, Progress progress) {
      Outcome outcome = new Outcome(new float[data.size()], new int[data.size()]);
      Grammar grammar = data.grammar();
      for (int i = 0; i < data.size(); i++) {
        SearchSpace space =
            new SearchSpace(
                grammar, direction, List.of(member), 1, data.words().sentences().get(i));
        int[] found = grammar.search().run(space, 0);
        Sentence sentence = data.sentences().get(i);
        Tally tally = BracketScores.of(sentence.words(), sentence.requireTree(), space.tree(found));
        outcome.scores[i] = tally.gold() + tally.system() == 0 ? 1 : (float) (tally.f1() / 100);
        outcome.firstErrors[i] = Arrays.mismatch(found, data.derivations(direction).get(i));
        progress.step();
      }
      return outcome;
    }
  }

  /** Keeps the step of equation 2 finite for a member that makes no error. */
  private static final double BEST_PERFORMANCE = 0.9999;

  private final WeightScheme scheme;
  private final double ratio;
  private final double[] sentenceWeights;
  private final float[][] sampleWeights;

  /**
   * Starts with uniform weights, for sentences with the given derivations.
   *
   * @param scale the power of the mean number of samples in a sentence that a sentence's weight is
   *     multiplied by: 1 for the paper's distributions, 0 for both at mean 1
   */
  Boosting(WeightScheme scheme, double scale, List<int[]> derivations) {
    this.scheme = scheme;
    this.ratio =
        StrictMath.pow(derivations.stream().mapToInt(d -> d.length).average().orElse(1), scale);
    sentenceWeights = new double[derivations.size()];
    sampleWeights = derivations.stream().map(d -> new float[d.length]).toArray(float[][]::new);
    Arrays.fill(sentenceWeights, 1);
    Arrays.stream(sampleWeights).forEach(weights -> Arrays.fill(weights, 1));
  }

  double[] sentenceWeights() {
    return sentenceWeights;
  }

  /** Returns the weight of each step of each derivation. */
  float[][] sampleWeights() {
    return sampleWeights;
  }

  /** Takes steps 2 to 5 of figure 1, and returns the member's performance r. */
  double update(Outcome outcome) {
    double performance = performance(outcome.scores());
    if (scheme != WeightScheme.NONE) {
      reweighSentences(outcome.scores(), stepSize(performance));
      reweighSamples(outcome);
    }
    return performance;
  }

  /** Equation 1, over the sentence distribution; the paper prints the sample distribution. */
  private double performance(float[] scores) {
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      sum += sentenceWeights[i] * scores[i];
    }
    return sum / scores.length;
  }

  /** Equation 2. */
  private static double stepSize(double performance) {
    double bounded = Math.min(performance, BEST_PERFORMANCE);
    return StrictMath.log((1 + bounded) / (1 - bounded)) / 2;
  }

  /** Equations 3 and 4. */
  private void reweighSentences(float[] scores, double stepSize) {
    Arrays.setAll(
        sentenceWeights, i -> sentenceWeights[i] * StrictMath.exp(stepSize * (1 - scores[i])));
    double mean = Arrays.stream(sentenceWeights).average().orElse(1);
    Arrays.setAll(sentenceWeights, i -> sentenceWeights[i] / mean);
  }

  /** Section 3.2. */
  private void reweighSamples(Outcome outcome) {
    double sum = 0;
    long count = 0;
    for (int i = 0; i < sampleWeights.length; i++) {
      boolean wrong = outcome.scores()[i] < 1 && outcome.firstErrors()[i] >= 0;
      float passed = (float) (ratio * sentenceWeights[i]);
      if (wrong && scheme == WeightScheme.ALL_SAMPLES) {
        Arrays.fill(sampleWeights[i], passed);
      } else if (wrong) {
        sampleWeights[i][outcome.firstErrors()[i]] = passed;
      }
      for (float weight : sampleWeights[i]) {
        sum += weight;
        count++;
      }
    }
    for (float[] weights : sampleWeights) {
      for (int step = 0; step < weights.length; step++) {
        weights[step] *= (float) (count / sum);
      }
    }
  }
}
