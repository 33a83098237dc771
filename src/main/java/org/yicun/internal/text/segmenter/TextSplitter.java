package org.yicun.internal.text.segmenter;

import java.util.List;
import java.util.Optional;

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

  /** Tells whether it is to be given text in its normal spelling, as a {@link Cutter} does. */
  default boolean readsNormalSpelling() {
    return false;
  }

  /** Returns what puts hyphenated words together, if it knows the words that it takes to. */
  default Optional<Hyphenation> hyphenation() {
    return Optional.empty();
  }

  /** Returns the zone's pieces, which hold all of its characters but the white space. */
  default List<Span> tokens(String text, Span zone) {
    return tokens(text, zone, List.of());
  }

  /** Does the same, and makes a piece of each of some spans, which are in order. */
  List<Span> tokens(String text, Span zone, List<Span> whole);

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
}
