package org.yicun.internal.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.constituency.ShiftReduceModel;
import org.yicun.internal.coordination.CoordinationModel;
import org.yicun.internal.corpus.Format;
import org.yicun.internal.corpus.InputFormat;
import org.yicun.internal.corpus.Sentence;
import org.yicun.internal.corpus.SentenceReader;
import org.yicun.internal.corpus.Source;
import org.yicun.internal.model.DependencyModel;
import org.yicun.internal.model.Model;
import org.yicun.internal.model.ModelKind;
import org.yicun.internal.pipeline.OrderedJobs;
import org.yicun.internal.pipeline.OutputFormat;
import org.yicun.internal.pipeline.Workers;
import org.yicun.internal.tag.TagMap;
import org.yicun.internal.tag.Tagsets;
import org.yicun.internal.tree.ExistingArcs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Streams sentences through a parser. */
@Command(name = "parse", description = "Parse plain text or tagged sentences.")
final class ParseCommand implements Runnable {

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
  private OutputFormat format = OutputFormat.CONLLU;

  @Mixin private InputFlags inputFlags;

  @Option(
      names = "--existing-dependencies",
      paramLabel = "MODE",
      description =
          "Arcs in the input: keep them and complete the tree, replace them, or auto (the default),"
              + " which replaces where every word has a head and keeps otherwise.")
  private ExistingArcs existing = ExistingArcs.AUTO;

  @Mixin private TagMapFlag tagMapFlag;
  @Mixin private ThreadsFlag threadsFlag;
  @Mixin private CoordinationFlags coordinationFlags;
  @Mixin private SearchFlags searchFlags;
  @Mixin private ConstituencyFlags constituencyFlags;

  @Parameters(paramLabel = "INPUT", description = "Files to parse (default: standard input).")
  private List<Path> inputs = List.of(Path.of("-"));

  private TagMap tags = TagMap.NONE;

  /** The analyses so far, by whether the input was Chinese text. */
  private final Map<Boolean, Analysis> analyses = new HashMap<>();

  @Override
  public void run() {
    int threads = threadsFlag.threads();
    Console console = Main.console(command);
    if (format == OutputFormat.XMI && inputs.size() > 1) {
      throw new ParameterException(
          command.commandLine(), "an XMI file holds one document; for several, use 'yicun run'");
    }
    Model model = model();
    String language = modelFlags.language(model);
    try (Output output = new Output(outputFile, console);
        Workers workers = new Workers(threads);
        Readers readers = new Readers(workers, language)) {
      OrderedJobs<byte[]> jobs = workers.ordered(output::write);
      for (Path input : inputs) {
        try (Source source = inputFlags.source(input, console)) {
          // Parsing a file in place is safe only while its format stays.
          if (!source.format().name().equals(format.name())) {
            Inputs.checkNotOverwritten(input, outputFile);
          }
          Analysis analysis = analysis(model, source.format()).sparingOverlong(console);
          if (format == OutputFormat.XMI) {
            new XmiParse(workers, analysis, output).run(source, readers, language);
          } else {
            parse(readers.open(source), analysis, jobs);
          }
        }
      }
      jobs.finish();
      output.commit();
    }
  }

  private Model model() {
    ModelKind fallback = constituencyFlags.defaultParser(format, ModelKind.HIGH_ORDER);
    Model model = searchFlags.applyTo(modelFlags.load(parser, fallback));
    constituencyFlags.check(model, format, existing);
    tags = TagMap.load(tagMapFlag.location());
    tags.check(model.tagsets());
    return model;
  }

  /** Chinese text gets the recognizer of coordination, as it does in its pipeline. */
  private Analysis analysis(Model model, InputFormat input) {
    boolean chineseText =
        input == InputFormat.TEXT
            && modelFlags.isBundled()
            && model instanceof DependencyModel
            && model.manifest().language().equals("zh");
    return analyses.computeIfAbsent(
        chineseText, usual -> analysis(model, coordinationFlags.recognizerFor(model, usual)));
  }

  private Analysis analysis(Model model, @Nullable CoordinationModel recognizer) {
    if (model instanceof ShiftReduceModel shiftReduce) {
      return constituencyFlags.analysis(shiftReduce, tags);
    }
    if (model instanceof CoordinationModel alone) {
      return Analysis.of(coordinationFlags.withThreshold(alone), tags);
    }
    return Analysis.of((DependencyModel) model, recognizer, existing, tags);
  }

  private void parse(SentenceReader reader, Analysis analysis, OrderedJobs<byte[]> jobs) {
    List<Sentence> batch = nextBatch(reader);
    UnaryOperator<Sentence> parse = batch.isEmpty() ? s -> s : analysis.prepare(batch);
    for (; !batch.isEmpty(); batch = nextBatch(reader)) {
      List<Sentence> job = batch;
      jobs.submit(() -> render(job, parse));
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

  private byte[] render(List<Sentence> batch, UnaryOperator<Sentence> parse) {
    StringBuilder text = new StringBuilder(1 << 16);
    Format writer = format.ofSentences();
    for (Sentence sentence : batch) {
      writer.write(parse.apply(sentence), text);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
