package org.yicun.internal.sentence;

import java.util.stream.IntStream;

/**
 * A stretch of a document's running text, as it is written. A reader gives that text with {@code
 * \n} line ends and no byte-order mark, and each record of a table is a document.
 *
 * @param text the document's text or a piece of it, which neighbouring excerpts share
 * @param begin where the stretch begins in that string
 * @param end where it ends
 * @param offset where it begins in the whole document, in UTF-16 units
 * @param codePointOffset the same in code points
 * @param goesOn whether the document goes on after the string without white space
 */
public record Excerpt(
    String text, int begin, int end, long offset, long codePointOffset, boolean goesOn) {
  /** Returns a whole document. */
  public static Excerpt of(String text) {
    return new Excerpt(text, 0, text.length(), 0, 0, false);
  }

  /** Returns another stretch of the same string, in time that grows with its distance. */
  public Excerpt at(int from, int to) {
    return new Excerpt(text, from, to, offsetOf(from), codePointOffsetOf(from), goesOn);
  }

  /** Counts the line ends from the begin of an earlier stretch of the same string to this one's. */
  public long linesAfter(Excerpt earlier) {
    return IntStream.range(earlier.begin, begin).filter(i -> text.charAt(i) == '\n').count();
  }

  /** Converts an index of the string, such as a token's, into the document's UTF-16 units. */
  public long offsetOf(int index) {
    return offset + index - begin;
  }

  /** Converts an index of the string into the document's code points. */
  public long codePointOffsetOf(int index) {
    return codePointOffset
        + (index < begin ? -text.codePointCount(index, begin) : text.codePointCount(begin, index));
  }
}
