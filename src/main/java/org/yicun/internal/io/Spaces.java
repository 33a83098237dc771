package org.yicun.internal.io;

/** What counts as white space between words: Unicode's, with the no-break spaces. */
public final class Spaces {
  private static final char NEXT_LINE = 0x85;

  private Spaces() {}

  /** Tells whether a character is white space. */
  public static boolean isSpace(int character) {
    if (character > ' ' && character < NEXT_LINE) {
      return false;
    }
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == NEXT_LINE;
  }

  /** Tells whether a text is empty or all white space. */
  public static boolean isBlank(String text) {
    return skip(text, 0, text.length()) == text.length();
  }

  /** Returns the offset of the first other character in a range, or the range's end. */
  public static int skip(String text, int begin, int end) {
    int at = begin;
    while (at < end && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns the offset after the last other character in a range, or the range's begin. */
  public static int skipBack(String text, int begin, int end) {
    int at = end;
    while (at > begin && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }
}
