package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Cuts the zones of a text, each without a look at the rest. It finds a zone's pieces, then its
 * sentences, and last the tokens and words of each sentence. In most languages a piece is both a
 * token and a word. Any number of threads may use it.
 */
public interface TextSplitter {
  /** A sentence of more pieces is cut. */
  int LONGEST_SENTENCE = 1000;

  /** Returns the language that it was made for, which may be empty. */
  default String language() {
    return "";
  }

  /** Returns a splitter that makes multiword tokens, unless it knows none. */
  default Optional<TextSplitter> makingMultiwordTokens() {
    return Optional.empty();
  }

  /** Returns the zone's pieces, which hold all of its characters but the white space. */
  List<Span> tokens(String text, Span zone);

  /** Returns the sentences of each zone, as spans of its text. Many at once are faster. */
  List<List<Span>> sentences(List<ZoneTokens> zones);

  /** Returns the sentences of one zone's pieces. */
  default List<Span> sentences(String text, List<Span> tokens) {
    return tokens.isEmpty() ? List.of() : sentences(List.of(new ZoneTokens(text, tokens))).get(0);
  }

  /** Returns the tokens and words that a sentence's pieces make. */
  default List<CutToken> words(String text, List<Span> pieces) {
    return CutToken.plain(text, pieces);
  }

  /**
   * Returns the tokens of each sentence of each zone, which a function such as {@link #words}
   * makes.
   */
  default List<List<List<CutToken>>> sentenceTokens(
      List<ZoneTokens> zones, BiFunction<String, List<Span>, List<CutToken>> words) {
    List<List<Span>> sentences = sentences(zones);
    List<List<List<CutToken>>> all = new ArrayList<>();
    for (ZoneTokens zone : zones) {
      List<List<CutToken>> own = new ArrayList<>();
      int next = 0;
      for (Span sentence : sentences.get(all.size())) {
        int first = next;
        while (next < zone.size() && zone.end(next) <= sentence.end()) {
          next++;
        }
        own.add(words.apply(zone.text(), zone.spans().subList(first, next)));
      }
      all.add(own);
    }
    return all;
  }
}
