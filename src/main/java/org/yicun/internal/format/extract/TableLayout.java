package org.yicun.internal.format.extract;

/**
 * How a CSV or TSV file is written.
 *
 * @param separator the character between columns
 * @param quoted whether quotes enclose values; in many TSV files they are just text
 * @param titleLines the number of lines before the first row
 * @param hasHeader whether that row is a header
 * @param width the number of columns that every record must have
 */
public record TableLayout(
    char separator, boolean quoted, int titleLines, boolean hasHeader, int width) {
  /** The separator of a table with one column. Unicode keeps it out of all text. */
  public static final char NO_SEPARATOR = 0xFFFE;

  static final char NO_QUOTE = 0xFFFF;
  static final char NO_COMMENT = 0xFDD0;
}
