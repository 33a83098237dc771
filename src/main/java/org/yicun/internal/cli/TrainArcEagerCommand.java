package org.yicun.internal.cli;

import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionOptions;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.parser.transition.TransitionTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the transition-based parser. */
@Command(name = "arc-eager", description = "The fast, transition-based dependency parser.")
final class TrainArcEagerCommand implements Runnable {
  @Mixin private ParserTrainFlags flags;

  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "The transitions: arc-eager (the default) or arc-standard.")
  private TransitionSystem system = TransitionOptions.DEFAULT.system();

  @Option(
      names = "--lookahead",
      paramLabel = "N",
      description =
          "How many words ahead features may read, up to "
              + TransitionModel.MAX_LOOKAHEAD
              + " (default: ${DEFAULT-VALUE}).")
  private int lookahead = TransitionOptions.DEFAULT.lookahead();

  @Option(
      names = "--static-oracle",
      description = "Learn from the gold transitions only, as arc-standard always does.")
  private boolean staticOracle;

  @Option(names = "--no-coarse-tags", description = "Leave out the features on cpos1 and cpos2.")
  private boolean noCoarseTags;

  @Option(
      names = "--no-rich-features",
      description = "Leave out the features that the paper lacks.")
  private boolean noRichFeatures;

  @Override
  public void run() {
    Usage.inRange("--lookahead", lookahead, 0, TransitionModel.MAX_LOOKAHEAD);
    TrainingOptions common = flags.options().build();
    TransitionOptions options =
        new TransitionOptions(system, !staticOracle, lookahead, !noCoarseTags, !noRichFeatures);
    flags.run(
        progress ->
            TransitionTrainer.train(
                flags.trainTreebank(), flags.devTreebank(), common, options, progress));
  }
}
