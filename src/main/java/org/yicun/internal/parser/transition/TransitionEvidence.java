package org.yicun.internal.parser.transition;

import java.util.Arrays;
import org.yicun.internal.parser.Calibrator;

/**
 * Collects, during the parse of one whole sentence, what the classifiers' probabilities say about
 * each word's arc. A {@link Calibrator} turns that into a confidence. The order and the meaning of
 * the numbers are part of the model format.
 */
final class TransitionEvidence {
  /** How many numbers there are for each arc. */
  static final int SIZE = 10;

  /** The share of the doubt about a decision that is left after each later one. */
  private static final float FADING = 0.7f;

  /** The product of the probabilities of the decisions about a word while it had no head. */
  private final float[] own;

  private final float[] label;

  /** The faded doubt about the decisions before a word's arc, and the plain sum up to the arc. */
  private final float[] before;

  private final float[] sumAtArc;

  /** The sum of the doubt about all decisions before a word was first in the pair. */
  private final float[] sumAtEntry;

  private final boolean[] late;
  private final float[] evidence = new float[SIZE];
  private int entered;
  private float recent;
  private float sum;

  TransitionEvidence(int words) {
    own = new float[words + 1];
    label = new float[words + 1];
    Arrays.fill(own, 1);
    Arrays.fill(label, 1);
    before = new float[words + 1];
    sumAtArc = new float[words + 1];
    sumAtEntry = new float[words + 1];
    late = new boolean[words + 1];
  }

  /** Notes a decision about a pair of words, with the probability of each of the moves. */
  void move(PartialTree tree, int left, int right, Move move, float[] probabilities) {
    while (entered < right) {
      sumAtEntry[++entered] = sum;
    }
    float chosen = probabilities[move.ordinal()];
    // A word that is not attached now has missed its head only if its arc was the right move.
    if (!tree.hasHead(left)) {
      own[left] *= move == Move.LEFT ? chosen : 1 - probabilities[Move.LEFT.ordinal()];
    }
    own[right] *= move == Move.RIGHT ? chosen : 1 - probabilities[Move.RIGHT.ordinal()];
    if (move.buildsArc()) {
      int dependent = move == Move.LEFT ? left : right;
      before[dependent] = recent;
      sumAtArc[dependent] = sum;
    }
    recent = FADING * recent + 1 - chosen;
    sum += 1 - chosen;
  }

  /** Notes the probability of a word's label, and whether its arc came after the input ended. */
  void label(int word, float probability, boolean afterInput) {
    label[word] = probability;
    late[word] = afterInput;
  }

  /** Returns the evidence about an arc of the finished tree, in an array that is reused. */
  float[] of(int word, int head) {
    int words = own.length - 1;
    float within = head == 0 ? sum : sumAtArc[word] - sumAtEntry[Math.min(word, head)];
    float around = sumAtEntry[Math.min(entered, word + 3)] - sumAtEntry[Math.min(entered, word)];
    evidence[0] = Calibrator.logit(own[word] * label[word]);
    evidence[1] = root(1 - label[word]);
    evidence[2] = root(before[word]);
    evidence[3] = head == 0 ? 0 : root(within);
    evidence[4] = root(around);
    evidence[5] = head == 0 ? 0 : root(1 - own[head]);
    evidence[6] = head == 0 ? 0 : 1f / Math.abs(head - word);
    evidence[7] = head == 0 ? root(within) : 0;
    evidence[8] = late[word] ? 1 : 0;
    evidence[9] = root(sum / words);
    return evidence;
  }

  private static float root(float doubt) {
    return (float) Math.sqrt(Math.max(0, doubt));
  }
}
