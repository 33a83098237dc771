package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Analyses;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.eval.GoldArcs;
import org.yicun.internal.eval.Passages;
import org.yicun.internal.eval.WordAlignment;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.Source;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.view.Card;
import org.yicun.internal.view.CardMaker;
import org.yicun.internal.view.Page;
import org.yicun.internal.view.Picture;
import org.yicun.internal.view.TikzDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Draws trees, as a page, as a LaTeX document or as one picture. */
@Command(
    name = "view",
    description = {
      "Draw trees as one self-contained HTML page, for LaTeX, or one tree as SVG.",
      "Plain text, or any input with a model, is parsed first, just as parse would."
    })
final class ViewCommand implements Runnable {
  private static final Pattern OTHER_IMAGE = Pattern.compile(".*\\.(png|jpe?g|gif|pdf|eps)");

  @Spec private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "The page; a picture if it ends in .svg, or tikz-dependency if in .tex (default: standard output).")
  private @Nullable Path outputFile;

  @Option(
      names = "--gold",
      paramLabel = "FILE",
      description = "Mark what differs from this treebank.")
  private @Nullable Path goldFile;

  @Option(names = "--errors-only", description = "With --gold, leave out the right sentences.")
  private boolean errorsOnly;

  @Option(
      names = {"--sentences", "--sentence"},
      paramLabel = "RANGE",
      converter = SentenceRange.Converter.class,
      description =
          "Draw only these, as in 7, 7-20 or 7-. A page holds "
              + Page.MOST_SENTENCES
              + " sentences or "
              + Page.MOST_WORDS
              + " words.")
  private SentenceRange range = SentenceRange.ALL;

  @Mixin private AnalysisFlags analysisFlags;
  @Mixin private SystemFlag systemFlag;
  @Mixin private InputFlags inputFlags;
  @Mixin private ColumnFlags columnFlags;

  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = "Trees, or text or tagged words for a model (default: standard input).")
  private Path input = Path.of("-");

  private long sentences;
  private long firstLeftOut;
  private @Nullable Picture picture;
  private final TikzDocument tikz = new TikzDocument();

  @Override
  public void run() {
    checkUsage();
    Console console = Main.console(command);
    Analyses given = analysisFlags.isGiven() ? load() : null;
    List<Path> inputs = goldFile == null ? List.of(input) : List.of(input, goldFile);
    try (Source source = inputFlags.source(input, columnFlags.columns(), console);
        CommandOutput output =
            Inputs.outputBeside(outputFile, inputs, analysisFlags.files(), console)) {
      Analyses analyses = given == null && source.format().isText() ? load() : given;
      Model model = analyses == null ? null : analyses.named().map(Analysis::parser).orElse(null);
      TransitionModel transitions =
          model == null ? null : (TransitionModel) model.part(ModelKind.ARC_EAGER).orElse(null);
      TransitionSystem system = systemFlag.resolve(transitions, analysisFlags.modelFlags().name());
      Supplier<@Nullable Sentence> reader =
          Readers.stream(source, analyses, this::mayBeDrawn, console);
      CardMaker maker =
          new CardMaker(system, analyses == null ? null : analyses.kind(), transitions);
      Page page = new Page(fileName(input));
      readAll(reader, maker, page, console);
      if (sentences < range.first()) {
        throw new YicunException(
            Inputs.name(input)
                + ": there is no sentence "
                + range.first()
                + "; the last is "
                + sentences);
      }
      String notice = notice();
      if (picture != null) {
        output.write(picture.standalone());
      } else if (!tikz.isEmpty()) {
        output.write(tikz.toString());
      } else if (isPicture() || isTex()) {
        throw new YicunException(Inputs.name(input) + ": no sentence has an error to draw");
      } else {
        page.write(facts(maker), notice, output::write);
      }
      output.commit();
      if (!notice.isEmpty()) {
        console.warn(notice);
      }
      if (analyses == null && !maker.sawTree()) {
        console.warn(Inputs.name(input) + " has no trees; to parse it, add --language or --model");
      }
    }
  }

  private Analyses load() {
    return analysisFlags.load(inputFlags, Format.CONLLU, null);
  }

  private void checkUsage() {
    Usage.require(!errorsOnly || goldFile != null, "--errors-only needs --gold FILE");
    Usage.require(
        !input.toString().equals("-") || !input.equals(goldFile),
        "only one input can be standard input");
    Usage.require(
        !OTHER_IMAGE.matcher(outputName()).matches(), "the output must be .html, .svg or .tex");
  }

  /** Returns a test that counts the sentences as they come, so that only the wanted are parsed. */
  private Predicate<Sentence> mayBeDrawn() {
    AtomicLong count = new AtomicLong();
    return sentence ->
        sentence.size() > 0 && range.contains(count.incrementAndGet()) && firstLeftOut == 0;
  }

  private void readAll(
      Supplier<@Nullable Sentence> reader, CardMaker maker, Page page, Console console) {
    if (goldFile == null) {
      for (Sentence sentence = reader.get(); sentence != null; sentence = reader.get()) {
        Sentence plain = sentence;
        take(plain, () -> maker.card(plain, null), page);
      }
      return;
    }
    try (SentenceReader gold = inputFlags.open(goldFile, console)) {
      Passages.forEach(
          gold::nextWithWords,
          reader,
          passage -> take(passage, maker, page),
          (expected, found) -> take(found, () -> maker.card(found, expected), page));
    }
  }

  private void take(WordAlignment passage, CardMaker maker, Page page) {
    List<Sentence> found = passage.systemSentences();
    if (passage.isCutAlike()) {
      take(found.get(0), () -> maker.card(found.get(0), passage.goldSentences().get(0)), page);
      return;
    }
    List<Arcs> expected = GoldArcs.of(passage);
    int[] goldWords = GoldArcs.wordCounts(passage);
    for (int i = 0; i < found.size(); i++) {
      int index = i;
      take(
          found.get(i),
          () -> maker.card(found.get(index), expected.get(index), goldWords[index]),
          page);
    }
  }

  private void take(Sentence sentence, Supplier<Card> maker, Page page) {
    if (!range.contains(++sentences) || firstLeftOut != 0) {
      return;
    }
    if (picture != null || page.isFull()) {
      firstLeftOut = sentences;
      return;
    }
    Card card = maker.get();
    if (errorsOnly && card.errors().isEmpty()) {
      return;
    }
    if (isTex()) {
      tikz.add(sentences, sentence, card);
    } else if (!isPicture()) {
      page.add(sentences, sentence, card);
    } else if (card.picture() == null) {
      throw sentence.error(String.join("; ", card.notes()));
    } else {
      picture = card.picture();
    }
  }

  private List<String> facts(CardMaker maker) {
    List<String> facts = new ArrayList<>();
    if (goldFile != null) {
      facts.add((errorsOnly ? "only errors against " : "against ") + fileName(goldFile));
    }
    facts.addAll(maker.facts());
    return facts;
  }

  /** Says which sentences did not fit and how to see them, or returns empty. */
  private String notice() {
    if (firstLeftOut == 0) {
      return "";
    }
    if (isPicture()) {
      return "a picture holds one sentence, and this is number "
          + (firstLeftOut - 1)
          + "; choose another with --sentence N";
    }
    return "A page holds %s, so this one ends at sentence %s of %s. For the rest, add --sentences %s-%s"
        .formatted(
            Page.limits(),
            firstLeftOut - 1,
            sentences,
            firstLeftOut,
            Math.min(sentences, range.last()));
  }

  private boolean isPicture() {
    return outputName().endsWith(".svg");
  }

  private boolean isTex() {
    return outputName().endsWith(".tex");
  }

  private String outputName() {
    return outputFile == null ? "" : outputFile.toString().toLowerCase(Locale.ROOT);
  }

  /** A page is passed on to others, so it names no folders. */
  private static String fileName(Path file) {
    return Inputs.name(Objects.requireNonNullElse(file.getFileName(), file));
  }
}
