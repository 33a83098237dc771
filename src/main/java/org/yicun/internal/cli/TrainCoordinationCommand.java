package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.parser.coordination.CoordinationTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the recognizer of coordination. */
@Command(name = "coordination", description = "The CRF recognizer of Chinese coordination.")
final class TrainCoordinationCommand implements Runnable {
  @Mixin private ParserTrainFlags flags;

  @Option(
      names = "--paper",
      description = "The paper's set-up: the features of its Table 2 alone, and no threshold.")
  private boolean paper;

  @Option(
      names = "--threshold",
      paramLabel = "P",
      description =
          "The probability that an arc needs (default: "
              + CoordinationTrainer.THRESHOLD
              + ", or 0 with --paper).")
  private @Nullable Float threshold;

  @Override
  public void run() {
    TrainingOptions common = flags.options().build();
    float usual = paper ? 0 : CoordinationTrainer.THRESHOLD;
    float chosen = threshold == null ? usual : AnalysisFlags.checked(threshold);
    flags.run(
        progress ->
            CoordinationTrainer.train(
                flags.trainTreebank(), flags.devTreebank(), common, paper, chosen, progress));
  }
}
