package org.yicun.internal.text.segmenter;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides from a language's word lists whether a full stop belongs to an abbreviation. */
record Abbreviations(String text, Span zone, WordLists words) {
  private static final int LONGEST_WORD = 16;
  private static final Pattern DOTTED = Pattern.compile("(?:\\p{L}\\.){2,}");

  /** A number, or a reference such as "IV", "S2" or "§ 3". */
  private static final Pattern NUMBER =
      Pattern.compile("[(\\[#§$€£]?\\h?\\d|(?:[IVX]{2,5}|[ivx]{2,5})\\b|[A-Z]\\.?\\d");

  /** A number of up to four digits, a day with its month, or a Roman numeral, at a region's end. */
  private static final Pattern ORDINAL =
      Pattern.compile("(?<![\\p{L}\\d.,:/])(?:\\d{1,4}|\\d\\d?\\.\\d\\d?|[IVX]{2,5})$");

  private static final int LONGEST_ORDINAL = 5;
  private static final int YEAR = 4;

  /** What a full stop does. */
  enum Stop {
    /** The lists do not tell. */
    UNKNOWN,
    /** It belongs to an abbreviation, and the sentence goes on. */
    INNER,
    /** It belongs to an abbreviation, and also ends the sentence. */
    SHARED,
    /** It ends the sentence after a letter that is no initial. */
    FINAL,
    /** It makes a number an ordinal, and the sentence goes on. */
    ORDINAL
  }

  /** Returns the start of the letters and full stops that come before an offset. */
  int wordBegin(int end) {
    int begin = end;
    while (begin > Math.max(zone.begin(), end - LONGEST_WORD)
        && (isCased(begin - 1)
            || (text.charAt(begin - 1) == '.' && begin < end && isCased(begin - 2)))) {
      begin--;
    }
    return begin;
  }

  /** Classifies the full stop at an offset. */
  Stop classify(int stop) {
    int begin = wordBegin(stop);
    int next = Characters.skipGap(text, stop + 1, zone.end());
    Stop ofNumber = next < zone.end() ? afterNumber(stop, next) : Stop.UNKNOWN;
    if (ofNumber != Stop.UNKNOWN) {
      return ofNumber;
    }
    String inWords = words.lacks(WordList.ELIDED) ? "'’@/_" : "@/_";
    if (begin == stop
        || next == zone.end()
        || text.charAt(next) == '.'
        || (begin > zone.begin() && inWords.indexOf(text.charAt(begin - 1)) >= 0)
        || words.lacks(WordList.OPENERS)) {
      return Stop.UNKNOWN;
    }
    String word = text.substring(begin, stop + 1);
    if (words.follows(Convention.EUROPEAN_PUNCTUATION)) {
      boolean isInitial = word.length() == 2 && isCapital(begin);
      if (next > stop + 1
          ? !dottedAfter(next).isEmpty() && isListed(word + dottedAfter(next))
          : isInitial && isCapital(next) && isCased(next + 1) && !isCapital(next + 1)) {
        return Stop.INNER;
      }
      word = isListed(dottedBefore(begin) + word) ? dottedBefore(begin) + word : word;
    }
    boolean isTitle = words.has(WordList.TITLES, word);
    if (next == stop + 1 && isCased(next)) {
      return isTitle && word.length() > 2 && isCapital(next) ? Stop.INNER : Stop.UNKNOWN;
    }
    if (words.has(WordList.NUMBERED, word) && isNumber(next) && !isAnswer(begin)) {
      return Stop.INNER;
    }
    if (word.length() == 2 && isCapital(begin)) {
      return afterCapital(begin, next);
    }
    if (isTitle) {
      return Stop.INNER;
    }
    boolean closing = words.has(WordList.CLOSING_ABBREVIATIONS, word);
    if (!closing && !words.has(WordList.ABBREVIATIONS, word) && !DOTTED.matcher(word).matches()) {
      return Stop.UNKNOWN;
    }
    if (isOpener(next)) {
      return Stop.SHARED;
    }
    boolean goesOn = Character.isLowerCase(text.charAt(next)) || isNumber(next) || isPause(next);
    return goesOn || (!closing && isCased(afterOpeningMark(next))) ? Stop.INNER : Stop.UNKNOWN;
  }

  boolean isListed(String abbreviation) {
    return words.has(WordList.TITLES, abbreviation)
        || words.has(WordList.ABBREVIATIONS, abbreviation)
        || words.has(WordList.CLOSING_ABBREVIATIONS, abbreviation);
  }

  /** Returns the word at an offset if it has a full stop, as the second part of "z. B." has. */
  private String dottedAfter(int begin) {
    int end = wordEnd(begin);
    return end > begin && end < zone.end() && text.charAt(end) == '.'
        ? text.substring(begin, end + 1)
        : "";
  }

  private String dottedBefore(int begin) {
    int stop = begin - 2;
    return stop > zone.begin() && text.charAt(stop) == '.' && isCased(stop - 1)
        ? text.substring(wordBegin(stop), stop + 1)
        : "";
  }

  private Stop afterNumber(int stop, int next) {
    if (words.lacks(WordList.AFTER_ORDINALS)) {
      return Stop.UNKNOWN;
    }
    Matcher number =
        ORDINAL
            .matcher(text)
            .region(Math.max(zone.begin(), stop - LONGEST_ORDINAL), stop)
            .useTransparentBounds(true);
    if (!number.find()) {
      return Stop.UNKNOWN;
    }
    if (Character.isLowerCase(text.charAt(next)) || text.charAt(next) == ',') {
      return Stop.ORDINAL;
    }
    if (number.group().length() == YEAR && number.group().chars().allMatch(Character::isDigit)) {
      return next > stop + 1 && isOpener(next) ? Stop.SHARED : Stop.UNKNOWN;
    }
    boolean isOrdinal =
        words.has(WordList.AFTER_ORDINALS, text.substring(next, wordEnd(next)))
            || (next > stop + 1
                && words.has(WordList.BEFORE_ORDINALS, wordBefore(number.start()))
                && !isOpener(next));
    return isOrdinal ? Stop.ORDINAL : Stop.UNKNOWN;
  }

  private int wordEnd(int begin) {
    int end = begin;
    while (end < begin + LONGEST_WORD && isCased(end)) {
      end++;
    }
    return end;
  }

  /** A capital letter is an initial, unless it is a label, a unit or a word. */
  private Stop afterCapital(int letter, int next) {
    char before = letter > zone.begin() ? text.charAt(letter - 1) : ' ';
    boolean isLabel =
        before == '°'
            || Character.isDigit(before)
            || words.has(WordList.LETTERED, wordBefore(letter));
    if (isOpener(next) || (isLabel && isCapital(next) && !isInitial(next))) {
      return Stop.FINAL;
    }
    boolean isWord = words.has(WordList.OPENERS, text.substring(letter, letter + 1));
    boolean afterName = isCapital(letter - 1 - wordBefore(letter).length());
    return isLabel || before == '&' || before == '-' || !isCased(next) || (isWord && !afterName)
        ? Stop.UNKNOWN
        : Stop.INNER;
  }

  /** In "She said no. 20 people left" the word is no abbreviation. */
  private boolean isAnswer(int begin) {
    return !isCapital(begin) && words.has(WordList.SPEECH, wordBefore(begin));
  }

  private String wordBefore(int begin) {
    int end = begin;
    while (end > zone.begin() && Characters.isGap(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(wordBegin(end), end);
  }

  private boolean isOpener(int offset) {
    int begin = afterOpeningMark(offset);
    int end = wordEnd(begin);
    return words.has(WordList.OPENERS, text.substring(begin, end))
        && (end == zone.end() || ".-".indexOf(text.charAt(end)) < 0);
  }

  private int afterOpeningMark(int offset) {
    return offset + ("“\"‘(„¿¡".indexOf(text.charAt(offset)) >= 0 ? 1 : 0);
  }

  private boolean isNumber(int offset) {
    return NUMBER.matcher(text).region(offset, zone.end()).lookingAt();
  }

  private boolean isInitial(int offset) {
    return offset + 1 < zone.end() && text.charAt(offset + 1) == '.';
  }

  private boolean isPause(int offset) {
    return ",;:)".indexOf(text.charAt(offset)) >= 0;
  }

  private boolean isCapital(int offset) {
    return isCased(offset) && Character.isUpperCase(text.charAt(offset));
  }

  private boolean isCased(int offset) {
    return offset >= zone.begin()
        && offset < zone.end()
        && (Character.isLowerCase(text.charAt(offset))
            || Character.isUpperCase(text.charAt(offset)));
  }
}
