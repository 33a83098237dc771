package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.parser.highorder.HighOrderOptions;
import org.yicun.internal.parser.highorder.HighOrderTrainer;
import org.yicun.internal.parser.highorder.Parts;
import org.yicun.internal.step.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the high-order parser. */
@Command(name = "high-order", description = "The most accurate dependency parser.")
final class TrainHighOrderCommand implements Runnable {
  @Mixin private ParserTrainFlags flags;
  @Mixin private NetworkFlags networkFlags;
  @Mixin private SearchFlags searchFlags;
  @Mixin private WeightsFlag weightsFlag;

  @Option(
      names = "--parts",
      paramLabel = "NAME",
      description = "The parts of the model: ${COMPLETION-CANDIDATES} (default: all).")
  private Parts parts = HighOrderOptions.DEFAULT.parts();

  @Option(
      names = "--first-pass-weight",
      paramLabel = "W",
      description =
          "How much the first pass counts in a tree's score; with 0 it only prunes (default: chosen on held-out sentences).")
  private @Nullable Float firstPassWeight;

  @Override
  public void run() {
    TrainingOptions common = networkFlags.over(weightsFlag.over(flags.options()));
    HighOrderOptions options = options();
    flags.run(
        progress ->
            new HighOrderTrainer(
                    flags.trainTreebank(), flags.devTreebank(), common, options, progress)
                .train());
  }

  private HighOrderOptions options() {
    return Usage.checked(
        () -> new HighOrderOptions(parts, searchFlags.over(Search.TRAINING), firstPassWeight));
  }
}
