package org.yicun.internal.cas;

import java.util.List;
import java.util.stream.IntStream;
import org.yicun.internal.sentence.SurfaceToken;

/**
 * Divides the span of a multiword token among words that do not spell it. DKPro's writers and
 * INCEpTION find tokens by their offsets, so they need a span of its own for each.
 */
final class TokenDivision {
  private TokenDivision() {}

  /**
   * Returns the offset at which each word begins, and then the token's end. From the last word
   * back, each takes the letters that it and the token end in, and at least one. The first takes
   * the rest: {@code d|o}, {@code zu|m}, {@code del|la}. If there are too few letters, as in
   * Portuguese <i>à</i>, the last word is left with none.
   */
  static int[] of(String text, SurfaceToken token, List<SurfaceToken> words) {
    int[] letters =
        IntStream.rangeClosed(token.begin(), token.end())
            .filter(at -> at == token.begin() || at == token.end() || startsLetter(text, at))
            .toArray();
    int[] cuts = new int[words.size() + 1];
    int left = letters.length - 1;
    for (int i = words.size() - 1; i > 0; i--) {
      String form = words.get(i).form();
      int end = letters[left];
      cuts[i + 1] = end;
      left -= left > i ? 1 : 0;
      while (left > i && endsIn(form, text, letters[left - 1], end)) {
        left--;
      }
    }
    cuts[1] = letters[left];
    cuts[0] = token.begin();
    return cuts;
  }

  private static boolean startsLetter(String text, int at) {
    int type = Character.getType(text.charAt(at));
    return !Character.isLowSurrogate(text.charAt(at))
        && type != Character.NON_SPACING_MARK
        && type != Character.COMBINING_SPACING_MARK;
  }

  private static boolean endsIn(String form, String text, int from, int to) {
    return form.regionMatches(true, form.length() - (to - from), text, from, to - from);
  }
}
