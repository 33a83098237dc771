package org.yicun.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.io.Failures;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.constituency.HeadRules;
import org.yicun.internal.parser.constituency.ShiftReduceOptions;
import org.yicun.internal.parser.constituency.ShiftReduceTrainer;
import org.yicun.internal.parser.constituency.WeightScheme;
import org.yicun.internal.text.TaggingStep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the constituency parser. */
@Command(name = "shift-reduce", description = "The constituency parser, from bracketed trees.")
final class TrainShiftReduceCommand implements Runnable {

  @Mixin private ParserTrainFlags flags;
  @Mixin private NetworkFlags network;

  @Option(
      names = "--members",
      paramLabel = "N",
      description =
          "The size of the ensemble, up to "
              + ShiftReduceOptions.MOST_MEMBERS
              + " (default: ${DEFAULT-VALUE}).")
  private int members = ShiftReduceOptions.DEFAULT.members();

  @Option(
      names = "--scheme",
      paramLabel = "N",
      description =
          "Boost nothing (0), all samples of a sentence (1) or its first wrong decision (2)"
              + " (default: ${DEFAULT-VALUE}).")
  private int scheme = ShiftReduceOptions.DEFAULT.scheme().ordinal();

  @Option(
      names = "--weight-scale",
      paramLabel = "X",
      description =
          "How much a boosted sample weighs: from 0, about as much as any other, to 1, as much as"
              + " a whole sentence, as in the paper (default: ${DEFAULT-VALUE}).")
  private double scale = ShiftReduceOptions.DEFAULT.scale();

  @Option(names = "--no-spans", description = "Leave out the span scorer, as in the paper.")
  private boolean noSpans;

  @Option(
      names = "--tagger-model",
      paramLabel = "FILE",
      description = "A tagger whose errors on the treebank the parser learns to cope with.")
  private @Nullable Path taggerModel;

  @Option(
      names = "--ngram-order",
      paramLabel = "N",
      description =
          "The order of the n-gram model of actions, up to "
              + ShiftReduceOptions.MOST_ORDER
              + " (default: ${DEFAULT-VALUE}).")
  private int ngramOrder = ShiftReduceOptions.DEFAULT.ngramOrder();

  @Option(
      names = "--forward-only",
      description = "Let every member read from left to right, as in the paper.")
  private boolean forwardOnly;

  @Option(
      names = "--head-rules",
      paramLabel = "FILE",
      description = "The head rules (default: Collins's, for the Penn Treebank).")
  private @Nullable Path headRules;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description =
          "Keep finished members here, and resume from here (default: MODEL.checkpoint, which is"
              + " deleted at the end).")
  private @Nullable Path checkpoint;

  @Override
  public void run() {
    TrainingOptions common = network.over(flags.options());
    ShiftReduceOptions options = options(common);
    Inputs.checkNotOverwritten(
        Stream.of(headRules, taggerModel).filter(Objects::nonNull).toList(), flags.modelFile());
    UnaryOperator<List<List<Word>>> tagger = taggerModel == null ? null : tagger(taggerModel);
    Path file = Objects.requireNonNullElse(checkpoint, besideModel());
    flags.run(
        progress ->
            new ShiftReduceTrainer(common, options, tagger, progress)
                .train(flags.trainSentences(), flags.devSentences(), file));
    try {
      if (checkpoint == null) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
  }

  private static UnaryOperator<List<List<Word>>> tagger(Path file) {
    Model model = ModelLoader.require(ModelLoader.load(file), file, ModelKind.TAGGER);
    return TaggingStep.of(model)::tagWords;
  }

  private Path besideModel() {
    return Path.of(flags.modelFile() + ".checkpoint");
  }

  private ShiftReduceOptions options(TrainingOptions common) {
    Usage.require(
        !common.lemmas() && !common.morphology(),
        "bracketed trees have neither lemmas nor morphology");
    Usage.require(common.silver().isEmpty(), "shift-reduce cannot learn from --silver");
    Usage.require(scale >= 0 && scale <= 1, "--weight-scale must be from 0 to 1");
    return new ShiftReduceOptions(
        Usage.inRange("--members", members, 1, ShiftReduceOptions.MOST_MEMBERS),
        WeightScheme.values()[Usage.inRange("--scheme", scheme, 0, 2)],
        scale,
        !forwardOnly,
        !noSpans,
        Usage.inRange("--ngram-order", ngramOrder, 1, ShiftReduceOptions.MOST_ORDER),
        headRules == null ? HeadRules.collins() : HeadRules.read(headRules));
  }
}
