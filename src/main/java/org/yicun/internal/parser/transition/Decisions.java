package org.yicun.internal.parser.transition;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Chooses moves and labels with a model's classifiers. One thread uses it for many sentences. */
final class Decisions {
  private final TransitionSystem system;
  private final Cascade.Scorer moves;
  private final Cascade.Scorer labels;
  private final boolean[] legalMoves = new boolean[Move.CHOICES.size()];
  private final float[] moveProbabilities = new float[Move.CHOICES.size()];
  private final float[] labelProbabilities;

  Decisions(TransitionSystem system, Cascade moves, Cascade labels, int labelCount) {
    this.system = system;
    this.moves = moves.new Scorer(legalMoves.length);
    this.labels = labels.new Scorer(labelCount);
    this.labelProbabilities = new float[labelCount];
  }

  /** Returns the best legal move in a configuration that has no forced one. */
  Move move(Configuration configuration, @Nullable TransitionEvidence evidence) {
    int legal = 0;
    int chosen = 0;
    for (int m = 0; m < legalMoves.length; m++) {
      legalMoves[m] = system.allows(configuration, Move.CHOICES.get(m));
      legal += legalMoves[m] ? 1 : 0;
      chosen = legalMoves[m] ? m : chosen;
    }
    Move move =
        Move.CHOICES.get(legal > 1 ? moves.choose(configuration, false, legalMoves) : chosen);
    if (evidence != null) {
      if (legal > 1) {
        moves.probabilities(moveProbabilities);
      } else {
        Arrays.fill(moveProbabilities, 0);
        moveProbabilities[chosen] = 1;
      }
      evidence.move(
          configuration.tree(),
          system.left(configuration, 0),
          system.right(configuration, 0),
          move,
          moveProbabilities);
    }
    return move;
  }

  /** Returns the best of some labels for an arc that is about to be built. */
  int label(
      Configuration configuration,
      Move arc,
      boolean[] allowed,
      @Nullable TransitionEvidence evidence) {
    int label = labels.choose(configuration, arc == Move.RIGHT, allowed);
    if (evidence != null) {
      labels.probabilities(labelProbabilities);
      evidence.label(
          system.dependent(configuration, arc),
          labelProbabilities[label],
          configuration.hasUnshifted());
    }
    return label;
  }
}
