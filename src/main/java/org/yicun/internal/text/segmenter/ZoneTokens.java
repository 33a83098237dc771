package org.yicun.internal.text.segmenter;

import java.util.BitSet;
import java.util.List;
import org.yicun.internal.text.labeller.CharacterKind;

/**
 * The tokens of a zone, of which there is at least one, as the sentence rules read them.
 *
 * @param listed the tokens that are words of the user's dictionary
 */
public record ZoneTokens(String text, List<Span> spans, BitSet listed) {
  /** Takes tokens of which none is listed. */
  public ZoneTokens(String text, List<Span> spans) {
    this(text, spans, new BitSet());
  }

  int size() {
    return spans.size();
  }

  int begin(int token) {
    return spans.get(token).begin();
  }

  int end(int token) {
    return spans.get(token).end();
  }

  Span zone() {
    return new Span(begin(0), end(size() - 1));
  }

  String form(int token) {
    return spans.get(token).form(text);
  }

  int first(int token) {
    return text.codePointAt(begin(token));
  }

  int last(int token) {
    return text.codePointBefore(end(token));
  }

  /** Returns the kind of a token's first character. */
  CharacterKind kind(int token) {
    return CharacterKind.of(first(token));
  }

  /** Tells whether a token follows another with nothing between them. */
  boolean touches(int token) {
    return token > 0 && token < size() && end(token - 1) == begin(token);
  }

  boolean followsLineBreak(int token) {
    return token > 0 && Zones.lineEnds(text, end(token - 1), begin(token)) > 0;
  }

  /** Returns the first token from one on that is no opening bracket or quote, or the last token. */
  int skipOpeners(int token) {
    int next = token;
    while (next + 1 < size()
        && next < token + 3
        && (kind(next) == CharacterKind.OPENER
            || kind(next) == CharacterKind.QUOTE
            || isInverted(next))) {
      next++;
    }
    return next;
  }

  /** Tells whether a token is an inverted question mark or exclamation mark. */
  boolean isInverted(int token) {
    return first(token) == '¿' || first(token) == '¡';
  }
}
