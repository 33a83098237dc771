package org.yicun.internal.view;

import java.lang.Character.UnicodeScript;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.yicun.data.Word;
import org.yicun.internal.format.Comments;
import org.yicun.internal.sentence.Sentence;

/**
 * Estimates how text is set, without a font: the reader's fonts are unknown, and a server may have
 * none. The estimates are at or a little above the widths in Helvetica and Arial.
 */
final class Typesetting {
  /** The sizes in pixels, which tree.css repeats. */
  static final int WORD_SIZE = 17;

  static final int TOKEN_SIZE = 13;
  static final int LABEL_SIZE = 12;
  static final int TAG_SIZE = 11;

  private static final Set<UnicodeScript> KANA =
      EnumSet.of(UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);
  private static final int FIRST_WIDE = 0x2E80;
  private static final int FIRST_EMOJI = 0x1F000;

  private Typesetting() {}

  /** Returns the width of a text in pixels. */
  static int width(String text, int size) {
    return (int) Math.ceil(size * text.codePoints().mapToDouble(Typesetting::ems).sum());
  }

  private static double ems(int c) {
    if (c < 0x80) {
      return asciiEms(c);
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    if (c >= 0xFF61 && c <= 0xFF9F) {
      return 0.5; // half-width katakana
    }
    if (type == Character.OTHER_SYMBOL && (c >= FIRST_EMOJI || c < FIRST_WIDE)) {
      return 1.3;
    }
    if (c < 0x250) {
      return Character.isLowerCase(c) ? 0.6 : 0.8;
    }
    // From U+1100 on there are Hangul, marks that CJK fonts set wide, and the CJK scripts.
    return c < 0x1100 ? 0.8 : 1;
  }

  private static double asciiEms(int c) {
    if (" !',./:;I[\\]fijlt|".indexOf(c) >= 0) {
      return 0.29;
    }
    if ("\"()*-`r{}".indexOf(c) >= 0) {
      return 0.38;
    }
    if ("%@MWm".indexOf(c) >= 0) {
      return 0.95;
    }
    return Character.isUpperCase(c) || c == 'w' || c == '&' ? 0.73 : 0.57;
  }

  /** Returns {@code ja} or {@code zh} by the script, as they draw Han differently, or empty. */
  static String language(String text) {
    Set<UnicodeScript> scripts = EnumSet.noneOf(UnicodeScript.class);
    text.codePoints().filter(c -> c >= FIRST_WIDE).forEach(c -> scripts.add(UnicodeScript.of(c)));
    if (!Collections.disjoint(scripts, KANA)) {
      return "ja";
    }
    return scripts.contains(UnicodeScript.HAN) ? "zh" : "";
  }

  /** Returns a sentence as it was written, as far as that is known. */
  static String text(Sentence sentence) {
    String written = Comments.text(sentence);
    if (written != null && !written.isEmpty()) {
      return written;
    }
    boolean onlyWords = sentence.tokens().stream().allMatch(t -> t.spaceAfter() && t.words() == 1);
    return onlyWords ? join(sentence.words()) : sentence.text();
  }

  /** Joins words into a line, without spaces if they are Chinese or Japanese. */
  static String join(List<Word> words) {
    StringBuilder line = new StringBuilder();
    boolean afterWide = true;
    for (Word word : words) {
      boolean wide = word.form().codePoints().anyMatch(Typesetting::takesNoSpaces);
      line.append(wide || afterWide ? "" : " ").append(word.form());
      afterWide = wide;
    }
    return line.toString();
  }

  private static boolean takesNoSpaces(int c) {
    return c >= FIRST_WIDE
        && (c < 0x3100 || (c >= 0xFF00 && c <= 0xFF9F) || Character.isIdeographic(c));
  }
}
