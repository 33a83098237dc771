package org.yicun;

import org.yicun.data.YicunException;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParseRequest;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.StepOptions;

/** The checks that the parsers and trainers share. */
final class Limits {
  private Limits() {}

  /** Fails if a sentence of so many words is too long to parse. */
  static void checkLength(int words) {
    if (words > Sentence.MAX_WORDS) {
      throw new YicunException(
          "the sentence is over the limit of " + Sentence.MAX_WORDS + " words");
    }
  }

  /** Adds so many trees with confidences to some options, if a parser can give them. */
  static StepOptions.Builder scoredTrees(int count, ModelKind parser, StepOptions options) {
    inRange("the number of trees", count, ParseRequest.MOST_TREES);
    if (count > 1 && parser != ModelKind.HIGH_ORDER) {
      throw new YicunException(
          "only a high-order model gives several trees, but this one is " + parser);
    }
    return options.toBuilder().trees(count).confidence(true);
  }

  /** Returns a setting if it is from 1 to its limit. */
  static int inRange(String name, int value, int limit) {
    if (value < 1 || value > limit) {
      throw new IllegalArgumentException(name + " must be from 1 to " + limit + ", not " + value);
    }
    return value;
  }
}
