package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.ParsingStep;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.Source;
import org.yicun.internal.pipeline.OutputFormat;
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
  private @Nullable OutputFormat namedFormat;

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
    OutputFormat format = namedFormat == null ? formatOf(outputFile) : namedFormat;
    if (format == OutputFormat.XMI && inputs.size() > 1) {
      throw new ParameterException(
          command.commandLine(), "an XMI file holds one document; for several, use 'yicun run'");
    }
    Analysis analysis = analysisFlags.load(format, bestTrees);
    String language = analysisFlags.modelFlags().language(analysis.parser());
    Inputs.checkNotOverwritten(analysisFlags.files(), outputFile);
    try (CommandOutput output = new CommandOutput(outputFile, console);
        Workers workers = new Workers(threads)) {
      Readers readers = new Readers(workers, analysis.textSteps(), console);
      StreamParse stream =
          new StreamParse(workers, output, analysis.textSteps(), console, bestTrees != null);
      Iterator<String> ids = Inputs.documentIds(inputs).iterator();
      for (Path input : inputs) {
        try (Source source =
            inputFlags.source(input, columnFlags.columns(), console).withId(ids.next())) {
          // Parsing a file in place is safe only if it is the one input and its format stays.
          if (inputs.size() > 1 || !source.format().name().equals(format.name())) {
            Inputs.checkNotOverwritten(List.of(input), outputFile);
          }
          ParsingStep parsing = analysisFlags.parsing(analysis);
          if (format == OutputFormat.XMI) {
            new XmiParse(workers, parsing, output, console)
                .run(source, analysis.textSteps(), language);
          } else {
            stream.add(readers.open(source), parsing, format.ofSentences());
          }
        }
      }
      stream.finish();
      output.commit();
    }
  }

  /** People give CoNLL-U all of the CoNLL extensions, so those choose nothing. */
  private static OutputFormat formatOf(@Nullable Path file) {
    return switch (InputFormat.extension(String.valueOf(file))) {
      case "xmi" -> OutputFormat.XMI;
      case "ptb", "mrg" -> OutputFormat.PTB;
      default -> OutputFormat.CONLLU;
    };
  }
}
