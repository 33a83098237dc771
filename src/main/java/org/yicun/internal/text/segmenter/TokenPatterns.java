package org.yicun.internal.text.segmenter;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Settles the tokens that a {@link Convention} knows by their shape, such as units and hashtags.
 */
final class TokenPatterns {
  private static final String NUMBER = "\\d{1,15}+(?:[.,]\\d{1,9}+){0,5}+";

  /** No word of an alphabet goes on before or after a match. */
  private static final String START = "(?<![\\p{L}\\p{N}_&&[^\\p{IsHan}ぁ-ヿ]])";

  private static final String END = "(?![\\p{L}\\p{N}_&&[^\\p{IsHan}ぁ-ヿ]])";

  private static final String UNIT =
      "[kmµμ]?g|[kcdmnµμ]?m[²³]?|[mcd][lL]|[kKMGT]i?[Bb](?:it|ps)?|[kKMG]?[Hh]z|[kMG]?Wh?|[km]?V"
          + "|mAh|km/h|m/s|mph|kph|ms|secs?|mins?|hrs?|lbs?|oz|ft|px|dpi|fps|rpm|dB|kcal|kJ|Kg|Km|°[CF]"
          + "|[км]?г|[ксм]?м|мл|[КМГТ][Бб]|[кМГ]?Гц|к?Вт";

  private static final String CURRENCY =
      "(?:US|R|A|AU|C|CA|NZ|HK|NT|S|MX|Cr|CR|U)?\\$|[€£¥₹₩₽₺₴]|USD|EUR|GBP|CHF|JPY|CNY|RMB|Rp";

  /** Without a nose, fewer mouths make a face. */
  private static final String FACE =
      "[:;=]['^]?-(?:\\){1,3}|\\({1,3}|[DPpOo/\\\\|*\\]\\[])|[:;]'?(?:\\){1,3}|\\({1,3}|[DPp])";

  private static final String UPRIGHT_FACE =
      "T_{1,3}T|[oO0]_[oO]|[oO]_0|[xX]_[xX]|[uU]_[uU]|[eE]_[eE]|[nN]_[nN]|[Qq]_[Qq]";

  private static final String FACE_OF_MARKS =
      "\\^_{1,3}[-^]|\\^[-.o]?\\^|-_{1,3}-|>[_.]<|>_>|<_<|;_;|\\*_\\*|@_@|\\._\\.|=_=|¬_¬";

  /** What happens at the edges of a match. */
  private enum Edges {
    CUT,
    /** They are left to the model, except beside Chinese or Japanese. */
    CUT_BESIDE_IDEOGRAPHS,
    FREE
  }

  /**
   * Each group of a match is kept whole and parted from the others.
   *
   * @param triggers the characters of which a match has one, with 0 for any digit
   */
  private record Rule(Convention convention, long triggers, Edges edges, Pattern pattern) {
    Rule(Convention convention, String triggers, Edges edges, String pattern) {
      this(
          convention,
          triggers.chars().mapToLong(TokenPatterns::trigger).reduce(0, (a, b) -> a | b),
          edges,
          Pattern.compile(pattern));
    }
  }

  /** A later rule overrides an earlier one. Each looks at a bounded number of characters. */
  private static final List<Rule> RULES =
      List.of(
          new Rule(
              Convention.MARKS,
              "\"!?()",
              Edges.CUT,
              "(?<=^[^\\p{L}\\d]{0,3}[\"(])(?=\\p{L})|(?=[^\\p{L}\\d]{1,6}$)"
                  + "(?:(?<=\\p{L}{2})(?<!\\w\\(\\w{1,4})(?=[\"!?)])|(?<=[!?,])(?=\"))"),
          new Rule(Convention.MARKS, ",'", Edges.CUT, "(?<![,\\w])(,,)(?=\\p{L})|(?<!')('')(?!')"),
          new Rule(
              Convention.DECIMAL_COMMAS,
              "0",
              Edges.FREE,
              "(?<![\\d,])(\\d{1,15}+,\\d{1,9}+)(?!,\\d)"),
          new Rule(
              Convention.CODES,
              "0",
              Edges.CUT_BESIDE_IDEOGRAPHS,
              START + "(\\d{0,9}+[A-Z]{1,9}+\\d[A-Za-z0-9]{0,30}+)" + END),
          new Rule(
              Convention.HYPHENATED_CODES,
              "0",
              Edges.CUT_BESIDE_IDEOGRAPHS,
              START
                  + "(?<!\\w-)(?=[-A-Z0-9]{0,30}(?:[A-Z]\\d|\\d[A-Z]))"
                  + "([A-Z0-9]{1,20}+(?:-[A-Z0-9]{1,20}+){1,6})"
                  + END),
          new Rule(
              Convention.UNITS,
              "0",
              Edges.CUT_BESIDE_IDEOGRAPHS,
              START + "(%s)(%s)".formatted(NUMBER, UNIT) + END),
          new Rule(
              Convention.CURRENCIES,
              "0",
              Edges.CUT_BESIDE_IDEOGRAPHS,
              START + "(?:(%s)(\\d)|(%s)([€£₽₺₴$])%s)".formatted(CURRENCY, NUMBER, END)),
          new Rule(
              Convention.INITIALS,
              ".",
              Edges.CUT,
              "(?<![\\p{L}.])([А-ЯЁІЇЄҐ]\\.)([А-ЯЁІЇЄҐ]\\.)?(?=\\p{Lu}\\p{Ll}|[,;)]|$)"
                  + "(?<=\\..\\.|\\.(?=\\p{Lu}))|(?<![\\p{L}.])([а-яі]{1,2}\\.)([а-яі]\\.)(?!\\p{L})"),
          new Rule(
              Convention.HASHTAGS,
              "#@",
              Edges.CUT,
              START
                  + "(?<![&/])([#@]\\d{0,9}+[\\p{L}_&&[^\\p{IsHan}ぁ-ヿ]]"
                  + "[\\p{L}\\p{N}_&&[^\\p{IsHan}ぁ-ヿ]]{1,140}+)(?!\\.\\w)"),
          new Rule(
              Convention.EMOTICONS,
              ":;=_^<",
              Edges.CUT,
              "(?<![:;]|&\\w{2,6})(%s)(?![\\p{L}\\p{N}\"“])|%s(%s)%s|(?<![-_^*.=<>])(%s)(?![-_^*=<>])"
                  .formatted(FACE, START, UPRIGHT_FACE, END, FACE_OF_MARKS)));

  private TokenPatterns() {}

  /** Returns the bit that stands for a character among the triggers. */
  static long trigger(int character) {
    if (character >= '0' && character <= '9') {
      return 1L << '0';
    }
    return character < '@' ? 1L << character : "@^_".indexOf(character) >= 0 ? 1L : 0;
  }

  /** Applies the rules to a chunk between spaces, whose characters have some triggers. */
  static void settle(
      Graphemes text, Span chunk, long triggers, WordLists words, Boundaries boundaries) {
    String spelling = null;
    for (Rule rule : RULES) {
      if ((rule.triggers & triggers) != 0 && words.follows(rule.convention)) {
        spelling = spelling == null ? text.spelling(chunk.begin(), chunk.end()) : spelling;
        for (Matcher match = rule.pattern.matcher(spelling); match.find(); ) {
          settle(match, spelling, rule.edges, chunk.begin(), boundaries);
        }
      }
    }
  }

  private static void settle(
      Matcher match, String chunk, Edges edges, int first, Boundaries boundaries) {
    for (int group = 1; group <= match.groupCount(); group++) {
      if (match.start(group) >= 0) {
        boundaries.keepWhole(first + match.start(group), first + match.end(group));
      }
      if (match.start(group) > match.start()) {
        boundaries.cut(first + match.start(group));
      }
    }
    if (isCut(edges, chunk, match.start() - 1)) {
      boundaries.cut(first + match.start());
    }
    if (isCut(edges, chunk, match.end())) {
      boundaries.cut(first + match.end());
    }
  }

  private static boolean isCut(Edges edges, String chunk, int neighbour) {
    return edges == Edges.CUT
        || (edges == Edges.CUT_BESIDE_IDEOGRAPHS
            && neighbour >= 0
            && neighbour < chunk.length()
            && Characters.isIdeographic(chunk.charAt(neighbour)));
  }
}
