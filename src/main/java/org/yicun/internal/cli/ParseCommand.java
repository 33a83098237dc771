package org.yicun.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Analyses;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.OrderedJobs;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.format.EnhancedArcs;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.Paragraphs;
import org.yicun.internal.format.SentenceWriter;
import org.yicun.internal.format.Source;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.Failures;
import org.yicun.internal.pipeline.Document;
import org.yicun.internal.pipeline.Types;
import org.yicun.internal.sentence.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Streams sentences through a parser. */
@Command(name = "parse", description = "Parse plain text or tagged sentences.")
final class ParseCommand implements Runnable {

  private static final String TEXT_ID = "text";
  private static final List<Path> STANDARD_INPUT = List.of(Path.of("-"));

  @Spec private CommandSpec command;
  @Mixin private AnalysisFlags analysisFlags;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here (default: standard output).")
  private @Nullable Path outputFile;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "The output format: ${COMPLETION-CANDIDATES} (default: the one that the output file's"
              + " extension names, else conllu).")
  private @Nullable Format namedFormat;

  @Option(names = "--text", paramLabel = "TEXT", description = "Parse this text, instead of files.")
  private @Nullable String text;

  @Option(
      names = "--offsets",
      description = "Write each token's character offsets into MISC, as TokenRange=0:5.")
  private boolean offsets;

  @Option(
      names = "--k-best",
      paramLabel = "N",
      description =
          "Write each sentence up to N times, with its best trees in order (high-order only).")
  private @Nullable Integer bestTrees;

  @Mixin private InputFlags inputFlags;
  @Mixin private ColumnFlags columnFlags;

  @Mixin private ThreadsFlag threadsFlag;

  @Parameters(paramLabel = "INPUT", description = "Files to parse (default: standard input).")
  private List<Path> inputs = STANDARD_INPUT;

  /**
   * What has failed at a pause in the input. A reader's library may pass it on as another error.
   */
  private @Nullable RuntimeException failureAtPause;

  @Override
  public void run() {
    int threads = threadsFlag.threads();
    Console console = Main.console(command);
    Format format = namedFormat == null ? OutputFormats.of(outputFile, console) : namedFormat;
    Usage.require(
        format != Format.XMI || inputs.size() == 1,
        "an XMI file holds one document; for several, use 'yicun run'");
    Usage.require(
        text == null || inputs.equals(STANDARD_INPUT),
        "--text takes the place of files; put a text of several words in quotes");
    Usage.require(!offsets || format.isExtensible(), "--offsets needs --format conllu");
    Suggestions.checkAreNoText(inputs);
    Analyses analyses = analysisFlags.load(inputFlags, format, bestTrees);
    Inputs.checkNotOverwritten(analysisFlags.files(), outputFile);
    try (CommandOutput output = new CommandOutput(outputFile, console);
        Workers workers = new Workers(threads)) {
      EnhancedArcs enhancedArcs = new EnhancedArcs(console::warn);
      if (format == Format.XMI) {
        writeXmi(analyses, workers, enhancedArcs, output);
      } else {
        stream(analyses, workers, format, enhancedArcs, output);
      }
      output.commit();
    }
  }

  private void writeXmi(
      Analyses analyses, Workers workers, EnhancedArcs enhancedArcs, CommandOutput output) {
    try (Source source = open(inputs.get(0), Format.XMI, null)) {
      Console console = Main.console(command);
      String language =
          analyses.named().map(Analysis::language).filter(code -> !code.isEmpty()).orElse(null);
      String id = text == null ? source.name() : TEXT_ID;
      Document document = Document.read(source, Types.newCas(List.of()), id, language);
      document.analyse(analyses, workers, console::warn);
      if (document.keepsEnhancedArcs(Format.XMI)) {
        enhancedArcs.warn(source.name());
      }
      document.write(Format.XMI, output.asStream());
    } catch (IOException e) {
      throw Failures.writing("XMI", e);
    }
  }

  private void stream(
      Analyses analyses,
      Workers workers,
      Format format,
      EnhancedArcs enhancedArcs,
      CommandOutput output) {
    Console console = Main.console(command);
    SentenceWriter writer = new SentenceWriter(format, offsets, bestTrees != null);
    output.write(writer.header());
    // Sentences are numbered in their order, so they become text only after the driver.
    OrderedJobs<byte[]> rendering = workers.ordered(output::write);
    Consumer<List<Sentence>> sink =
        batch -> {
          enhancedArcs.check(batch, format);
          Supplier<String> job = writer.add(batch);
          rendering.submit(() -> job.get().getBytes(StandardCharsets.UTF_8));
        };
    Driver driver = new Driver(analyses.steps(), workers, console::warn, sink);
    Runnable finish =
        () -> {
          driver.finish();
          rendering.finish();
        };
    // Nobody waits for a file that appears only at the end.
    boolean answers = outputFile == null || outputFile.toString().equals("-");
    Iterator<String> ids = Inputs.documentIds(inputs).iterator();
    for (Path input : inputs) {
      String id = text == null ? ids.next() : TEXT_ID;
      try (Source source = open(input, format, answers ? finish : null).withId(id)) {
        driver.add(
            text != null && (source.format() == InputFormat.TEXT || inputFlags.ownCuts() != null)
                ? Paragraphs.of(source.name(), id, text, source.format() != InputFormat.TEXT)
                : Readers.open(source, analyses, console));
      } catch (RuntimeException e) {
        throw Objects.requireNonNullElse(failureAtPause, e);
      }
    }
    finish.run();
  }

  private Source open(Path input, Format format, @Nullable Runnable atPause) {
    Console console = Main.console(command);
    TextColumns columns = columnFlags.columns();
    if (text != null) {
      return inputFlags.source(text, columns, console);
    }
    Source source =
        atPause == null
            ? inputFlags.source(input, columns, console)
            : inputFlags.liveSource(input, columns, console, () -> runAtPause(atPause));
    // Parsing a file in place is safe only if it is the one input and its format stays.
    InputFormat given = source.format();
    if (inputs.size() > 1 || given.isText() || !given.name().equals(format.name())) {
      try {
        Inputs.checkNotOverwritten(List.of(input), outputFile);
      } catch (YicunException e) {
        throw Failures.afterClosing(source::close, e);
      }
    }
    return source;
  }

  private void runAtPause(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      failureAtPause = e;
      throw e;
    }
  }
}
