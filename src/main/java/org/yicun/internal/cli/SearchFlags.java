package org.yicun.internal.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.step.Search;
import picocli.CommandLine.Option;

/** The flags that set how widely the high-order parser searches, in training and in parsing. */
final class SearchFlags {

  @Option(
      names = "--beam",
      paramLabel = "K",
      description = "High-order: the spans kept in each chart cell (default: 5, in training 3).")
  private @Nullable Integer beam;

  @Option(
      names = "--k1",
      paramLabel = "K1",
      description =
          "High-order: the labels of an arc that pass the unigram features (default: 20, in"
              + " training 10).")
  private @Nullable Integer firstLabels;

  @Option(
      names = "--k2",
      paramLabel = "K2",
      description = "High-order: the labels of an arc that the decoder chooses from (default: 2).")
  private @Nullable Integer labels;

  @Option(
      names = "--heads",
      paramLabel = "N",
      description =
          "High-order: the most candidate heads of a word; 0 turns pruning off (default: 12, in"
              + " training 6).")
  private @Nullable Integer heads;

  /** Returns the defaults, with what the user named in their place. */
  Search over(Search defaults) {
    return Usage.checked(() -> defaults.with(beam, firstLabels, labels, heads));
  }

  boolean areGiven() {
    return Stream.of(beam, firstLabels, labels, heads).anyMatch(Objects::nonNull);
  }
}
