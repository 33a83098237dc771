package org.yicun.internal.text.tagger;

import org.yicun.internal.learn.network.PositionScorer;
import org.yicun.internal.learn.network.Softmax;

/**
 * The tagger's loss: the cross-entropy of a softmax over the inventory's combinations, which is
 * what tagging chooses from, plus a share of each output's own. A word that lacks a layer has no
 * combination, and teaches the outputs that it has at full weight.
 *
 * <p>A network with lemma rules has two more rows of targets: each word's rule, and room in which
 * the loss leaves the network's own pair of tags, for the parser above it.
 */
record TaggingLoss(TagInventory inventory, int rules) implements PositionScorer.Loss {
  private static final float OUTPUT_SHARE = 0.3f;
  private static final float RULE_SHARE = 0.5f;

  @Override
  public double toGradient(float[][] scores, int[][] targets) {
    int[] sizes = inventory.outputSizes();
    int width = inventory.width();
    float[] combinations = new float[inventory.size()];
    double loss = 0;
    for (int word = 0; word < scores.length; word++) {
      float[] row = scores[word];
      if (rules > 0) {
        targets[sizes.length + 2][word] = inventory.bestPair(row);
        loss +=
            RULE_SHARE
                * Softmax.crossEntropy(row, width, width + rules, targets[sizes.length + 1][word]);
        for (int place = width; place < width + rules; place++) {
          row[place] *= RULE_SHARE;
        }
      }
      int combination = targets[sizes.length][word];
      boolean isComplete = combination != TagInventory.NO_TARGET;
      if (isComplete) {
        inventory.scoreCombinations(row, combinations);
      }
      float share = isComplete ? OUTPUT_SHARE : 1;
      for (int output = 0, from = 0; output < sizes.length; from += sizes[output++]) {
        loss +=
            share * Softmax.crossEntropy(row, from, from + sizes[output], targets[output][word]);
      }
      if (isComplete) {
        for (int place = 0; place < width; place++) {
          row[place] *= share;
        }
        loss += Softmax.crossEntropy(combinations, 0, combinations.length, combination);
        inventory.addGradient(combinations, row);
      }
    }
    return loss;
  }
}
