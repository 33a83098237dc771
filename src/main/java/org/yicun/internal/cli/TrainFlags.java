package org.yicun.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.format.SentenceFiles;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.language.Language;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.encoder.EncoderFolder;
import org.yicun.internal.learn.network.TrainingCheckpoint;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.sentence.Sentence;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags and the steps that every trainer has. */
class TrainFlags {
  private static final long ROOM_FOR_A_MODEL = 100 << 20;
  private static final List<String> KINDS_WITH_A_NETWORK =
      List.of("segmenter", "tagger", "high-order", "pipeline");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--train",
      required = true,
      paramLabel = "FILE",
      description =
          "The treebank to learn from (required): a file, or a folder of them. Repeat the flag for"
              + " several.")
  private List<Path> train;

  @Option(
      names = "--dev",
      paramLabel = "FILE",
      description =
          "Held-out sentences, named in the same way, to report a score. A parser also chooses its"
              + " best model on them.")
  private List<Path> dev = List.of();

  @Option(
      names = "--silver",
      paramLabel = "FILE",
      description =
          "Machine-parsed sentences to learn from beside the treebank, named in the same way. Not"
              + " for shift-reduce.")
  private List<Path> silver = List.of();

  @Option(
      names = "--encoder",
      paramLabel = "DIR",
      description =
          "A folder with a BERT-style .onnx file and its tokenizer.json. The model is more accurate"
              + " and slower, and needs the encoder to run. For the kinds that have a network.")
  private @Nullable Path encoder;

  @Option(
      names = {"-m", "--model"},
      required = true,
      paramLabel = "FILE",
      description = "The model file to write (required).")
  private Path model;

  @Option(
      names = {"-l", "--language"},
      paramLabel = "CODE",
      description = "The language to record in the model.")
  private String language = "";

  @Option(
      names = "--passes",
      paramLabel = "N",
      description = "Passes over the treebank (default: the kind's own).")
  private @Nullable Integer passes;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  private long seed = TrainingOptions.DEFAULT.seed();

  @Mixin private ThreadsFlag threads;
  @Mixin private InputFlags inputFlags;

  TrainingOptions.Builder options() {
    int chosen =
        passes == null ? 0 : Usage.inRange("--passes", passes, 1, TrainingOptions.MOST_PASSES);
    return new TrainingOptions.Builder()
        .language(Language.tag(language))
        .passes(chosen)
        .seed(seed)
        .tagNoise(false)
        .threads(threads.threads())
        .silver(SilverFiles.of(silver, inputFlags.options(Main.console(command)::warn)))
        .vectors(openEncoder())
        .checkpoints(checkpoints());
  }

  private Path checkpoints() {
    return Path.of(model + ".checkpoints");
  }

  private @Nullable OutsideVectors openEncoder() {
    if (encoder == null) {
      return null;
    }
    if (!KINDS_WITH_A_NETWORK.contains(command.name())) {
      throw new Usage("--encoder is for " + String.join(", ", KINDS_WITH_A_NETWORK));
    }
    return EncoderFolder.openForTraining(encoder);
  }

  List<Sentence> trainSentences() {
    return read(train);
  }

  List<Sentence> devSentences() {
    return read(dev);
  }

  private List<Sentence> read(List<Path> inputs) {
    return SentenceFiles.read(
        inputs, input -> Readers.readAll(input, inputFlags.options(Main.console(command)::warn)));
  }

  Path modelFile() {
    return model;
  }

  Treebank trainTreebank() {
    return Treebank.of(trainSentences());
  }

  @Nullable Treebank devTreebank() {
    return dev.isEmpty() ? null : Treebank.of(devSentences());
  }

  /** Checks that the model can be written, then trains and writes it. */
  void run(Function<Progress, Model> trainer) {
    List<Path> treebanks =
        Stream.of(train, dev, silver)
            .flatMap(List::stream)
            .map(Inputs::files)
            .flatMap(List::stream)
            .toList();
    if (Inputs.isAmong(model, treebanks)) {
      throw new YicunException(model + ": the model would overwrite the treebank");
    }
    long free = AtomicFile.checkWritable(model);
    Console console = Main.console(command);
    if (Files.isRegularFile(model)) {
      console.warn(model + " exists, and will be replaced once the new model is whole");
    }
    if (free < ROOM_FOR_A_MODEL) {
      console.warn(model + ": only " + (free >> 20) + " MB are free there, which may be too few");
    }
    try (ConsoleProgress progress = new ConsoleProgress(console)) {
      byte[] bytes = trainer.apply(progress).toBytes();
      save(bytes);
      progress.note(String.format(Locale.ROOT, "wrote %s (%.1f MB)", model, bytes.length / 1e6));
    }
    TrainingCheckpoint.deleteAll(checkpoints());
  }

  /** The disk may have filled up during training, and the work should not be lost to that. */
  private void save(byte[] bytes) {
    try {
      AtomicFile.write(model, bytes);
    } catch (YicunException failure) {
      Path rescued = null;
      try {
        rescued = Files.createTempFile("model-", ".yicun");
        Files.write(rescued, bytes);
      } catch (IOException e) {
        if (rescued != null) {
          rescued.toFile().delete();
        }
        failure.addSuppressed(e);
        throw failure;
      }
      throw new YicunException(failure.getMessage() + "; the model is in " + rescued, failure);
    }
  }
}
