package org.yicun.internal.parser.highorder;

import org.jspecify.annotations.Nullable;
import org.yicun.internal.step.Search;

/**
 * The settings that only the high-order parser's training has.
 *
 * @param parts the parts of the linear model
 * @param search how widely the decoder searches in training
 * @param firstPassWeight how much the first pass's log probabilities count in a tree's score, or
 *     null to choose that on held-out sentences
 */
public record HighOrderOptions(Parts parts, Search search, @Nullable Float firstPassWeight) {
  /** The settings that apply when a user names none. */
  public static final HighOrderOptions DEFAULT =
      new HighOrderOptions(Parts.ALL, Search.TRAINING, null);

  /** Checks the weight. */
  public HighOrderOptions {
    if (firstPassWeight != null && !(firstPassWeight >= 0 && firstPassWeight <= 100)) {
      throw new IllegalArgumentException("the weight of the first pass must be from 0 to 100");
    }
  }
}
