package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import org.yicun.internal.learn.TrainingOptions;
import picocli.CommandLine.Option;

/** The flag of the trainers whose models have a parser's linear model. */
final class WeightsFlag {
  private static final int FEWEST = 100;
  private static final int MOST = 50_000_000;

  @Option(
      names = "--weights",
      paramLabel = "N",
      description =
          "About how many weights the parser's linear model keeps, for a smaller file (default: the kind's own).")
  private @Nullable Integer weights;

  /** Puts the choice into the options, and returns them. */
  TrainingOptions.Builder over(TrainingOptions.Builder options) {
    return options.weights(weights == null ? 0 : Usage.inRange("--weights", weights, FEWEST, MOST));
  }
}
