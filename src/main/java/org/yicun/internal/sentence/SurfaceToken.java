package org.yicun.internal.sentence;

import java.util.List;

/**
 * A stretch of text that holds one word, or several if it is a multiword token such as French
 * <i>du</i>. Offsets count UTF-16 units in the text of the sentence's {@link Excerpt}, or in {@link
 * Sentence#text} if it has none.
 *
 * @param begin the offset of its first character
 * @param end the offset after its last character
 * @param form how it is written, which may differ from the text that it spans, as at a line break
 * @param words the number of its words
 * @param spaceAfter whether white space or the end of the text follows it
 */
public record SurfaceToken(int begin, int end, String form, int words, boolean spaceAfter) {
  /** Adds a token to those of a sentence whose text is spelled from its tokens. */
  public static void append(List<SurfaceToken> tokens, String form, int words, boolean spaceAfter) {
    SurfaceToken last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    int begin = last == null ? 0 : last.end + (last.spaceAfter ? 1 : 0);
    tokens.add(new SurfaceToken(begin, begin + form.length(), form, words, spaceAfter));
  }
}
