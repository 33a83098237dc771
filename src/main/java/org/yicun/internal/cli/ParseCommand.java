package org.yicun.internal.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.constituency.ShiftReduceModel;
import org.yicun.internal.coordination.CoordinationModel;
import org.yicun.internal.corpus.Format;
import org.yicun.internal.corpus.Sentence;
import org.yicun.internal.corpus.SentenceReader;
import org.yicun.internal.model.DependencyModel;
import org.yicun.internal.model.Model;
import org.yicun.internal.model.ModelKind;
import org.yicun.internal.tag.Tagsets;
import org.yicun.internal.tree.ExistingArcs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Streams sentences through a parser. */
@Command(name = "parse", description = "Parse tokenized and tagged sentences.")
final class ParseCommand implements Runnable {
  private static final int MOST_THREADS = 1024;

  @Spec private CommandSpec command;
  @Mixin private ModelFlags modelFlags;

  @Option(
      names = {"-p", "--parser"},
      paramLabel = "KIND",
      description =
          "high-order (the default), arc-eager or shift-reduce. A model file knows its kind.")
  private @Nullable ModelKind parser;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here (default: standard output).")
  private @Nullable Path outputFile;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The output format: ${COMPLETION-CANDIDATES} (default: conllu).")
  private Format format = Format.CONLLU;

  @Mixin private InputFlags inputFlags;

  @Option(
      names = "--existing-dependencies",
      paramLabel = "MODE",
      description =
          "Arcs in the input: keep them and complete the tree, replace them, or auto (the default),"
              + " which replaces where every word has a head and keeps otherwise.")
  private ExistingArcs existing = ExistingArcs.AUTO;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private CoordinationFlags coordinationFlags;
  @Mixin private SearchFlags searchFlags;
  @Mixin private ConstituencyFlags constituencyFlags;

  @Parameters(paramLabel = "INPUT", description = "Files to parse (default: standard input).")
  private List<Path> inputs = List.of(Path.of("-"));

  @Override
  public void run() {
    Converters.inRange(command, "--threads", threads, 1, MOST_THREADS);
    Console console = Main.console(command);
    Analysis analysis = analysis();
    try (Output output = new Output(outputFile, console);
        OrderedWorkers<byte[]> workers = new OrderedWorkers<>(threads, output::write)) {
      for (Path input : inputs) {
        try (SentenceReader reader = inputFlags.open(input, console)) {
          parse(reader, analysis, workers, console);
        }
      }
      workers.finish();
      output.commit();
    }
  }

  private Analysis analysis() {
    ModelKind fallback = constituencyFlags.defaultParser(format, ModelKind.HIGH_ORDER);
    Model model = searchFlags.applyTo(modelFlags.load(parser, fallback));
    constituencyFlags.check(model, format, existing);
    CoordinationModel recognizer = coordinationFlags.recognizerFor(model);
    if (model instanceof ShiftReduceModel shiftReduce) {
      return constituencyFlags.analysis(shiftReduce);
    }
    if (model instanceof CoordinationModel alone) {
      return Analysis.of(coordinationFlags.withThreshold(alone));
    }
    return Analysis.of((DependencyModel) model, recognizer, existing);
  }

  private void parse(
      SentenceReader reader, Analysis analysis, OrderedWorkers<byte[]> workers, Console console) {
    List<Sentence> batch = nextBatch(reader);
    UnaryOperator<Sentence> parse = batch.isEmpty() ? s -> s : analysis.prepare(batch);
    for (; !batch.isEmpty(); batch = nextBatch(reader)) {
      List<Sentence> job = batch;
      workers.submit(() -> render(job, parse, console));
    }
  }

  /** A batch is as large as the sample that tags are judged on, so the first one is that sample. */
  private static List<Sentence> nextBatch(SentenceReader reader) {
    List<Sentence> batch = new ArrayList<>();
    for (int words = 0; words < Tagsets.SAMPLE_SIZE; ) {
      Sentence sentence = reader.next();
      if (sentence == null) {
        break;
      }
      batch.add(sentence);
      words += Math.max(1, sentence.size());
    }
    return batch;
  }

  private byte[] render(List<Sentence> batch, UnaryOperator<Sentence> parse, Console console) {
    StringBuilder text = new StringBuilder(1 << 16);
    for (Sentence sentence : batch) {
      boolean tooLong = sentence.size() > Sentence.MAX_WORDS;
      if (tooLong) {
        console.warn(
            String.format(
                Locale.ROOT,
                "%s:%d: not parsed: the sentence is over the limit of %d words",
                sentence.file(),
                sentence.line(),
                Sentence.MAX_WORDS));
      }
      format.write(tooLong ? sentence : parse.apply(sentence), text);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
