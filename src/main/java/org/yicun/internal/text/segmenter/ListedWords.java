package org.yicun.internal.text.segmenter;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Settles the tokens with an apostrophe or a hyphen that a language lists, such as "l'". */
final class ListedWords {
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\d]++(?:['-][\\p{L}\\d]++){0,8}+(?:'(?=[«\"“]))?");

  private ListedWords() {}

  static void settle(Graphemes text, Span chunk, WordLists words, Boundaries boundaries) {
    if (words.lacks(WordList.ELIDED) && words.lacks(WordList.UNBROKEN)) {
      return;
    }
    String spelling = Expansion.lowerCase(text.spelling(chunk.begin(), chunk.end()));
    for (Matcher word = WORD.matcher(spelling); word.find(); ) {
      settle(word.group(), chunk.begin() + word.start(), words, boundaries);
    }
  }

  /** Takes the listed words off both ends of a word that begins at a grapheme. */
  private static void settle(String word, int first, WordLists words, Boundaries boundaries) {
    int begin = 0;
    int end = word.length();
    while (begin < end && !words.has(WordList.UNBROKEN, word.substring(begin, end))) {
      String rest = word.substring(begin, end);
      int elided = rest.indexOf('\'') + 1;
      int hyphen = rest.indexOf('-');
      while (hyphen >= 0 && !words.has(WordList.HYPHENATED_WORDS, rest.substring(hyphen))) {
        hyphen = rest.indexOf('-', hyphen + 1);
      }
      if (words.has(WordList.ELIDED, rest.substring(0, elided))) {
        boundaries.makeSpan(first + begin, first + begin + elided);
        begin += elided;
      } else if (hyphen > 0) {
        boundaries.makeSpan(first + begin + hyphen, first + end);
        end = begin + hyphen;
      } else {
        return;
      }
    }
    boundaries.makeSpan(first + begin, first + end);
  }
}
