package org.yicun.internal.parser.highorder;

import org.yicun.internal.step.Search;

/**
 * The first pass's log probabilities below which the decoder is not offered a choice.
 *
 * @param headFloor for a head
 * @param labelFloor for a label together with its head, relative to the word's most probable head
 */
record Pruning(float headFloor, float labelFloor) {
  /** Leaves everything to the counts in {@link Search}. */
  static final Pruning NONE = new Pruning(Float.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY);

  /** Drops only hopeless heads, and no labels. Format 1 models prune so. */
  static final Pruning WIDE = new Pruning(-10, Float.NEGATIVE_INFINITY);

  /** Returns the pruning at one probability for both choices, or {@link #WIDE} for 0. */
  static Pruning at(float threshold) {
    float floor = (float) StrictMath.log(threshold);
    return threshold == 0 ? WIDE : new Pruning(floor, floor);
  }

  boolean prunesLabels() {
    return labelFloor > Float.NEGATIVE_INFINITY;
  }
}
