package org.yicun.internal.text.segmenter;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yicun.internal.text.labeller.CharacterKind;

/**
 * The token boundaries that are not left to a model, because treebanks have too few examples of
 * them: white space, addresses, numbers, abbreviations, footnote marks, operators, emoji and
 * punctuation beyond ASCII.
 */
public final class TokenRules {
  /**
   * It looks at a bounded number of characters wherever it fails, so a search takes linear time.
   */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<![A-Za-z0-9])(?:(?i:https?://|ftp://|www\\.)[-\\w.~:/?#@!$&*+,;=%()]++"
              + "|[A-Za-z0-9][-\\w.+]{0,63}+@[-\\w]{1,63}+(?:\\.[-\\w]{1,63}+){1,8})");

  /** Signs of comparison, arrows and rows of dots. The first line passes over emoticons. */
  private static final Pattern OPERATOR =
      Pattern.compile(
          "(?<![-:;^=<>])(?!(?<![\\w)])(?:<3+|=[DPpOoSs])(?![.,]?\\w))"
              + "(?:-{1,3}>|<-{1,3}+>?(?!\\d)|!=|(?<=\\w)\\+(?=\\w)|[<>=]++(?!--))|\\.{2,}+");

  private final Graphemes text;
  private final WordLists words;
  private final Abbreviations abbreviations;
  private final Boundaries boundaries = new Boundaries();

  private TokenRules(Graphemes text, WordLists words) {
    this.text = text;
    this.words = words;
    this.abbreviations = new Abbreviations(text.text(), text.zone(), words);
  }

  /** Returns what the rules settle. */
  public static Boundaries of(Graphemes text, WordLists words) {
    TokenRules rules = new TokenRules(text, words);
    for (int from = 0, to; from < text.size(); from = to) {
      to = text.chunkEnd(from);
      rules.boundaries.cut(to);
      if (!text.isLetters(from, to)) {
        rules.readChunk(from, to);
      }
    }
    return rules.boundaries;
  }

  /** Settles the boundaries between two spaces. */
  private void readChunk(int from, int to) {
    boolean hasOperator = false;
    boolean hasLink = false;
    long triggers = 0;
    for (int i = from; i < to; i++) {
      int character = text.base(i);
      if (i > from && isInNumber(i)) {
        boundaries.join(i);
      } else if (i > from && standApart(text.base(i - 1), character)) {
        boundaries.cut(i);
      }
      if (CharacterKind.of(character) == CharacterKind.TERMINAL) {
        readStop(i);
      } else if ((character == '¿' || character == '¡')
          && words.follows(Convention.EUROPEAN_PUNCTUATION)) {
        boundaries.makeSpan(i, i + 1);
      }
      hasOperator |=
          (character >= '<' && character <= '>')
              || character == '+'
              || (character == '.' && i > from && text.base(i - 1) == '.');
      hasLink |= character == '-' || character == '\'' || character == '’';
      triggers |= TokenPatterns.trigger(character);
    }
    if (hasOperator) {
      findOperators(from, to);
      keepAbbreviationBeforeStop(from, to);
    }
    if (hasLink && words.follows(Convention.LISTED_WORDS)) {
      ListedWords.settle(text, new Span(from, to), words, boundaries);
    }
    TokenPatterns.settle(text, new Span(from, to), triggers, words, boundaries);
    findAddresses(from, to);
  }

  /** Keeps an abbreviation whole, and parts a stop from a footnote mark. */
  private void readStop(int stop) {
    Span span = text.span(stop, stop + 1);
    Abbreviations.Stop role =
        text.base(stop) == '.' ? abbreviations.classify(span.begin()) : Abbreviations.Stop.UNKNOWN;
    if (role == Abbreviations.Stop.FINAL) {
      boundaries.cut(stop);
    } else if (role == Abbreviations.Stop.ORDINAL && words.follows(Convention.ORDINALS)) {
      boundaries.bind(stop);
      boundaries.cut(stop + 1);
      return;
    } else if ((role == Abbreviations.Stop.INNER || role == Abbreviations.Stop.SHARED)
        && words.follows(Convention.ABBREVIATIONS)) {
      int first = text.indexAt(abbreviations.wordBegin(span.begin()));
      boundaries.keepWhole(first, role == Abbreviations.Stop.INNER ? stop + 1 : stop);
      if (first > 0 && CharacterKind.of(text.base(first - 1)) == CharacterKind.OPENER) {
        boundaries.cut(first);
      }
      boundaries.cut(stop + 1);
      return;
    }
    int next = stop + 1;
    while (!text.followsSpace(next) && Characters.isQuotationMark(text.base(next))) {
      next++;
    }
    int from = text.span(stop, next).end();
    int end = text.indexAt(Footnotes.end(text.text(), from, text.zone().end()));
    if (end > next) {
      boundaries.cut(stop);
      for (int i = stop + 1; i <= end; i++) {
        if (i <= next || i == end || isSquareBracket(i - 1) || isSquareBracket(i)) {
          boundaries.cut(i);
        }
      }
    }
  }

  private boolean isSquareBracket(int i) {
    return text.base(i) == '[' || text.base(i) == ']';
  }

  /** The two dots of "20 kr.." are no row. */
  private void keepAbbreviationBeforeStop(int from, int to) {
    if (to - from > 2
        && text.base(to - 1) == '.'
        && words.follows(Convention.EUROPEAN_PUNCTUATION)
        && words.follows(Convention.ABBREVIATIONS)
        && abbreviations.isListed(text.spelling(from, to - 1))) {
      boundaries.makeSpan(from, to - 1);
    }
  }

  /** Parts an operator or a row of dots from the words on either side. */
  private void findOperators(int from, int to) {
    Matcher operator = OPERATOR.matcher(ascii(from, to));
    while (operator.find()) {
      int begin = from + operator.start();
      int end = from + operator.end();
      boolean afterWord = begin > from && Character.isLetterOrDigit(text.base(begin - 1));
      boolean beforeWord = end < to && Character.isLetterOrDigit(text.base(end));
      if (afterWord || beforeWord) {
        boundaries.cut(begin);
        boundaries.keepWhole(begin, end);
      }
      if (beforeWord || (afterWord && text.base(begin) != '.')) {
        boundaries.cut(end);
      }
      if (end + 1 < to && text.base(end) == '.' && isDigit(end + 1)) {
        boundaries.join(end + 1);
      }
    }
  }

  /** Returns one character for each grapheme, with a space for those beyond ASCII. */
  private CharSequence ascii(int from, int to) {
    StringBuilder chunk = new StringBuilder();
    for (int i = from; i < to; i++) {
      chunk.append(text.base(i) < 128 ? (char) text.base(i) : ' ');
    }
    return chunk;
  }

  private void findAddresses(int from, int to) {
    boolean possible = false;
    for (int i = from + 1; i < to - 1; i++) {
      possible |= text.base(i) == '.' || text.base(i) == ':';
    }
    if (!possible) {
      return;
    }
    Matcher address = ADDRESS.matcher(ascii(from, to));
    while (address.find()) {
      int begin = from + address.start();
      int end = begin + lengthWithoutPunctuation(address.group());
      boundaries.cut(begin);
      boundaries.keepWhole(begin, end);
      boundaries.cut(end);
    }
  }

  /** Punctuation at the end is the sentence's, unless it closes a bracket of the address. */
  private static int lengthWithoutPunctuation(String address) {
    long unopened = address.chars().map(c -> c == ')' ? 1 : c == '(' ? -1 : 0).sum();
    int end = address.length();
    while (".,;:!?*(".indexOf(address.charAt(end - 1)) >= 0
        || (address.charAt(end - 1) == ')' && unopened-- > 0)) {
      end--;
    }
    return end;
  }

  private boolean isInNumber(int i) {
    return (isDigit(i - 1) && isDigit(i)) || isSeparator(i) || isSeparator(i - 1);
  }

  /** A decimal point, or a comma before a group of three digits, as wide as the digits are. */
  private boolean isSeparator(int i) {
    int mark = CharacterKind.plain(text.base(i));
    if ((mark != '.' && mark != ',') || text.followsSpace(i) || !isDigit(i - 1)) {
      return false;
    }
    int digits = 0;
    while (digits < 4 && !text.followsSpace(i + 1 + digits) && isDigit(i + 1 + digits)) {
      digits++;
    }
    return (text.base(i) < 128) == (text.base(i - 1) < 128)
        && (mark == '.' ? digits > 0 : digits == 3);
  }

  private boolean isDigit(int i) {
    return Character.isDigit(text.base(i));
  }

  private static boolean standApart(int left, int right) {
    return left != right
        && (standsAlone(left)
            || standsAlone(right)
            || isAsciiMarkBeside(left, right)
            || isAsciiMarkBeside(right, left));
  }

  /** Treebanks of Chinese and Japanese have few stops, quotes and brackets in ASCII. */
  private static boolean isAsciiMarkBeside(int mark, int letter) {
    return Characters.isWide(letter)
        && ".．!?\"()[]".indexOf(mark) >= 0
        && !Character.isDigit(letter);
  }

  private static boolean standsAlone(int character) {
    if (character < 128 || character == '．') {
      return false;
    }
    return switch (CharacterKind.of(character)) {
      case TERMINAL, PAUSE, OPENER, CLOSER -> true;
      case SYMBOL -> Characters.isPictograph(character) || "≤≥≠≈±×÷→←⇒＜＞".indexOf(character) >= 0;
      default -> "—…•†‡".indexOf(character) >= 0;
    };
  }
}
