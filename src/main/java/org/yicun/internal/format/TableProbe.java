package org.yicun.internal.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.TableSample.Row;
import org.yicun.internal.format.extract.TableLayout;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.Spaces;

/**
 * Judges whether an input is a table of texts, and how it is written. It reads the start with each
 * separator, and takes the reading that the whole sample supports.
 */
final class TableProbe {
  private static final String SEPARATORS = "\t,;|";
  private static final int LINES = 100;
  private static final int LONGEST_WORD = 20;

  /** How far to look for the quotes that tell a spreadsheet's TSV from a script's. */
  private static final int LINES_FOR_QUOTES = 10_000;

  /** Excel names the separator in a line of its own. */
  private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=([^\"])\"?[\\t,;|]*");

  /** The name of a column, which unlike a piece of prose has no space before it. */
  private static final Pattern NAME = Pattern.compile("(?s)(?:[\\p{L}_#].{0,59})?");

  private static final Pattern IDENTIFIER = Pattern.compile("(?:[A-Za-z_][\\w.-]{0,39})?");
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?");

  private record Reading(TableSample sample, TableHeader header) {
    boolean hasNamedColumns() {
      return header.isNamed() && header.table().get(0).cells().size() > 1;
    }
  }

  private final LineReader lines;
  private final TextColumns columns;
  private final @Nullable InputFormat named;
  private final int firstLine;
  private final String text;
  private final @Nullable Character given;

  /** The best readings, which are equally good. There is none if no row is complete. */
  private final List<Reading> best;

  /**
   * Looks ahead in an input of which nothing has been read.
   *
   * @param named the format that the user or the file's name gives, or null
   */
  TableProbe(LineReader lines, TextColumns columns, @Nullable InputFormat named) {
    this.lines = lines;
    this.columns = columns;
    this.named = named;
    List<String> start = lines.peek(LINES, line -> !Spaces.isBlank(line));
    int top = 0;
    while (top < start.size() && Spaces.isBlank(start.get(top))) {
      top++;
    }
    Matcher excel = SEPARATOR_LINE.matcher(top < start.size() ? start.get(top) : "");
    this.firstLine = excel.matches() ? top + 1 : top;
    this.given =
        columns.separator() == null && excel.matches()
            ? Character.valueOf(excel.group(1).charAt(0))
            : columns.separator();
    this.text = join(start.subList(firstLine, Math.min(start.size(), firstLine + 2 * LINES)));
    this.best = given == null ? choose() : read(given.toString());
  }

  private static String join(List<String> lines) {
    return String.join("\n", lines) + "\n";
  }

  private List<Reading> read(String separators) {
    return separators
        .chars()
        .mapToObj(c -> new TableSample(text, firstLine, (char) c, c != '\t' || isQuoted()))
        .filter(sample -> !sample.rows().isEmpty())
        .map(sample -> new Reading(sample, new TableHeader(sample.rows(), columns)))
        .toList();
  }

  private List<Reading> choose() {
    List<Reading> all =
        read(
            SEPARATORS
                .chars()
                .filter(separator -> text.indexOf(separator) >= 0)
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
    List<Reading> left = all.stream().filter(Reading::hasNamedColumns).toList();
    if (left.isEmpty()) {
      left = all.stream().filter(this::isPlausible).toList();
    }
    if (left.isEmpty()) {
      return read(String.valueOf(named == InputFormat.TSV ? '\t' : TableLayout.NO_SEPARATOR));
    }
    left = preferring(left, reading -> reading.sample().isEven() || !isTab(reading));
    left = preferring(left, TableProbe::isTab);
    left = highest(left, reading -> -reading.sample().strayQuotes());
    left = preferring(left, reading -> !reading.sample().onlyPunctuates());
    return highest(left, reading -> reading.sample().evenRows());
  }

  private static boolean isTab(Reading reading) {
    return reading.sample().separator() == '\t';
  }

  /** Tells whether a separator gives a table, although no header has the user's column. */
  private boolean isPlausible(Reading reading) {
    TableSample sample = reading.sample();
    if (reading.header().isNamed() || (named == InputFormat.TSV && sample.onlyPunctuates())) {
      // The table has one column, with commas in its texts.
      return false;
    }
    boolean cutsFirstRow = reading.header().table().get(0).extent() > 1;
    return sample.isEven() || (cutsFirstRow && !sample.onlyPunctuates());
  }

  private static List<Reading> preferring(List<Reading> readings, Predicate<Reading> test) {
    return highest(readings, reading -> test.test(reading) ? 1 : 0);
  }

  private static List<Reading> highest(List<Reading> readings, ToIntFunction<Reading> score) {
    int most = readings.stream().mapToInt(score).max().orElseThrow();
    return readings.stream().filter(reading -> score.applyAsInt(reading) == most).toList();
  }

  /** Returns CSV or TSV, or null if the input is neither. */
  @Nullable InputFormat format() {
    if (best.isEmpty()) {
      return null;
    }
    TableSample sample = best.get(0).sample();
    List<List<String>> rows = best.get(0).header().table().stream().map(Row::cells).toList();
    boolean isNumbered = TextColumns.numbered(columns.textName()) >= 0;
    boolean hasTextColumn = !isNumbered && best.get(0).header().isNamed();
    boolean isAsked =
        (hasTextColumn && (columns.text() != null || given != null || columns.header() != null))
            || (isNumbered && rows.get(0).size() > 1);
    boolean isNamed = named == InputFormat.CSV || named == InputFormat.TSV;
    boolean isLikely =
        (hasTextColumn && isNamed)
            || ((hasTextColumn || isNamed || given != null) && hasHeader(rows, NAME))
            || (rows.size() > 2
                && hasHeader(rows, IDENTIFIER)
                && (isTextsAndNumbers(rows) || text.contains(sample.separator() + "\"")));
    boolean isTable = isAsked || (isLikely && !isAnnotated(rows));
    return !isTable ? null : sample.separator() == '\t' ? InputFormat.TSV : InputFormat.CSV;
  }

  /** Tells whether the rows are those of words, as in CoNLL with a header row. */
  private static boolean isAnnotated(List<List<String>> rows) {
    long annotated =
        rows.stream()
            .skip(1)
            .filter(
                row ->
                    row.stream()
                        .allMatch(cell -> cell.length() < LONGEST_WORD || cell.contains("=")))
            .filter(
                row ->
                    row.stream().skip(1).anyMatch(StandardTags::isSurelyTag)
                        || row.contains(Columns.BLANK))
            .count();
    return annotated * 2 > rows.size() - 1;
  }

  /** Tells whether names stand on top of rows that have as many columns. */
  private static boolean hasHeader(List<List<String>> rows, Pattern name) {
    List<String> header = rows.get(0);
    long asWide = rows.stream().skip(1).filter(row -> row.size() == header.size()).count();
    return header.size() > 1
        && header.stream().allMatch(cell -> name.matcher(cell).matches())
        && asWide > 0
        && asWide * 4 >= (rows.size() - 1) * 3L;
  }

  /** Lines of prose may have as many commas each, but not a number in the same place. */
  private static boolean isTextsAndNumbers(List<List<String>> rows) {
    List<List<String>> records = rows.subList(1, rows.size());
    return IntStream.range(0, rows.get(0).size())
            .anyMatch(
                i ->
                    records.stream()
                        .allMatch(row -> i < row.size() && NUMBER.matcher(row.get(i)).matches()))
        && records.stream()
            .flatMap(List::stream)
            .anyMatch(
                cell ->
                    cell.contains(" ")
                        || cell.codePoints().filter(Character::isIdeographic).count() > 3);
  }

  /** Returns how the table is written, and fails where two readings are as good. */
  TableLayout layout() {
    if (best.isEmpty()) {
      // The reader finds out whether the input is empty, or a quote is not closed.
      char separator = given == null ? ',' : given;
      return new TableLayout(
          separator, true, firstLine, !Boolean.FALSE.equals(columns.header()), 1);
    }
    TableSample sample = best.get(0).sample();
    TableHeader header = best.get(0).header();
    Row first = header.table().get(0);
    String other =
        best.size() > 1
            ? "or at " + quote(best.get(1))
            : mayBeProse(sample, header) ? "or not at all" : null;
    if (other != null) {
      throw Failures.at(
          lines.name(),
          first.line() + 1L,
          "the rows may be cut at %s %s; name the separator with --separator"
              .formatted(quote(best.get(0)), other));
    }
    Boolean hasHeader = header.isPresent();
    if (hasHeader == null) {
      throw Failures.at(
          lines.name(),
          first.line() + 1L,
          "the row may be a header or a record; add --header or --no-header");
    }
    // Separators at the end of every row make no column.
    int extent = header.table().stream().mapToInt(Row::extent).max().orElseThrow();
    return new TableLayout(
        sample.separator(),
        sample.hasQuotes(),
        first.line(),
        hasHeader,
        Math.min(extent, first.cells().size()));
  }

  private boolean mayBeProse(TableSample sample, TableHeader header) {
    return given == null
        && header.isNumbered()
        && sample.evenRows() > 0
        && sample.onlyPunctuates()
        && !sample.hasQuotedCell()
        && !header.hasNumbers();
  }

  private static String quote(Reading reading) {
    return "'" + reading.sample().separator() + "'";
  }

  /** Tells whether there are quotes, and all of them are as a spreadsheet writes them in TSV. */
  private boolean isQuoted() {
    List<String> ahead = lines.peek(LINES_FOR_QUOTES, line -> true);
    // A title may have quotes of its own.
    int top = 0;
    while (top < ahead.size()
        && !ahead.get(top).contains("\t")
        && !ahead.get(top).startsWith("\"")) {
      top++;
    }
    String table =
        "\n"
            + join(
                ahead.subList(top < ahead.size() && text.contains("\t") ? top : 0, ahead.size()));
    boolean found = false;
    for (int open = table.indexOf('"'); open >= 0; ) {
      int close = TableSample.closingQuote(table, open);
      if (!endsCell(table.charAt(open - 1)) || (close >= 0 && !endsCell(table.charAt(close + 1)))) {
        return false;
      }
      found |= close >= 0;
      open = close < 0 ? -1 : table.indexOf('"', close + 1);
    }
    return found;
  }

  private static boolean endsCell(char character) {
    return character == '\t' || character == '\n';
  }
}
