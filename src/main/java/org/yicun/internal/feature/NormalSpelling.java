package org.yicun.internal.feature;

import java.text.Normalizer;

/**
 * Gives the spelling of a word that a reader sees: accents are composed, ligatures are their
 * letters, and invisible characters such as soft hyphens are gone. The joiners stay, since Persian
 * spells with them and emoji are built from them.
 */
public final class NormalSpelling {
  /** No character below the soft hyphen changes, and no other one below the combining marks. */
  private static final char SOFT_HYPHEN = '\u00AD';

  private static final char FIRST_COMBINING = '\u0300';

  private NormalSpelling() {}

  /** Normalises a word. A word of nothing but invisible characters stays as it is. */
  public static String of(String word) {
    boolean plain = true;
    boolean composed = true;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      plain &= !isInvisible(c) && !isLigature(c);
      composed &= c < FIRST_COMBINING;
    }
    String visible = plain ? word : visible(word);
    return composed ? visible : Normalizer.normalize(visible, Normalizer.Form.NFC);
  }

  /** Tells whether a character only marks a place for a line break, or a direction of writing. */
  public static boolean isInvisible(char c) {
    return c == SOFT_HYPHEN
        || c == '\u200B'
        || c == '\u200E'
        || c == '\u200F'
        || c == '\u2060'
        || c == '\uFEFF';
  }

  /** Tells whether a character is one of the Latin ligatures, from ff to st and the Dutch ij. */
  public static boolean isLigature(char c) {
    return (c >= '\uFB00' && c <= '\uFB06') || c == '\u0132' || c == '\u0133';
  }

  private static String visible(String word) {
    StringBuilder letters = new StringBuilder(word.length() + 2);
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (isLigature(c)) {
        letters.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
      } else if (!isInvisible(c)) {
        letters.append(c);
      }
    }
    return letters.isEmpty() ? word : letters.toString();
  }
}
