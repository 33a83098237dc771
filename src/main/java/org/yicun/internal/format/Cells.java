package org.yicun.internal.format;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Cuts a row of a CoNLL file into the values of its columns. */
final class Cells {
  private static final Pattern SPACES = Pattern.compile(" +");

  private Cells() {}

  /** Splits at tabs, or at spaces if there are no tabs. Tabs past the tenth column are dropped. */
  static String[] split(String line) {
    int end = line.length();
    while (end > 0 && (line.charAt(end - 1) == '\t' || line.charAt(end - 1) == ' ')) {
      end--;
    }
    int tab = line.indexOf('\t');
    if (tab < 0 || tab >= end) {
      return SPACES.split(line.substring(0, end).stripLeading());
    }
    String[] columns = new String[Columns.TEN.count()];
    int count = 0;
    for (int start = 0; start <= line.length() && (start < end || count < Columns.TEN.count()); ) {
      int stop = line.indexOf('\t', start);
      stop = stop < 0 ? line.length() : stop;
      if (count == columns.length) {
        columns = Arrays.copyOf(columns, count * 2);
      }
      columns[count] = cell(line, start, stop, count);
      count++;
      start = stop + 1;
    }
    return count == columns.length ? columns : Arrays.copyOf(columns, count);
  }

  private static String cell(String line, int start, int stop, int index) {
    if (stop == start || (stop == start + 1 && line.charAt(start) == '_')) {
      return Columns.BLANK;
    }
    int begin = start;
    int end = stop;
    while (begin < end && line.charAt(begin) == ' ') {
      begin++;
    }
    while (begin < end && line.charAt(end - 1) == ' ') {
      end--;
    }
    if (begin < end) {
      return line.substring(begin, end);
    }
    // A word, and its lemma, may be white space.
    return index <= Columns.TEN.lemma() ? line.substring(start, stop) : Columns.BLANK;
  }

  /** Returns the value of up to nine digits, or -1 for any other text. */
  static int number(String text) {
    int value = 0;
    for (int i = 0; i < text.length(); i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9' || i == 9) {
        return -1;
      }
      value = value * 10 + digit - '0';
    }
    return text.isEmpty() ? -1 : value;
  }
}
