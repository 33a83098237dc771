package org.yicun.internal.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.corpus.Sentence.Row;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.tree.Arcs;

/**
 * Reads CoNLL-U, CoNLL-X and CoNLL-2009, and what people make of them: columns separated by spaces,
 * only the first few columns, trailing tabs, or a title on top.
 */
final class ConllReader implements SentenceReader {
  private static final int FEWEST_COLUMNS = 4;
  private static final int FEWEST_COLUMNS_2009 = 12;
  private static final int MOST_TITLE_LINES = 3;
  private static final int MOST_ROWS = 5 * Sentence.MAX_WORDS;
  private static final Pattern SPACES = Pattern.compile(" +");
  private static final Pattern RANGE_OR_EMPTY_NODE = Pattern.compile("\\d+[-.]\\d+");
  private static final Pattern FIRST_ROW = Pattern.compile(" *(1|1-\\d+|0\\.1)(\\s+\\S+){3}.*");

  private static final Pattern SURE_START =
      Pattern.compile(
          "\\d+\t[^\t]*\t.*|# ?(sent_id|text|global\\.columns) ?=.*|# ?new(doc|par)\\b.*");

  private final LineReader lines;
  private final Format format;
  private final Columns layout;
  private final long lastTitleLine;

  /** The number of columns in the sentence's first word, which its other words must match. */
  private int width;

  ConllReader(LineReader lines, Format format) {
    this.lines = lines;
    this.format = format;
    this.layout = Columns.of(format);
    this.lastTitleLine = lastTitleLine(start(lines));
  }

  /** Tells whether an input is empty, or has a row or one of CoNLL-U's own comments on top. */
  static boolean startsLikeConll(LineReader lines) {
    List<String> start = start(lines);
    return start.stream().allMatch(String::isBlank)
        || start.stream().anyMatch(FIRST_ROW.asMatchPredicate().or(SURE_START.asMatchPredicate()));
  }

  /** Tells the three formats apart by the first row. */
  static Format detect(LineReader lines) {
    List<String> start = start(lines);
    String[] columns =
        start.stream()
            .skip(lastTitleLine(start))
            .filter(ConllReader::isContent)
            .findFirst()
            .map(ConllReader::split)
            .orElse(new String[0]);
    if (columns.length >= FEWEST_COLUMNS_2009) {
      return Format.CONLL09;
    }
    boolean hasProjectiveHead = columns.length > 8 && number(columns[8]) >= 0;
    return hasProjectiveHead ? Format.CONLLX : Format.CONLLU;
  }

  private static List<String> start(LineReader lines) {
    return lines.peek(MOST_TITLE_LINES + 1, ConllReader::isContent);
  }

  private static boolean isContent(String line) {
    return !line.isBlank() && line.charAt(0) != '#';
  }

  /** A title or a header row is whatever stands before a proper first row and is no row itself. */
  private static int lastTitleLine(List<String> start) {
    for (int i = 0; i < start.size(); i++) {
      String line = start.get(i);
      if (FIRST_ROW.matcher(line).matches()) {
        return i;
      }
      if (line.matches("\\d+\t.*")) {
        break;
      }
    }
    return 0;
  }

  @Override
  public @Nullable Sentence next() {
    List<Row> rows = new ArrayList<>();
    List<Word> words = new ArrayList<>();
    boolean onlyComments = true;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (rows.size() >= MOST_ROWS) {
        throw lines.error("the sentence is over the limit of " + MOST_ROWS + " lines");
      }
      if (line.isBlank()) {
        if (!onlyComments) {
          break;
        }
      } else if (line.charAt(0) == '#') {
        rows.add(new Row(lines.lineNumber(), false, new String[] {line}));
      } else if (lines.lineNumber() <= lastTitleLine) {
        rows.add(new Row(lines.lineNumber(), false, new String[] {"# " + line.strip()}));
      } else {
        rows.add(row(line, words));
        onlyComments = false;
      }
    }
    if (rows.isEmpty()) {
      return null;
    }
    Arcs arcs = arcs(rows, words.size());
    return new Sentence(lines.name(), rows.get(0).line(), words, arcs, rows, format);
  }

  private Row row(String line, List<Word> words) {
    String[] columns = split(line);
    int id = number(columns[Columns.ID]);
    boolean isWord = id >= 0;
    if (!isWord && !RANGE_OR_EMPTY_NODE.matcher(columns[Columns.ID]).matches()) {
      throw lines.error(
          "expected a CoNLL row that starts with a word number, found " + Failures.quote(line));
    }
    if (isWord && id != words.size() + 1) {
      String hint = id == 1 ? "; is a blank line missing between two sentences?" : "";
      throw lines.error("expected word " + (words.size() + 1) + ", found word " + id + hint);
    }
    checkWidth(columns.length, id);
    columns = pad(columns);
    if (isWord) {
      words.add(
          new Word(
              columns[Columns.FORM],
              layout.upos() == layout.xpos() ? null : value(columns, layout.upos()),
              value(columns, layout.xpos()),
              value(columns, layout.lemma()),
              value(columns, layout.features())));
    }
    return new Row(lines.lineNumber(), isWord, columns);
  }

  /**
   * Rows may lack their last columns. But a row that ends at another place than the first row of
   * its sentence, before its tags are through, has more likely lost a tab.
   */
  private void checkWidth(int found, int id) {
    boolean is2009 = format == Format.CONLL09;
    int fewest = id < 0 ? 2 : is2009 ? layout.xpos() + 1 : FEWEST_COLUMNS;
    if (found < fewest || (found > layout.count() && !is2009)) {
      throw lines.error("expected " + layout.count() + " columns, found " + found);
    }
    if (id == 1) {
      width = found;
    } else if (id > 1 && Math.min(found, layout.count()) != Math.min(width, layout.count())) {
      throw lines.error("found " + found + " columns, but the sentence's first word has " + width);
    }
  }

  /** Splits at tabs, or at spaces if there are no tabs. Tabs past the tenth column are dropped. */
  private static String[] split(String line) {
    int end = line.length();
    while (end > 0 && (line.charAt(end - 1) == '\t' || line.charAt(end - 1) == ' ')) {
      end--;
    }
    int tab = line.indexOf('\t');
    if (tab < 0 || tab >= end) {
      return SPACES.split(line.strip());
    }
    String[] columns = new String[Columns.TEN.count()];
    int count = 0;
    for (int start = 0; start <= line.length() && (start < end || count < Columns.TEN.count()); ) {
      int stop = start;
      while (stop < line.length() && line.charAt(stop) != '\t') {
        stop++;
      }
      if (count == columns.length) {
        columns = Arrays.copyOf(columns, count * 2);
      }
      columns[count] = column(line, start, stop, count);
      count++;
      start = stop + 1;
    }
    return count == columns.length ? columns : Arrays.copyOf(columns, count);
  }

  private static String column(String line, int start, int stop, int index) {
    if (stop == start || (stop == start + 1 && line.charAt(start) == '_')) {
      return Columns.BLANK;
    }
    String column = line.substring(start, stop);
    // A word, and its lemma, may be white space.
    return column.isBlank() && index <= Columns.TEN.lemma() ? column : trimmed(column);
  }

  private static String trimmed(String column) {
    String trimmed = column.trim();
    return trimmed.isEmpty() ? Columns.BLANK : trimmed;
  }

  private String[] pad(String[] columns) {
    if (columns.length >= layout.count()) {
      return columns;
    }
    String[] padded = Arrays.copyOf(columns, layout.count());
    Arrays.fill(padded, columns.length, padded.length, Columns.BLANK);
    return padded;
  }

  /** In CoNLL-2009 a blank predicted column falls back on the gold one just before it. */
  private @Nullable String value(String[] columns, int index) {
    String value = columns[index];
    if (value.equals(Columns.BLANK) && format == Format.CONLL09) {
      value = columns[index - 1];
    }
    return value.equals(Columns.BLANK) ? null : value;
  }

  private Arcs arcs(List<Row> rows, int size) {
    Arcs arcs = Arcs.none(size);
    int word = 0;
    for (Row row : rows) {
      if (row.isWord()) {
        readArc(lines.name(), row, ++word, layout.head(), layout.label(), arcs);
      }
    }
    return arcs;
  }

  /** Reads one word's arc from the given columns, if it has one there. */
  static void readArc(String file, Row row, int word, int headColumn, int labelColumn, Arcs arcs) {
    String text = row.columns()[headColumn];
    if (text.equals(Columns.BLANK)) {
      return;
    }
    int head = number(text);
    if (head < 0 || head > arcs.size()) {
      throw Failures.at(
          file,
          row.line(),
          "the head " + Failures.quote(text) + " is not a number from 0 to " + arcs.size());
    }
    String label = row.columns()[labelColumn];
    arcs.set(word, head, label.equals(Columns.BLANK) ? Arcs.NO_LABEL : label);
  }

  /** Returns the value of up to nine digits, or -1 for any other text. */
  private static int number(String text) {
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

  @Override
  public void close() {
    lines.close();
  }
}
