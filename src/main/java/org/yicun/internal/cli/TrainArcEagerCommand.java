package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.analysis.TextTrial;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.io.Locations;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionOptions;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.parser.transition.TransitionTrainer;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;
import org.yicun.internal.text.segmenter.TextSplitter;
import org.yicun.internal.text.tagger.TaggerModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the transition-based parser. */
@Command(name = "arc-eager", description = "The fast, transition-based dependency parser.")
final class TrainArcEagerCommand implements Runnable {
  @Mixin private ParserTrainFlags flags;
  @Mixin private WeightsFlag weightsFlag;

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

  @Option(
      names = "--calibrate-with",
      paramLabel = "FILE",
      description =
          "A pipeline that cuts and tags the text of --dev, so that the confidences hold from plain text too.")
  private @Nullable String pipeline;

  @Override
  public void run() {
    Usage.inRange("--lookahead", lookahead, 0, TransitionModel.MAX_LOOKAHEAD);
    TrainingOptions common = weightsFlag.over(flags.options()).build();
    TransitionOptions options =
        new TransitionOptions(system, !staticOracle, lookahead, !noCoarseTags, !noRichFeatures);
    if (pipeline == null) {
      flags.run(
          progress ->
              TransitionTrainer.train(
                  flags.trainTreebank(), flags.devTreebank(), common, options, progress));
    } else {
      trainForText(pipeline, common, options);
    }
  }

  private void trainForText(String location, TrainingOptions common, TransitionOptions options) {
    Treebank dev = flags.devTreebank();
    if (dev == null) {
      throw new Usage("--calibrate-with needs --dev");
    }
    Inputs.checkNotOverwritten(Locations.files(location), flags.modelFile());
    Model file = Models.open(location);
    TaggerModel tagger = (TaggerModel) ModelLoader.require(file, location, ModelKind.TAGGER);
    TextSplitter splitter =
        tagger.needsXpos()
            ? JapaneseAnalyser.load()
            : (TextSplitter) ModelLoader.require(file, location, ModelKind.SEGMENTER);
    flags.run(
        progress -> {
          TransitionModel parser =
              TransitionTrainer.train(flags.trainTreebank(), dev, common, options, progress);
          TextTrial trial = new TextTrial(dev.sentences(), splitter, tagger, parser);
          progress.note(trial.report());
          return parser.with(trial.calibrator());
        });
  }
}
