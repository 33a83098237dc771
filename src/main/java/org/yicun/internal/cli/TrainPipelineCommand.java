package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.PipelineAdapter;
import org.yicun.internal.analysis.PipelineTrainer;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.language.Language;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.WordVectors;
import org.yicun.internal.sentence.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Trains every step for a language. */
@Command(
    name = "pipeline",
    description = "Every step from plain text to trees, in one file: segmenter, tagger and parser.")
final class TrainPipelineCommand implements Runnable {
  private static final List<String> SETTLED_BY_THE_OLD_MODEL =
      List.of(
          "--size",
          "--layers",
          "--embeddings",
          "--vectors",
          "--encoder",
          "--silver",
          "--from-xpos",
          "--multiword-on-request");

  @Mixin private TrainFlags flags;
  @Mixin private NetworkFlags networkFlags;
  @Mixin private WeightsFlag weightsFlag;
  @Spec private CommandSpec command;

  @Option(
      names = "--from",
      paramLabel = "CODE|FILE",
      description =
          "Go on from a bundled language or a pipeline's file. The sentences may then be few, and only partly annotated.")
  private @Nullable String from;

  @Option(
      names = "--from-xpos",
      description =
          "Japanese: Kuromoji cuts the text and gives the XPOS, from which the network learns the rest.")
  private boolean fromXpos;

  @Option(
      names = "--multiword-on-request",
      description = "The model makes multiword tokens only when it is run with --multiword-tokens.")
  private boolean multiwordOnRequest;

  @Option(
      names = "--vectors",
      paramLabel = "FILE",
      description = "Word vectors in word2vec's text format, for the embeddings to start from.")
  private @Nullable Path vectors;

  @Override
  public void run() {
    TrainingOptions options = networkFlags.over(weightsFlag.over(flags.options()));
    if (from != null) {
      goOn(StartingModel.of(from), options);
      return;
    }
    Usage.require(
        !fromXpos || Language.of(options.language()).usesKuromoji(),
        "--from-xpos needs --language ja");
    Inputs.checkNotOverwritten(vectors == null ? List.of() : List.of(vectors), flags.modelFile());
    PipelineTrainer.Choices choices =
        new PipelineTrainer.Choices(fromXpos, multiwordOnRequest, readVectors());
    flags.run(
        progress ->
            new PipelineTrainer(
                    flags.trainSentences(), flags.devSentences(), options, choices, progress)
                .train());
  }

  private void goOn(StartingModel start, TrainingOptions options) {
    for (String flag : SETTLED_BY_THE_OLD_MODEL) {
      Usage.require(
          !command.commandLine().getParseResult().hasMatchedOption(flag),
          flag + " does not go with --from");
    }
    PipelineAdapter adapter = new PipelineAdapter(start.model(), start.origin(), options);
    List<Sentence> train = flags.trainSentences();
    flags.run(
        progress ->
            adapter.train(train, flags.devSentences(), progress, Main.console(command)::warn));
    start.writeCard(flags.modelFile(), train.size());
  }

  private WordVectors readVectors() {
    if (vectors == null) {
      return WordVectors.NONE;
    }
    try (LineReader lines = LineReader.open(vectors, null)) {
      return WordVectors.read(lines);
    }
  }
}
