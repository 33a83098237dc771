package org.yicun.internal.cli;

import java.util.List;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.text.tagger.TaggerTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the tagger. */
@Command(name = "tagger", description = "The tagger, for UPOS, XPOS, features and lemmas.")
final class TrainTaggerCommand implements Runnable {
  @Mixin private TrainFlags flags;
  @Mixin private NetworkFlags networkFlags;

  @Option(names = "--upos-only", description = "Leave out XPOS.")
  private boolean uposOnly;

  @Option(
      names = "--from-xpos",
      description = "Learn UPOS from the words and their XPOS, for KuromojiSegmenter.")
  private boolean fromXpos;

  @Override
  public void run() {
    TrainingOptions options = networkFlags.over(flags.options());
    TaggerTrainer.Mode mode =
        fromXpos
            ? TaggerTrainer.Mode.UPOS_FROM_XPOS
            : uposOnly ? TaggerTrainer.Mode.UPOS : TaggerTrainer.Mode.ALL;
    flags.run(
        progress -> {
          List<Sentence> dev = flags.devSentences();
          return new TaggerTrainer(flags.trainSentences(), options, mode, progress).train(dev);
        });
  }
}
