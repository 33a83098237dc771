package org.yicun.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.OrderedJobs;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.format.Comments;
import org.yicun.internal.format.EnhancedArcs;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.Source;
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
          "The output format: ${COMPLETION-CANDIDATES} (default: xmi or ptb if the output file is"
              + " named so, else conllu).")
  private @Nullable Format namedFormat;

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
  private List<Path> inputs = List.of(Path.of("-"));

  @Override
  public void run() {
    int threads = threadsFlag.threads();
    Console console = Main.console(command);
    Format format = namedFormat == null ? formatOf(outputFile) : namedFormat;
    if (format == Format.XMI && inputs.size() > 1) {
      throw new Usage("an XMI file holds one document; for several, use 'yicun run'");
    }
    Analysis analysis = analysisFlags.load(inputFlags, format, bestTrees);
    Inputs.checkNotOverwritten(analysisFlags.files(), outputFile);
    try (CommandOutput output = new CommandOutput(outputFile, console);
        Workers workers = new Workers(threads)) {
      EnhancedArcs enhancedArcs = new EnhancedArcs(console::warn);
      // Sentences are numbered in their order, so they become text only after the driver.
      OrderedJobs<byte[]> writer = workers.ordered(output::write);
      Consumer<List<Sentence>> sink =
          batch -> {
            enhancedArcs.check(batch, format);
            writer.submit(() -> render(batch, format));
          };
      Driver driver = new Driver(analysis.steps(), workers, console::warn, sink);
      Iterator<String> ids = Inputs.documentIds(inputs).iterator();
      for (Path input : inputs) {
        try (Source source =
            inputFlags.source(input, columnFlags.columns(), console).withId(ids.next())) {
          // Parsing a file in place is safe only if it is the one input and its format stays.
          if (inputs.size() > 1 || !source.format().name().equals(format.name())) {
            Inputs.checkNotOverwritten(List.of(input), outputFile);
          }
          if (format == Format.XMI) {
            String language = analysis.language().isEmpty() ? null : analysis.language();
            Document document =
                Document.read(source, Types.newCas(List.of()), source.name(), language);
            document.analyse(analysis, workers, console::warn);
            if (document.keepsEnhancedArcs(format)) {
              enhancedArcs.warn(source.name());
            }
            document.write(format, output.asStream());
          } else {
            driver.add(Readers.open(source, analysis, console));
          }
        }
      }
      driver.finish();
      writer.finish();
      output.commit();
    } catch (IOException e) {
      throw Failures.writing("XMI", e);
    }
  }

  private byte[] render(List<Sentence> batch, Format format) {
    StringBuilder text = new StringBuilder(1 << 18);
    for (Sentence sentence : batch) {
      for (Sentence tree : bestTrees == null ? List.of(sentence) : Comments.ranked(sentence)) {
        format.write(tree, text);
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** People give CoNLL-U all of the CoNLL extensions, so those choose nothing. */
  private static Format formatOf(@Nullable Path file) {
    return switch (InputFormat.extension(String.valueOf(file))) {
      case "xmi" -> Format.XMI;
      case "ptb", "mrg" -> Format.PTB;
      default -> Format.CONLLU;
    };
  }
}
