package org.yicun.internal.format.extract;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.Spaces;

/** Reads one column of a CSV or TSV file, with FastCSV. */
public final class CsvText implements Extractor {
  /** FastCSV gives the line of a broken record only in its message. */
  private static final Pattern LINE_IN_MESSAGE =
      Pattern.compile("record (?:starting at|that started in) line (\\d+)");

  private final String name;
  private final TextColumns columns;
  private final TableLayout layout;
  private final Iterator<CsvRecord> records;
  private @Nullable CsvRecord ahead;
  private List<String> header = List.of();
  private int mostColumns;
  private int textIndex;
  private int idIndex = -1;
  private long number;

  /** Reads the header, and fails if it lacks a column. */
  public CsvText(LineReader lines, TableLayout layout, TextColumns columns) {
    this.name = lines.name();
    this.columns = columns;
    this.layout = layout;
    while (lines.lineNumber() < layout.titleLines()) {
      lines.next();
    }
    this.records =
        CsvReader.builder()
            .fieldSeparator(layout.separator())
            .quoteCharacter(layout.quoted() ? '"' : TableLayout.NO_QUOTE)
            .trimWhitespacesAroundQuotes(layout.separator() > ' ')
            .commentCharacter(TableLayout.NO_COMMENT)
            .allowUnclosedQuote(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .ofCsvRecord(lines.asReader())
            .iterator();
    CsvRecord first = read();
    if (first != null) {
      mostColumns = first.getFieldCount();
      header = layout.hasHeader() ? first.getFields() : header;
      textIndex = index(first, columns.textName(), TextColumns.TEXT_FLAG);
      idIndex = columns.id() == null ? -1 : index(first, columns.id(), TextColumns.ID_FLAG);
      ahead = layout.hasHeader() ? null : first;
    }
  }

  private int index(CsvRecord first, String column, String flag) {
    List<Integer> named = TextColumns.find(header, column);
    int index = named.isEmpty() ? TextColumns.numbered(column) : named.get(0);
    String problem = null;
    if (named.size() > 1) {
      problem =
          "columns %d and %d are both called %s; give the number of one with %s"
              .formatted(named.get(0) + 1, named.get(1) + 1, Failures.quote(column), flag);
    } else if ((index < 0 || index >= mostColumns) && layout.hasHeader()) {
      problem =
          TextColumns.missing(column, flag, header) + ", or give its number" + Failures.IF_TEXT;
    } else if (index < 0 || index >= mostColumns) {
      problem =
          "the table has no header, so %s takes a number from 1 to %d".formatted(flag, mostColumns);
    }
    if (problem != null) {
      throw Failures.at(name, line(first), problem);
    }
    return index;
  }

  @Override
  public @Nullable Part next() {
    CsvRecord record = ahead == null ? read() : ahead;
    ahead = null;
    for (; record != null; record = read()) {
      List<String> fields = record.getFields();
      if (fields.size() > 1 && fields.equals(header)) {
        // Files that are joined with cat have their header again.
        continue;
      }
      number++;
      int filled = fields.size();
      while (filled > 0 && Spaces.isBlank(fields.get(filled - 1))) {
        filled--;
      }
      int fewest = Math.max(layout.width(), Math.max(textIndex, idIndex) + 1);
      if (filled > mostColumns || (filled > 0 && fields.size() < fewest)) {
        throw Failures.at(
            name,
            line(record),
            "expected %d columns, found %d; a text with a separator or a line break needs quotes"
                .formatted(mostColumns, fields.size()));
      }
      if (filled > textIndex && !Spaces.isBlank(fields.get(textIndex))) {
        String id = idIndex < 0 ? null : fields.get(idIndex);
        return new Part(
            fields.get(textIndex), line(record), columns.idOf(id, number, name, line(record)));
      }
    }
    return null;
  }

  /** Returns the next record that is not a blank line, or null. */
  private @Nullable CsvRecord read() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        String first = record.getField(0);
        if (record.getFieldCount() > 1 || first.isEmpty() || !Spaces.isBlank(first)) {
          return record;
        }
      }
      return null;
    } catch (CsvParseException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof YicunException ours) {
        throw ours;
      }
      Matcher line = LINE_IN_MESSAGE.matcher(cause.getMessage() + " " + e.getMessage());
      throw Failures.at(
          name,
          layout.titleLines() + (line.find() ? Long.parseLong(line.group(1)) : 1),
          String.valueOf(cause.getMessage()).contains("size")
              ? "the record is over the limit of 16 million characters; is a quote not closed?"
              : "the record's quotes do not match; a quote inside a quoted text must be doubled");
    }
  }

  private long line(CsvRecord record) {
    return layout.titleLines() + record.getStartingLineNumber();
  }
}
