package org.yicun;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.yicun.data.ParsedSentence;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Analyses;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.DictionaryFile;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.step.UserDictionary;

/**
 * Parses plain text: it cuts sentences and words, tags them and finds their dependency trees, just
 * as {@code yicun parse} does. It is immutable, and any number of threads may share it.
 *
 * <pre>{@code
 * for (ParsedSentence sentence : TextParser.bundled("en").parse("She bought apples.")) {
 *   System.out.print(ConllU.format(sentence));
 * }
 * }</pre>
 *
 * <p>Warnings, such as for a text in another language, go to the platform logger {@code org.yicun}.
 */
public final class TextParser {

  private final Analyses analyses;
  private final Warnings warnings = new Warnings();

  private TextParser(Analyses analyses) {
    this.analyses = analyses;
    if (!analyses.kind().isDependencyParser()) {
      throw new YicunException(
          "wrong kind of model: found " + analyses.kind() + ", expected a dependency parser");
    }
  }

  /**
   * Loads a language's models from the class path, with the high-order parser. Japanese also needs
   * {@code com.atilika.kuromoji:kuromoji-unidic}.
   *
   * @param language a code or a name, such as {@code en}, {@code zh-CN} or {@code English}. With
   *     {@code auto}, the {@linkplain ParsedSentence#language language} of each text is detected,
   *     and its models are loaded on first use
   * @throws YicunException if the class path has no such models
   */
  public static TextParser bundled(String language) {
    return bundled(Algorithm.HIGH_ORDER, language);
  }

  /** Does the same with either parser. */
  public static TextParser bundled(Algorithm algorithm, String language) {
    Objects.requireNonNull(algorithm, "algorithm");
    Objects.requireNonNull(language, "language");
    return new TextParser(Analyses.of(new Models(language), algorithm.kind(), StepOptions.DEFAULT));
  }

  /**
   * Loads a file from {@code yicun train pipeline}. The file of a dependency parser alone will do
   * if it records a bundled language, whose models then cut and tag.
   *
   * @throws YicunException if the file cannot be read, is damaged, is from a later release or holds
   *     no dependency parser
   */
  public static TextParser load(Path file) {
    Model model = ModelLoader.load(Objects.requireNonNull(file, "file"));
    Models models = new Models("");
    ParserModel parser = models.useParser(model, file.toString(), null);
    return new TextParser(new Analyses(new Analysis(models, parser, StepOptions.DEFAULT)));
  }

  /**
   * Returns a parser that searches more or less widely.
   *
   * @throws YicunException unless the parser is {@link Algorithm#HIGH_ORDER}
   */
  public TextParser withSearch(SearchSettings search) {
    return new TextParser(analyses.with(search.applyTo(analyses.kind(), analyses.options())));
  }

  /**
   * Returns a parser that does or does not recognize coordination before it parses.
   *
   * @throws YicunException if that is wanted, and the language has no recognizer
   */
  public TextParser withCoordination(boolean recognize) {
    return new TextParser(analyses.with(analyses.options().toBuilder().coordination(recognize)));
  }

  /**
   * Returns a parser that does or does not derive each tree's {@linkplain
   * org.yicun.data.WordNode#enhancedArcs enhanced dependencies}. They replace those of a sentence
   * that was read from a file.
   */
  public TextParser withEnhanced(boolean enhance) {
    return new TextParser(analyses.with(analyses.options().toBuilder().enhanced(enhance)));
  }

  /**
   * Returns a parser that never cuts apart the words of a file, and gives them its tags and lemmas.
   * The file has one word to a line, with an optional UPOS tag and lemma after tabs.
   *
   * @throws YicunException if the file cannot be read or has a bad line
   */
  public TextParser withDictionary(Path file) {
    UserDictionary dictionary = DictionaryFile.load(Objects.requireNonNull(file, "file"));
    return new TextParser(analyses.with(analyses.options().toBuilder().dictionary(dictionary)));
  }

  /**
   * Returns a parser whose sentences have up to so many {@linkplain ParsedSentence#scoredTrees
   * trees with confidences}. With 1, they have the confidences of the best tree alone.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 100
   * @throws YicunException if it is over 1, and the parser is not {@link Algorithm#HIGH_ORDER}
   */
  public TextParser withScoredTrees(int count) {
    return new TextParser(
        analyses.with(Limits.scoredTrees(count, analyses.kind(), analyses.options())));
  }

  /**
   * Parses a text in the calling thread. A blank line always ends a sentence, and a blank text has
   * no sentences.
   *
   * @throws YicunException if the model has no steps that cut and tag its language, or the language
   *     that is detected is not installed
   */
  public List<ParsedSentence> parse(String text) {
    return run(List.of(Sentence.passage("", Excerpt.of(Objects.requireNonNull(text, "text")))));
  }

  /**
   * Parses sentences from {@link ConllU#read}, having tagged those that have no tags. The arcs of a
   * sentence are replaced if every word has a head, and are otherwise kept in its tree.
   *
   * @throws YicunException if the model does not know most of the tags, or no tree can hold the
   *     arcs of a sentence
   */
  public List<ParsedSentence> parseSentences(List<ParsedSentence> sentences) {
    return run(sentences.stream().map(AnalysedSentence::unwrap).toList());
  }

  private List<ParsedSentence> run(List<Sentence> input) {
    return Sentences.wrap(Driver.run(analyses.steps(), input, warnings));
  }
}
