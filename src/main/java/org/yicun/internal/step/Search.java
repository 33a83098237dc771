package org.yicun.internal.step;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How widely the decoder searches.
 *
 * @param beam K, the number of spans kept in each chart cell
 * @param firstLabels K1, the labels of an arc that survive the unigram features (equation 2)
 * @param labels K2, the labels that survive the bigram features too (equation 3)
 * @param heads the most candidate heads of a word, or 0 to prune no heads
 */
public record Search(int beam, int firstLabels, int labels, int heads) {
  /** The highest value of each setting. */
  public static final int LIMIT = 1000;

  /** The settings for parsing, unless a user names others. */
  public static final Search PARSING = new Search(5, 20, 2, 12);

  /** The settings for training, unless a user names others. */
  public static final Search TRAINING = new Search(3, 10, 2, 6);

  /** Checks the ranges. */
  public Search {
    if (Math.min(beam, Math.min(firstLabels, labels)) < 1 || heads < 0) {
      throw new IllegalArgumentException(
          "the beam and the numbers of labels must be at least 1, and the heads at least 0");
    }
    if (Math.max(Math.max(beam, heads), Math.max(firstLabels, labels)) > LIMIT) {
      throw new IllegalArgumentException(
          "the beam and the numbers of labels and heads must not be over the limit of " + LIMIT);
    }
  }

  /** Returns these settings with those that are not null in their place. */
  public Search with(
      @Nullable Integer newBeam,
      @Nullable Integer newFirstLabels,
      @Nullable Integer newLabels,
      @Nullable Integer newHeads) {
    return new Search(
        Objects.requireNonNullElse(newBeam, beam),
        Objects.requireNonNullElse(newFirstLabels, firstLabels),
        Objects.requireNonNullElse(newLabels, labels),
        Objects.requireNonNullElse(newHeads, heads));
  }
}
