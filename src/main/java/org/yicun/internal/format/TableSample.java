package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yicun.internal.io.Spaces;

/** The start of an input, cut roughly into rows at one separator, with the signs that this fits. */
final class TableSample {
  /**
   * A complete row that is not blank.
   *
   * @param line the index of its first line
   * @param followsGap whether a blank row stands before it
   */
  record Row(int line, boolean followsGap, List<String> cells) {
    /** Returns a cell, which is empty past the row's end. */
    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    /** Returns the number of cells up to the last that is filled. */
    int extent() {
      int extent = cells.size();
      while (extent > 0 && Spaces.isBlank(cells.get(extent - 1))) {
        extent--;
      }
      return extent;
    }
  }

  private final char separator;
  private final boolean hasQuotes;
  private final List<Row> rows = new ArrayList<>();
  private int strayQuotes;
  private boolean hasQuotedCell;
  private boolean onlyPunctuates = true;

  /** Cuts lines, each with its end, of which the first has some index in the input. */
  TableSample(String text, int firstLine, char separator, boolean hasQuotes) {
    this.separator = separator;
    this.hasQuotes = hasQuotes;
    boolean followsGap = false;
    for (int at = 0, line = firstLine; at < text.length(); ) {
      List<String> cells = new ArrayList<>();
      int end = at - 1;
      do {
        end = readCell(text, end + 1, cells);
      } while (end >= 0 && text.charAt(end) == separator);
      if (end < 0) {
        break;
      }
      Row row = new Row(line, followsGap, cells);
      followsGap = row.extent() == 0;
      if (!followsGap) {
        rows.add(row);
      }
      for (; at <= end; at++) {
        line += text.charAt(at) == '\n' ? 1 : 0;
      }
    }
  }

  /** Adds a cell, and returns the offset of what ends it, or -1 if its quote is not closed. */
  private int readCell(String text, int begin, List<String> cells) {
    int start = begin;
    while (text.charAt(start) == ' ' && separator > ' ') {
      start++;
    }
    String quoted = "";
    if (hasQuotes && text.charAt(start) == '"') {
      int close = closingQuote(text, start);
      if (close < 0) {
        return -1;
      }
      hasQuotedCell = true;
      quoted = text.substring(start + 1, close).replace("\"\"", "\"");
      start = close + 1;
    } else {
      start = begin;
    }
    int end = start;
    for (; text.charAt(end) != separator && text.charAt(end) != '\n'; end++) {
      strayQuotes += hasQuotes && text.charAt(end) == '"' ? 1 : 0;
    }
    String rest = text.substring(start, end);
    strayQuotes += start > begin && !rest.isBlank() ? 1 : 0;
    cells.add(quoted + rest);
    onlyPunctuates &= text.charAt(end) == '\n' || isPunctuation(text, end);
    return end;
  }

  /** Returns the offset of the quote that closes a cell, or -1. The text ends in a line end. */
  static int closingQuote(String text, int open) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charAt(close + 1) == '"') {
      close = text.indexOf('"', close + 2);
    }
    return close;
  }

  /** Prose has a space after its commas and semicolons, and commas within its numbers. */
  private boolean isPunctuation(String text, int at) {
    char after = text.charAt(at + 1);
    boolean inNumber = at > 0 && Character.isDigit(text.charAt(at - 1)) && Character.isDigit(after);
    return separator != '\t' && (after == ' ' || (separator == ',' && inNumber));
  }

  char separator() {
    return separator;
  }

  boolean hasQuotes() {
    return hasQuotes;
  }

  List<Row> rows() {
    return rows;
  }

  /** Counts the quotes that enclose no cell, as when a quoted text is cut at its commas. */
  int strayQuotes() {
    return strayQuotes;
  }

  boolean hasQuotedCell() {
    return hasQuotedCell;
  }

  /** Tells whether every separator may as well be the punctuation of a text or a number. */
  boolean onlyPunctuates() {
    return onlyPunctuates;
  }

  /** Returns the greatest number of rows that are equally wide, with more than one cell. */
  int evenRows() {
    Map<Integer, Integer> counts = new HashMap<>();
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    counts.remove(1);
    return counts.values().stream().max(Integer::compare).orElse(0);
  }

  /** Tells whether most rows below any titles are equally wide. */
  boolean isEven() {
    int titles = 0;
    while (titles < Math.min(FormatProbe.MOST_TITLE_LINES, rows.size() - 2)
        && rows.get(titles).cells().size() == 1) {
      titles++;
    }
    return evenRows() * 2 > rows.size() - titles;
  }
}
