package org.yicun.internal.learn.crf;

import java.util.Arrays;

/** The search for the best state sequence, fed one position at a time. */
final class Viterbi {
  private final int states;
  private final double[][] transitions;
  private final double beam;

  /** For each position and state, the state before it on its best path. */
  private final short[] previous;

  private double[] best;
  private double[] next;
  private int position;

  /** Starts a search that gives up the paths that are more than the beam behind the best. */
  Viterbi(double[][] transitions, int length, double beam) {
    this.states = transitions.length - 1;
    this.transitions = transitions;
    this.beam = beam;
    this.previous = new short[Math.multiplyExact(length, states)];
    this.best = Arrays.copyOf(transitions[states], states);
    this.next = new double[states];
  }

  /** Extends the paths by one position. */
  void advance(double[] emissions) {
    if (position > 0) {
      double lowest = Double.NEGATIVE_INFINITY;
      for (double score : best) {
        lowest = score > lowest ? score : lowest;
      }
      lowest -= beam;
      Arrays.fill(next, Double.NEGATIVE_INFINITY);
      for (int from = 0; from < states; from++) {
        if (best[from] > lowest) {
          extend(from);
        }
      }
      double[] spare = best;
      best = next;
      next = spare;
    }
    for (int s = 0; s < states; s++) {
      best[s] += emissions[s];
    }
    position++;
  }

  private void extend(int from) {
    for (int to = 0; to < states; to++) {
      double score = best[from] + transitions[from][to];
      if (score > next[to]) {
        next[to] = score;
        previous[position * states + to] = (short) from;
      }
    }
  }

  /** Returns the best path through the positions so far, of which there must be one. */
  int[] bestPath() {
    int last = 0;
    for (int s = 1; s < states; s++) {
      if (best[s] + transitions[s][states] > best[last] + transitions[last][states]) {
        last = s;
      }
    }
    int[] path = new int[position];
    path[position - 1] = last;
    for (int t = position - 1; t > 0; t--) {
      path[t - 1] = previous[t * states + path[t]];
    }
    return path;
  }
}
