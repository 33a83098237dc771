package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Divides a zone into the stretches that are cut into tokens apart: list markers, and the text
 * between them and the ends of Chinese or Japanese headings. Inside a stretch, a word of those
 * languages goes on across a line break.
 */
public final class Stretches {
  /** So many characters on each side of a line break show whether a word goes on across it. */
  private static final int CONTEXT = 8;

  private Stretches() {}

  /**
   * Returns a zone's tokens.
   *
   * @param whole the words of the user, which go on after any line
   * @param cutter cuts a stretch into tokens
   * @param isWord tells whether a form is a known word, which may go on even after a short line
   */
  public static List<Span> tokens(
      String text,
      Span zone,
      List<Span> whole,
      WordLists words,
      Function<Span, List<Span>> cutter,
      Predicate<String> isWord) {
    Lines lines = new Lines(text, zone);
    int[] markerEnds = ListMarkers.ends(text, lines);
    List<Span> tokens = new ArrayList<>();
    int begin = zone.begin();
    for (int line = 0; line < lines.size(); line++) {
      boolean isItem = markerEnds[line] > 0;
      int start = lines.get(line).begin();
      if (line > 0
          && (isItem
              || (isHeading(text, lines, line - 1, words, cutter, isWord)
                  && whole.stream().noneMatch(w -> w.begin() < start && w.end() > start)))) {
        tokens.addAll(cutter.apply(new Span(begin, lines.get(line - 1).end())));
        begin = start;
      }
      if (isItem) {
        int end = Graphemes.endOf(text, markerEnds[line] - 1, zone.end());
        tokens.addAll(cutter.apply(new Span(begin, end)));
        begin = end;
      }
    }
    tokens.addAll(cutter.apply(new Span(begin, zone.end())));
    return tokens;
  }

  private static boolean isHeading(
      String text,
      Lines lines,
      int line,
      WordLists words,
      Function<Span, List<Span>> cutter,
      Predicate<String> isWord) {
    Span above = lines.get(line);
    Span below = lines.get(line + 1);
    if (!Lines.isWrap(text, above.end(), below.begin()) || !lines.isShort(line)) {
      return false;
    }
    if (lines.isVeryShort(line)
        || Character.isDigit(lines.last(line))
        || words.hasEndOf(WordList.HEADING_ENDS, above.of(text))) {
      return true;
    }
    Span around =
        new Span(
            Math.max(above.begin(), above.end() - CONTEXT),
            Math.min(below.end(), below.begin() + CONTEXT));
    return cutter.apply(around).stream()
        .filter(token -> token.begin() < above.end() && token.end() > below.begin())
        .noneMatch(token -> isWord.test(token.form(text)));
  }
}
