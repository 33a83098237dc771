package org.yicun.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that each match of a request may have, such as {@code V.lemma}. */
public final class MatchKey {
  private final Operand operand;
  private final List<WordFeature> features;

  MatchKey(Operand operand, List<WordFeature> features) {
    this.operand = operand;
    this.features = features;
  }

  /** Returns the value in a match, or null if it is not defined there. */
  public @Nullable String of(Match match) {
    return match.value(operand);
  }

  /** Returns the features of words that it reads. */
  List<WordFeature> features() {
    return features;
  }

  /** Returns the key as the user wrote it. */
  @Override
  public String toString() {
    return operand.text();
  }
}
