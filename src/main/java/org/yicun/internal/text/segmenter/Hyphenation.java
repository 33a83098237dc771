package org.yicun.internal.text.segmenter;

import java.util.function.Predicate;
import org.yicun.internal.feature.NormalSpelling;

/**
 * Puts together the words that are hyphenated at the end of a line. The hyphen stays if it is the
 * word's own, as in "well-known".
 */
public final class Hyphenation {
  private static final char SOFT_HYPHEN = '\u00AD';
  private static final String HYPHENS = "-\u2010\u00AD";
  private static final int LONGEST_PART = 120;

  /** A shorter part of a word is too often a word by chance. */
  static final int SHORTEST_WORD = 3;

  private final WordLists words;
  private final Predicate<String> isKnown;
  private final MultiwordRules rules;

  Hyphenation(WordLists words, Predicate<String> isKnown, MultiwordRules rules) {
    this.words = words;
    this.isKnown = isKnown;
    this.rules = rules;
  }

  /** Returns a zone without the line breaks inside its words, and their hyphens. */
  EditedText undo(String text, Span zone) {
    EditedText.Builder joined = new EditedText.Builder(text, zone);
    for (int at = zone.begin() + 1; at + 1 < zone.end(); at++) {
      if (!Characters.isGap(text.charAt(at + 1)) || HYPHENS.indexOf(text.charAt(at)) < 0) {
        continue;
      }
      int next = Characters.skipGap(text, at + 1, zone.end());
      if (next == zone.end() || Zones.lineEnds(text, at + 1, next) != 1) {
        continue;
      }
      String before = part(text, at - 1, -1, zone);
      String after = part(text, next, 1, zone);
      boolean soft = text.charAt(at) == SOFT_HYPHEN;
      if (isInWord(before, after) && (soft || !isSuspended(before, after))) {
        joined.replace(soft || !isOwn(before, after) ? at : at + 1, next, "");
      }
    }
    return joined.build();
  }

  /** Returns the letters, digits and hyphens from an offset on, or up to it. */
  private static String part(String text, int from, int step, Span zone) {
    int at = from;
    while (at >= zone.begin()
        && at < zone.end()
        && Math.abs(at - from) < LONGEST_PART
        && isOfWord(text.charAt(at))) {
      at += step;
    }
    return NormalSpelling.of(step > 0 ? text.substring(from, at) : text.substring(at + 1, from + 1))
        .replace('\u2010', '-');
  }

  private static boolean isOfWord(char character) {
    return (Character.isLetterOrDigit(character) && !Characters.isWide(character))
        || HYPHENS.indexOf(character) >= 0
        || Character.getType(character) == Character.NON_SPACING_MARK;
  }

  private static boolean isInWord(String before, String after) {
    return before.chars().anyMatch(Character::isLetterOrDigit)
        && !after.isEmpty()
        && HYPHENS.indexOf(before.charAt(before.length() - 1)) < 0
        && Character.isLetterOrDigit(after.charAt(0));
  }

  /** In "pre- and post-war" the hyphen stands for the rest of a word. */
  private boolean isSuspended(String before, String after) {
    return words.has(WordList.CONJUNCTIONS, after) && !isKnown.test(before + after);
  }

  private boolean isOwn(String before, String after) {
    String left = before.substring(before.lastIndexOf('-') + 1);
    String right = after.split("-", -1)[0];
    char last = left.charAt(left.length() - 1);
    char first = right.charAt(0);
    boolean inCapitals = left.length() > 1 && Character.isUpperCase(last);
    if (Character.isDigit(last)
        || Character.isDigit(first)
        || Character.isUpperCase(first) != inCapitals
        || left.length() == 1) {
      return true;
    }
    String whole = before + "-" + after;
    if (isKnown.test(before + after) || isKnown.test(whole)) {
      return !isKnown.test(before + after);
    }
    if (isKnown.test(left + right)) {
      return false;
    }
    if (words.has(WordList.HYPHENATED_PREFIXES, left)
        || words.has(WordList.HYPHENATED_WORDS, "-" + Expansion.lowerCase(after))
        || !rules.wordsOf(whole).isEmpty()
        || left.equalsIgnoreCase(right)) {
      return true;
    }
    boolean inChain = whole.length() > left.length() + 1 + right.length();
    return isKnown.test(left)
        && isKnown.test(right)
        && (inChain
            || (words.follows(Convention.HYPHENATED_COMPOUNDS)
                && Math.min(left.length(), right.length()) >= SHORTEST_WORD
                && !words.has(WordList.AFFIXES, left + "-")
                && !words.has(WordList.AFFIXES, "-" + right)));
  }
}
