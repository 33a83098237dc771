package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.extract.TextColumns;
import picocli.CommandLine.Option;

/** The flags of the commands that read tables of texts. */
final class ColumnFlags {
  @Option(
      names = "--text-column",
      paramLabel = "NAME",
      description =
          "The column of a table, by its name or number, or the field of JSON records, to parse"
              + " (default: text).")
  private @Nullable String text;

  @Option(
      names = "--id-column",
      paramLabel = "NAME",
      description = "The column of the records' IDs (default: they are numbered from 1).")
  private @Nullable String id;

  @Option(
      names = "--separator",
      paramLabel = "C",
      description =
          "The character between the columns of an input table, or 'tab' (default: detected).")
  private @Nullable String separator;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether an input table has a header (default: detected).")
  private @Nullable Boolean header;

  TextColumns columns() {
    return new TextColumns(text, id, separator == null ? null : character(separator), header);
  }

  private static Character character(String typed) {
    if (typed.equalsIgnoreCase("tab") || typed.equals("\\t")) {
      return '\t';
    }
    if (!typed.matches("[^\"\\r\\n\\p{Cn}]") || typed.length() > 1) {
      throw new Usage("--separator takes one character other than a quote, or 'tab'");
    }
    return typed.charAt(0);
  }
}
