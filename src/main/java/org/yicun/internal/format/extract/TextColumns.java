package org.yicun.internal.format.extract;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;

/**
 * What the user has said of a table's columns, or of the fields of JSON records.
 *
 * @param text the column of texts, or null for {@code text}
 * @param id the column of IDs, or null to number the records from 1
 * @param separator the character between a table's columns, or null to detect it
 * @param header whether a table has a header, or null to detect it
 */
public record TextColumns(
    @Nullable String text,
    @Nullable String id,
    @Nullable Character separator,
    @Nullable Boolean header)
    implements Serializable {
  /** Says nothing. */
  public static final TextColumns DEFAULT = new TextColumns(null, null);

  static final String TEXT_FLAG = "--text-column";
  static final String ID_FLAG = "--id-column";

  private static final int NAMES_SHOWN = 12;
  private static final Pattern GAP = Pattern.compile("[\\h\\v\\p{Cf}]+");

  /** Names the columns, and leaves the layout to be detected. */
  public TextColumns(@Nullable String text, @Nullable String id) {
    this(text, id, null, null);
  }

  /** Returns the name of the column of texts. */
  public String textName() {
    return Objects.requireNonNullElse(text, "text");
  }

  /**
   * Returns the indexes of a name in a header. Unless it is there exactly, any letter case will do,
   * as on Spark, and any white space.
   */
  public static List<Integer> find(List<String> header, String name) {
    boolean isExact = header.contains(name);
    String plain = plain(name);
    return IntStream.range(0, header.size())
        .filter(
            i ->
                isExact ? header.get(i).equals(name) : plain(header.get(i)).equalsIgnoreCase(plain))
        .boxed()
        .toList();
  }

  /** Returns a cell as a reader sees it: composed, with single spaces and none at its ends. */
  public static String plain(String cell) {
    return GAP.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }

  /** Returns the index of a column that is named by its number from 1, or -1. */
  public static int numbered(String name) {
    return name.matches("[1-9]\\d{0,3}") ? Integer.parseInt(name) - 1 : -1;
  }

  /** Returns the cause of the error for a column that a file lacks. */
  static String missing(String name, String flag, Collection<String> found) {
    return "there is no column %s; choose one of %s%s with %s"
        .formatted(
            Failures.quote(name),
            found.stream().limit(NAMES_SHOWN).map(Failures::quote).collect(Collectors.joining(" ")),
            found.size() > NAMES_SHOWN ? " ..." : "",
            flag);
  }

  /** Returns the ID of a record that has text, which is its number unless a column is named. */
  String idOf(@Nullable String value, long number, String file, long line) {
    if (id == null) {
      return Long.toString(number);
    }
    if (value == null || value.isBlank()) {
      throw Failures.at(
          file,
          line,
          "the record has no ID in %s; without %s the records are numbered"
              .formatted(Failures.quote(id), ID_FLAG));
    }
    return value.strip();
  }
}
