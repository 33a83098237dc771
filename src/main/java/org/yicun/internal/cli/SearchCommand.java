package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.Source;
import org.yicun.internal.search.Coverage;
import org.yicun.internal.search.Match;
import org.yicun.internal.search.MatchKey;
import org.yicun.internal.search.SearchRequest;
import org.yicun.internal.sentence.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Finds the matches of a request in a corpus. */
@Command(
    name = "search",
    description = {
      "Find or count constructions in dependency trees, with a request in Grew's syntax.",
      "Input without trees is parsed on the way."
    })
final class SearchCommand implements Runnable {
  private static final int BUFFERED_CHARACTERS = 1 << 14;

  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "REQUEST",
      description = "Such as 'pattern { V [upos=VERB]; V -[obj]-> O } without { O -[det]-> D }'.")
  private String text = "";

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      description = "Files or folders (default: standard input).")
  private List<Path> inputs = List.of(Path.of("-"));

  @Option(
      names = "--count",
      paramLabel = "KEY[,KEY]",
      description =
          "Print how often each value occurs, as of V.lemma. Two keys also get their log-Dice.")
  private @Nullable String count;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "${COMPLETION-CANDIDATES} (default: the one that the output file's extension names, else"
              + " concordance).")
  private SearchReport.@Nullable Kind namedKind;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here (default: standard output). A .html file shows the trees.")
  private @Nullable Path outputFile;

  @Option(
      names = "--color",
      negatable = true,
      description = "Colour the concordance (default: on a terminal, unless NO_COLOR is set).")
  private @Nullable Boolean colour;

  @Mixin private SelectionFlags selectionFlags;
  @Mixin private InputFlags inputFlags;
  @Mixin private ColumnFlags columnFlags;
  @Mixin private AnalysisFlags analysisFlags;
  @Mixin private ThreadsFlag threadsFlag;

  private final StringBuilder unwritten = new StringBuilder();
  private String file = "";
  private long numberInFile;
  private long matches;
  private long matchingSentences;

  @Override
  public void run() {
    Console console = Main.console(command);
    SearchRequest request = typed(() -> SearchRequest.parse(text));
    String keyText = count;
    List<MatchKey> keys = keyText == null ? List.of() : typed(() -> request.keys(keyText));
    Usage.require(keys.size() <= 2, "--count takes one key or two");
    SearchReport.Kind kind = kind();
    List<Path> files = ParsedCorpus.files(inputs, selectionFlags.selection());
    Coverage coverage = new Coverage(request, keys);
    try (CommandOutput output =
            Inputs.outputBeside(outputFile, files, analysisFlags.files(), console);
        Workers workers = new Workers(threadsFlag.threads())) {
      SearchReport report = report(kind, keys, console, output);
      ParsedCorpus corpus =
          new ParsedCorpus(
              analysisFlags,
              inputFlags,
              request.seesEnhanced(),
              workers,
              console,
              sentence -> {
                coverage.add(sentence);
                search(request, sentence, report);
                flush(output, 1);
              });
      Iterator<String> ids = Inputs.documentIds(files).iterator();
      for (Path input : files) {
        try (Source source = inputFlags.source(input, columnFlags.columns(), console)) {
          corpus.add(source.withId(ids.next()));
        }
      }
      corpus.finish();
      String summary = summary(coverage.sentences());
      report.finish(summary);
      flush(output, 1);
      output.commit();
      coverage.warnings().forEach(console::warn);
      if (console.interactive() || matches == 0) {
        console.err().println("yicun: " + summary);
      }
    }
  }

  /** A fault in what the user typed is bad usage. */
  private static <T> T typed(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (YicunException e) {
      throw new Usage(e.getMessage());
    }
  }

  private SearchReport.Kind kind() {
    String extension = InputFormat.extension(String.valueOf(outputFile));
    SearchReport.Kind byName =
        switch (extension) {
          case "conllu", "conll" -> SearchReport.Kind.CONLLU;
          case "jsonl", "ndjson", "json" -> SearchReport.Kind.JSONL;
          case "html", "htm" -> SearchReport.Kind.HTML;
          default -> SearchReport.Kind.CONCORDANCE;
        };
    Usage.require(
        count == null || (namedKind == null && byName == SearchReport.Kind.CONCORDANCE),
        "--count writes a table with tabs, so it takes no other format");
    boolean isPlain = extension.matches(count == null ? "|txt|out|log" : "|txt|out|log|tsv|tab");
    Usage.require(
        namedKind != null || isPlain || byName != SearchReport.Kind.CONCORDANCE,
        "%s: end the name in %s"
            .formatted(outputFile, count == null ? ".txt, .conllu, .jsonl or .html" : ".tsv"));
    return Objects.requireNonNullElse(namedKind, byName);
  }

  private SearchReport report(
      SearchReport.Kind kind, List<MatchKey> keys, Console console, CommandOutput output) {
    boolean onTerminal = console.interactive() && outputFile == null;
    boolean isColoured =
        Objects.requireNonNullElse(
            colour, onTerminal && System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
    Consumer<String> out =
        piece -> {
          unwritten.append(piece);
          flush(output, BUFFERED_CHARACTERS);
        };
    return switch (kind) {
      case CONCORDANCE ->
          keys.isEmpty()
              ? SearchReport.concordance(isColoured, out)
              : SearchReport.table(keys, onTerminal, out);
      case CONLLU -> SearchReport.conllu(out);
      case JSONL -> SearchReport.jsonLines(out);
      case TREE -> SearchReport.trees(out);
      case HTML -> SearchReport.page(text, console::warn, out);
    };
  }

  /** Writes what has gathered, if that is at least so many characters. */
  private void flush(CommandOutput output, int least) {
    if (unwritten.length() >= least) {
      output.write(unwritten.toString());
      unwritten.setLength(0);
    }
  }

  private void search(SearchRequest request, Sentence sentence, SearchReport report) {
    numberInFile = sentence.file().equals(file) ? numberInFile + 1 : 1;
    file = sentence.file();
    List<Match> found = request.find(sentence);
    if (!found.isEmpty()) {
      matches += found.size();
      matchingSentences++;
      String id = sentence.header().id();
      report.add(sentence, id == null ? Long.toString(numberInFile) : id, found);
    }
  }

  private String summary(long sentences) {
    return String.format(
        Locale.ROOT,
        "%,d %s in %,d of %,d sentences",
        matches,
        matches == 1 ? "match" : "matches",
        matchingSentences,
        sentences);
  }
}
