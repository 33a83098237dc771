package org.yicun.internal.learn.crf;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The scores of every state sequence of one input, and what follows from them. Transitions have one
 * row and column more than there are states, for the start and the end; a forbidden one is minus
 * infinity. So is the emission of a state that is ruled out, which then costs next to no time.
 */
public final class Lattice {
  private final int states;
  private final int length;
  private final double[][] emissions;
  private final double[][] transitions;

  /** The exponentials of the scores; those of a position are scaled as its forward values are. */
  private final double[][] emissionFactors;

  private final double[][] transitionFactors;
  private final double[][] forward;
  private final double[][] backward;
  private double logPartition;

  /** Runs the forward and backward algorithms over at least one position. */
  Lattice(double[][] emissions, double[][] transitions, double[][] transitionFactors) {
    this.states = transitions.length - 1;
    this.length = emissions.length;
    this.emissions = emissions;
    this.transitions = transitions;
    this.transitionFactors = transitionFactors;
    this.emissionFactors = new double[length][states];
    this.forward = new double[length][states];
    this.backward = new double[length][states];
    runForward();
    runBackward();
  }

  /** Returns the exponentials of transition scores. */
  static double[][] factors(double[][] transitions) {
    return Arrays.stream(transitions)
        .map(row -> Arrays.stream(row).map(Math::exp).toArray())
        .toArray(double[][]::new);
  }

  private void runForward() {
    for (int t = 0; t < length; t++) {
      double highest = Double.NEGATIVE_INFINITY;
      for (double score : emissions[t]) {
        highest = Math.max(highest, score);
      }
      double sum = 0;
      for (int s = 0; s < states; s++) {
        if (emissions[t][s] == Double.NEGATIVE_INFINITY) {
          continue;
        }
        emissionFactors[t][s] = Math.exp(emissions[t][s] - highest);
        forward[t][s] =
            emissionFactors[t][s]
                * (t == 0 ? transitionFactors[states][s] : into(forward[t - 1], s));
        sum += forward[t][s];
      }
      for (int s = 0; s < states; s++) {
        forward[t][s] /= sum;
        emissionFactors[t][s] /= sum;
      }
      logPartition += highest + Math.log(sum);
    }
    logPartition += Math.log(into(forward[length - 1], states));
  }

  private double into(double[] previous, int state) {
    double sum = 0;
    for (int p = 0; p < states; p++) {
      sum += previous[p] * transitionFactors[p][state];
    }
    return sum;
  }

  private void runBackward() {
    double end = into(forward[length - 1], states);
    for (int s = 0; s < states; s++) {
      backward[length - 1][s] = transitionFactors[s][states] / end;
    }
    for (int t = length - 1; t > 0; t--) {
      for (int s = 0; s < states; s++) {
        double onward = emissionFactors[t][s] * backward[t][s];
        for (int p = 0; p < states && onward != 0; p++) {
          backward[t - 1][p] += transitionFactors[p][s] * onward;
        }
      }
    }
  }

  /** Returns the logarithm of the summed exponentials of all sequences' scores. */
  public double logPartition() {
    return logPartition;
  }

  /** Returns the score of a sequence. */
  public double score(int[] path) {
    double score = transitions[path[length - 1]][states];
    for (int t = 0; t < length; t++) {
      score += transitions[t == 0 ? states : path[t - 1]][path[t]] + emissions[t][path[t]];
    }
    return score;
  }

  /** Returns the probability of a state at a position. */
  public double marginal(int position, int state) {
    return forward[position][state] * backward[position][state];
  }

  /** Adds the expected number of times that each transition is taken. */
  void addExpectedTransitions(double[][] counts) {
    for (int s = 0; s < states; s++) {
      counts[states][s] += marginal(0, s);
      counts[s][states] += marginal(length - 1, s);
    }
    for (int t = 1; t < length; t++) {
      for (int s = 0; s < states; s++) {
        double onward = emissionFactors[t][s] * backward[t][s];
        for (int p = 0; p < states && onward != 0; p++) {
          counts[p][s] += forward[t - 1][p] * transitionFactors[p][s] * onward;
        }
      }
    }
  }

  /** Returns the probability that two positions, and all between them, have states of some sets. */
  public double probability(
      int from, IntPredicate first, IntPredicate between, int to, IntPredicate last) {
    double[] mass = new double[states];
    Arrays.setAll(mass, s -> first.test(s) ? forward[from][s] : 0);
    for (int t = from + 1; t <= to; t++) {
      double[] next = new double[states];
      for (int s = 0; s < states; s++) {
        next[s] = (t == to ? last : between).test(s) ? emissionFactors[t][s] * into(mass, s) : 0;
      }
      mass = next;
    }
    double sum = 0;
    for (int s = 0; s < states; s++) {
      sum += mass[s] * backward[to][s];
    }
    return sum;
  }

  /** Returns the sequence with the highest score (Viterbi). */
  public int[] bestPath() {
    Viterbi search = new Viterbi(transitions, length, Double.POSITIVE_INFINITY);
    Arrays.stream(emissions).forEach(search::advance);
    return search.bestPath();
  }
}
