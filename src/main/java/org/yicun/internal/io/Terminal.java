package org.yicun.internal.io;

/** Measures and cleans text that is to be aligned in a terminal. */
public final class Terminal {
  /** The first and last code point of each block whose characters take two columns. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0x4DBF, 0x4E00, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3,
    0xF900, 0xFAFF, 0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300,
    0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private static final int REPLACEMENT = 0xFFFD;

  private Terminal() {}

  /** Returns the number of columns that a text takes. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int character = text.codePointAt(i);
      width += width(character);
      i += Character.charCount(character);
    }
    return width;
  }

  /** Returns the number of columns that a character takes: 0, 1 or 2. */
  public static int width(int character) {
    if (character < 0x300) {
      return 1;
    }
    int type = Character.getType(character);
    boolean continuesHangul = character >= 0x1160 && character <= 0x11FF;
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || continuesHangul) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && WIDE[i] <= character; i += 2) {
      if (character <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }

  /** Returns a text with spaces after it, up to a width. */
  public static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** Returns a text that stays on its line and gives the terminal no commands. */
  public static String printable(String text) {
    String clean = text;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (Character.isISOControl(character) || character == 0x2028 || character == 0x2029) {
        clean =
            clean.replace(character, Character.isWhitespace(character) ? ' ' : (char) REPLACEMENT);
      }
    }
    return clean;
  }
}
