package org.yicun.internal.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.TableSample.Row;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.Spaces;

/** Judges where a table starts below its titles, and whether its first row is a header. */
final class TableHeader {
  /** A number, a date, a time or an amount. */
  private static final Pattern NUMERIC = Pattern.compile("[^\\p{L}\\d]*+\\d(?:\\P{L}|[TZ])*+");

  /** What a column may be called: short, with a letter, and no sentence. */
  private static final Pattern NAME =
      Pattern.compile("(?=.*\\p{L}).{1,60}(?<![.!?。！？]|[.!?。！？]['\"”])|N[or]\\.|#|");

  private final List<Row> rows;
  private final TextColumns columns;
  private final int widest;

  /** The name that the user has given to a column, or null if there are only numbers. */
  private final @Nullable String name;

  private final int first;

  /** Judges the rows of a sample, of which there is at least one. */
  TableHeader(List<Row> rows, TextColumns columns) {
    this.rows = rows;
    this.columns = columns;
    this.widest = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    this.name =
        isName(columns.textName())
            ? columns.textName()
            : isName(columns.id()) ? columns.id() : null;
    this.first = findFirst();
  }

  /** A number past the last column, such as a year, can only be a name. */
  private boolean isName(@Nullable String column) {
    int index = column == null ? 0 : TextColumns.numbered(column);
    // In a table with one column, 2 is more likely a mistake than a name.
    return index < 0 || index >= Math.max(widest, 2);
  }

  private int findFirst() {
    int belowTitles = 0;
    while (belowTitles < Math.min(FormatProbe.MOST_TITLE_LINES, rows.size() - 1)
        && rows.get(belowTitles).extent() == 1) {
      belowTitles++;
    }
    belowTitles = rows.get(belowTitles).extent() > 1 ? belowTitles : 0;
    if (name == null || Boolean.FALSE.equals(columns.header())) {
      if (isGroupNames(belowTitles)) {
        return belowTitles + 1;
      }
      // A lone cell is a text if the texts are in the first column.
      return textIndex() > 0 || isSurelyHeader(belowTitles) ? belowTitles : 0;
    }
    for (int i = belowTitles; i < Math.min(rows.size(), FormatProbe.MOST_TITLE_LINES + 1); i++) {
      if (hasName(i) && (i == 0 || (mayBeHeader(i) && hasOnlyTitlesAbove(i)))) {
        return i;
      }
    }
    for (int i = 0; i < belowTitles; i++) {
      // The other columns may have no names, or the one column may have commas in its texts.
      if (hasName(i) && (columns.header() != null || !isLikelyHeader(belowTitles))) {
        return i;
      }
    }
    return belowTitles;
  }

  /** A row above the header may name groups of columns, in merged or repeated cells. */
  private boolean isGroupNames(int row) {
    List<String> cells = rows.get(row).cells();
    return !Boolean.FALSE.equals(columns.header())
        && row + 1 < rows.size()
        && cells.stream().filter(cell -> !Spaces.isBlank(cell)).distinct().count() < cells.size()
        && isAllNames(row)
        && isAllNames(row + 1)
        && isSurelyHeader(row + 1);
  }

  private boolean hasName(int row) {
    return name != null && !TextColumns.find(rows.get(row).cells(), name).isEmpty();
  }

  private int textIndex() {
    return TextColumns.numbered(columns.textName());
  }

  private List<String> below(int row, int column) {
    return rows.subList(row + 1, rows.size()).stream()
        .map(other -> other.cell(column))
        .filter(cell -> !Spaces.isBlank(cell))
        .toList();
  }

  private IntStream indexes(int row) {
    // A table may have a column for each word of a vocabulary, and its start tells enough.
    return IntStream.range(0, Math.min(rows.get(row).cells().size(), 1000));
  }

  private static boolean looksLikeName(String cell) {
    return NAME.matcher(TextColumns.plain(cell)).matches();
  }

  private static boolean isNumeric(String cell) {
    return NUMERIC.matcher(cell).matches();
  }

  private boolean isNumbers(int row, int column) {
    List<String> values = below(row, column);
    return !values.isEmpty() && values.stream().allMatch(TableHeader::isNumeric);
  }

  /** Tells whether a row has a word above a column of numbers. */
  private boolean namesNumbers(int row) {
    return indexes(row)
        .anyMatch(
            i ->
                rows.get(row).cell(i).codePoints().anyMatch(Character::isLetter)
                    && !isNumeric(rows.get(row).cell(i))
                    && isNumbers(row, i));
  }

  /** Tells whether a row has a cell like those below it: a number, a code or a label. */
  private boolean isLikeRecords(int row) {
    return indexes(row)
        .anyMatch(
            i -> {
              String cell = rows.get(row).cell(i);
              List<String> values = below(row, i);
              String shape = shapeOf(cell);
              boolean isCode = shape.length() == 1 || shape.contains("9");
              return !Spaces.isBlank(cell)
                  && ((isNumeric(cell) && isNumbers(row, i))
                      || (values.contains(cell) && !isRepeated(row))
                      || (isCode
                          && !values.isEmpty()
                          && values.stream().allMatch(value -> shapeOf(value).equals(shape))));
            });
  }

  /** Files that are joined with cat have their header again. */
  private boolean isRepeated(int row) {
    return rows.stream()
        .skip(row + 1L)
        .anyMatch(other -> other.cells().equals(rows.get(row).cells()));
  }

  private static String shapeOf(String cell) {
    return cell.strip().replaceAll("\\d+", "9").replaceAll("[a-zA-Z]", "a");
  }

  private boolean isAllNames(int row) {
    return rows.get(row).cells().stream().allMatch(TableHeader::looksLikeName);
  }

  private boolean isSurelyHeader(int row) {
    return namesNumbers(row) && !isLikeRecords(row);
  }

  /** Unlike a text that is cut at its commas, a header has no space after a separator. */
  private boolean isLikelyHeader(int row) {
    return isSurelyHeader(row)
        || (isAllNames(row)
            && !isLikeRecords(row)
            && !hasLeadingSpace(rows.get(row))
            && row + 1 < rows.size()
            && rows.stream()
                .skip(row)
                .allMatch(other -> other.cells().size() == rows.get(row).cells().size()));
  }

  /** A header may have years or questions for names, and then shows by its other columns. */
  private boolean mayBeHeader(int row) {
    return namesNumbers(row) || (isAllNames(row) && !isLikeRecords(row));
  }

  private static boolean hasLeadingSpace(Row row) {
    return row.cells().stream().anyMatch(cell -> cell.startsWith(" "));
  }

  /** A title may have several cells, but then something must tell it from a header. */
  private boolean hasOnlyTitlesAbove(int header) {
    Row own = rows.get(header);
    boolean isSetOff =
        own.followsGap() && !(header + 1 < rows.size() && rows.get(header + 1).followsGap());
    return isSetOff
        || isSurelyHeader(header)
        || rows.subList(0, header).stream()
            .allMatch(
                row ->
                    row.extent() < own.extent()
                        || row.cells().size() > own.cells().size()
                        || (hasLeadingSpace(row) && !hasLeadingSpace(own)));
  }

  /** Returns the table's rows, from its header or its first record on. */
  List<Row> table() {
    return rows.subList(first, rows.size());
  }

  /** Tells whether the first row has the name that the user has given to a column. */
  boolean isNamed() {
    return hasName(first);
  }

  /** Tells whether the user has given the columns only by their numbers. */
  boolean isNumbered() {
    return name == null;
  }

  /** Tells whether some column has only numbers, as no prose that is cut at its commas does. */
  boolean hasNumbers() {
    return indexes(first).anyMatch(i -> isNumbers(first, i));
  }

  /** Tells whether the first row is a header, or returns null if it may as well be a record. */
  @Nullable Boolean isPresent() {
    if (columns.header() != null || name != null) {
      return columns.header() == null || columns.header();
    }
    String cell = rows.get(first).cell(textIndex());
    List<String> texts = below(first, textIndex());
    if (isNumeric(cell) && !isNumbers(first, textIndex()) && isCounting(rows.get(first))) {
      return true;
    }
    boolean isSentence = !looksLikeName(cell) && !cell.strip().matches("(?s).*[?？]");
    if (isSentence || Spaces.isBlank(cell)) {
      return !isSentence && isSurelyHeader(first);
    }
    if (namesNumbers(first)) {
      return isLikeRecords(first) ? null : true;
    }
    if (isLikeRecords(first) || !isAllNames(first) || texts.isEmpty()) {
      return false;
    }
    boolean isPhrase =
        cell.strip().contains(" ")
            || cell.codePoints().filter(Character::isIdeographic).count() > 4;
    return (isPhrase && texts.stream().anyMatch(TableHeader::looksLikeName)) ? false : null;
  }

  /** Pandas numbers the columns that have no names. */
  private static boolean isCounting(Row row) {
    return row.cells().stream().allMatch(cell -> cell.matches("\\d*"));
  }
}
