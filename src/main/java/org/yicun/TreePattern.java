package org.yicun;

import java.util.List;
import java.util.Objects;
import org.yicun.data.ParsedSentence;
import org.yicun.internal.search.SearchRequest;
import org.yicun.internal.sentence.Sentence;

/**
 * A request in the syntax of Grew, as {@code yicun search} takes it. It is immutable, and any
 * number of threads may use it.
 *
 * <pre>{@code
 * TreePattern objects = TreePattern.compile("pattern { V [upos=VERB]; V -[obj]-> O }");
 * for (TreeMatch match : objects.find(parser.parse(text))) {
 *   System.out.println(match.node("V") + " " + match.node("O").span());
 * }
 * }</pre>
 */
public final class TreePattern {
  private final String text;
  private final SearchRequest request;

  private TreePattern(String text) {
    this.text = text;
    this.request = SearchRequest.parse(text);
  }

  /**
   * Reads a request.
   *
   * @throws org.yicun.data.YicunException if it is malformed, or uses a part of Grew that Yicun
   *     lacks; the message shows the place
   */
  public static TreePattern compile(String request) {
    return new TreePattern(Objects.requireNonNull(request, "request"));
  }

  /**
   * Returns the matches in a sentence, in the order of their first words.
   *
   * @throws org.yicun.data.YicunException if the request runs away, or speaks of enhanced arcs and
   *     the sentence has none
   */
  public List<TreeMatch> find(ParsedSentence sentence) {
    Sentence own = AnalysedSentence.unwrap(Objects.requireNonNull(sentence, "sentence"));
    if (request.seesEnhanced() && own.enhanced() == null) {
      throw own.error(
          "the request has enhanced edges, but the sentence has no enhanced dependencies; ask for"
              + " them with TextParser.withEnhanced or ParsedSentences.enhance");
    }
    return request.find(own).stream().map(match -> new TreeMatch(sentence, match)).toList();
  }

  /** Returns the matches in some sentences, in their order, and fails as for one sentence. */
  public List<TreeMatch> find(List<ParsedSentence> sentences) {
    return sentences.stream().flatMap(sentence -> find(sentence).stream()).toList();
  }

  /** Returns the request. */
  @Override
  public String toString() {
    return text;
  }
}
