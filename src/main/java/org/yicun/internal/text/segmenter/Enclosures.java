package org.yicun.internal.text.segmenter;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.yicun.internal.text.labeller.CharacterKind;

/** Pairs the brackets and quotation marks of a zone. A mark with no partner encloses nothing. */
final class Enclosures {
  private static final int NONE = -1;
  private static final String OPENERS = "([{「『“‘„《〈【〔｢\"'«";
  private static final String CLOSERS = ")]}」』”’“》〉】〕｣\"'»";

  /** The sentences in a longer pair are cut as if it were not there. */
  private static final int LONGEST = 80;

  private static final int DEEPEST = 16;

  private final ZoneTokens tokens;
  private final boolean european;
  private final int[] partners;
  private final BitSet enclosed = new BitSet();

  /** Finds the pairs, none of which crosses one of the given starts of sentences. */
  Enclosures(ZoneTokens tokens, BitSet cuts, WordLists words) {
    this.tokens = tokens;
    this.european = words.follows(Convention.EUROPEAN_PUNCTUATION);
    this.partners = new int[tokens.size()];
    Arrays.fill(partners, NONE);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (cuts.get(i)) {
        open.clear();
      }
      int mark = mark(i);
      if (mark != NONE && !close(i, open) && OPENERS.indexOf(mark) >= 0 && mayOpen(i)) {
        open.push(i);
        if (open.size() > DEEPEST) {
          open.removeLast();
        }
      }
    }
  }

  /** Returns a token's character, narrowed, if the token is a single mark. */
  private int mark(int token) {
    int first = tokens.first(token);
    if (tokens.end(token) - tokens.begin(token) > 1 || Character.isLetterOrDigit(first)) {
      return NONE;
    }
    if (first == '«' || first == '»') {
      return !european ? NONE : opensByPlace(token) ? '«' : '»';
    }
    if (first == '”' && european && opensByPlace(token)) {
      return '“';
    }
    return first >= '！' ? CharacterKind.plain(first) : first;
  }

  /** Guillemets point either way, and Swedish opens with a closing quote, so the spaces tell. */
  private boolean opensByPlace(int token) {
    if (tokens.touches(token + 1)) {
      boolean afterSpace = !tokens.touches(token) || "([—–-'’".indexOf(tokens.last(token - 1)) >= 0;
      return afterSpace
          && (Character.isLetterOrDigit(tokens.first(token + 1)) || tokens.isInverted(token + 1));
    }
    return tokens.first(token) == '«' && (!tokens.touches(token) || tokens.last(token - 1) == '\'');
  }

  private boolean close(int token, Deque<Integer> open) {
    int mark = mark(token);
    if (CLOSERS.indexOf(mark) < 0 || (isStraight(mark) && !mayClose(token))) {
      return false;
    }
    for (int opener : open) {
      if (CLOSERS.charAt(OPENERS.indexOf(mark(opener))) == mark) {
        partners[opener] = token;
        partners[token] = opener;
        if (token - opener <= LONGEST) {
          enclosed.set(opener + 1, token + 1);
        }
        open.removeIf(other -> other >= opener);
        return true;
      }
    }
    return false;
  }

  /** A straight quote opens after a colon, and where space comes before it and none after it. */
  private boolean mayClose(int token) {
    return token > 0
        && CharacterKind.plain(tokens.last(token - 1)) != ':'
        && (tokens.touches(token) || !tokens.touches(token + 1) || isWrappedBefore(token));
  }

  private boolean isWrappedBefore(int token) {
    return tokens.followsLineBreak(token) && Characters.isWide(tokens.last(token - 1));
  }

  /** A straight quote that touches a Latin word or a number is an apostrophe or a unit. */
  private boolean mayOpen(int token) {
    if (!isStraight(mark(token)) || !tokens.touches(token)) {
      return true;
    }
    int before = tokens.last(token - 1);
    return token + 1 < tokens.size()
        && (Characters.isWide(before)
            ? tokens.touches(token + 1) || tokens.followsLineBreak(token + 1)
            : tokens.touches(token + 1) && !Character.isLetterOrDigit(before));
  }

  private static boolean isStraight(int mark) {
    return mark == '"' || mark == '\'';
  }

  /** Returns the token that opens the pair which a token closes, or a negative number. */
  int openerOf(int token) {
    return partners[token] < token ? partners[token] : NONE;
  }

  /** Tells whether a token opens a pair. */
  boolean opens(int token) {
    return partners[token] > token;
  }

  /** Tells whether a token is an opening mark that nothing closes. */
  boolean isUnclosed(int token) {
    return partners[token] == NONE && OPENERS.indexOf(mark(token)) >= 0;
  }

  /** Tells whether the boundary before a token is inside a pair of no great length. */
  boolean isEnclosed(int token) {
    return enclosed.get(token);
  }
}
