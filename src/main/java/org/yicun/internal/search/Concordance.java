package org.yicun.internal.search;

import org.yicun.internal.io.Terminal;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;

/**
 * Writes each match as a line of its sentence, with the first matched word in a fixed column. The
 * file and the sentence's ID come last, since their width is not known ahead.
 */
public final class Concordance {
  private static final int LEFT = 30;
  private static final int RIGHT = 46;

  /** The most columns between two matched words. */
  private static final int GAP = 24;

  private static final String CUT = "…";
  private static final String RED = "\033[1;31m";
  private static final String FAINT = "\033[2m";
  private static final String PLAIN = "\033[0m";

  private final boolean isColoured;
  private final String text;
  private final String place;

  // Where each word begins and ends in the text.
  private final int[] begins;
  private final int[] ends;

  /**
   * Prepares the lines of one sentence.
   *
   * @param isColoured whether colour marks the matched words, in place of brackets
   */
  public Concordance(Sentence sentence, String id, boolean isColoured) {
    this.isColoured = isColoured;
    this.begins = new int[sentence.size() + 1];
    this.ends = new int[sentence.size() + 1];
    StringBuilder spelled = new StringBuilder();
    int done = 0;
    for (SurfaceToken token : sentence.tokens()) {
      locate(sentence, done, token, spelled.length());
      spelled.append(token.form());
      done += token.words();
      spelled.append(token.spaceAfter() && done < sentence.size() ? " " : "");
    }
    this.text = Terminal.printable(spelled.toString());
    String file = sentence.file() + (sentence.line() > 0 ? ":" + sentence.line() : "");
    this.place = Terminal.printable(file + "  " + id);
  }

  /** Words that spell their token divide it, and others share it. */
  private void locate(Sentence sentence, int before, SurfaceToken token, int start) {
    StringBuilder joined = new StringBuilder();
    for (int word = before + 1; word <= before + token.words(); word++) {
      begins[word] = start + joined.length();
      ends[word] = start + joined.append(sentence.words().get(word - 1).form()).length();
    }
    for (int i = 1; i <= token.words() && !token.form().contentEquals(joined); i++) {
      begins[before + i] = start;
      ends[before + i] = start + token.form().length();
    }
  }

  /** Returns the line of a match in this sentence. */
  public String line(Match match) {
    int[] words = match.words();
    int at = words.length == 0 ? 0 : begins[words[0]];
    String left = tail(0, at, LEFT);
    StringBuilder line = new StringBuilder(" ".repeat(LEFT - Terminal.width(left))).append(left);
    int width = 0;
    for (int word : words) {
      if (ends[word] > at) {
        String between = gap(at, begins[word]);
        String hit = text.substring(begins[word], ends[word]);
        line.append(between).append(isColoured ? RED + hit + PLAIN : "[" + hit + "]");
        width += Terminal.width(between + hit) + (isColoured ? 0 : 2);
        at = ends[word];
      }
    }
    int room = Math.max(1, RIGHT - width);
    line.append(Terminal.padded(head(at, text.length(), room), room)).append("  ");
    return line.append(isColoured ? FAINT + place + PLAIN : place).append('\n').toString();
  }

  private String gap(int from, int to) {
    return fitting(from, to, GAP) == to
        ? text.substring(from, to)
        : text.substring(from, fitting(from, to, GAP / 2)) + tail(from, to, GAP / 2);
  }

  /** Returns the start of a stretch of the text, in at most so many columns. */
  private String head(int from, int to, int columns) {
    return fitting(from, to, columns) == to
        ? text.substring(from, to)
        : text.substring(from, fitting(from, to, columns - 1)) + CUT;
  }

  /** Returns the end of a stretch of the text, in at most so many columns. */
  private String tail(int from, int to, int columns) {
    return fitting(to, from, columns) == from
        ? text.substring(from, to)
        : CUT + text.substring(fitting(to, from, columns - 1), to);
  }

  /** Goes from one offset towards another, in either direction, as far as some columns allow. */
  private int fitting(int start, int goal, int columns) {
    int at = start;
    for (int width = 0; at != goal; ) {
      int character = at < goal ? text.codePointAt(at) : text.codePointBefore(at);
      width += Terminal.width(character);
      if (width > columns) {
        break;
      }
      int length = Math.min(Character.charCount(character), Math.abs(goal - at));
      at += at < goal ? length : -length;
    }
    return at;
  }
}
