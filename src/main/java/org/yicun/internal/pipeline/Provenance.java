package org.yicun.internal.pipeline;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.extract.TextColumns;

/**
 * What an output is made from. As text it has one line for each aspect, such as {@code language
 * en}.
 *
 * @param values the value of each aspect that has one
 */
public record Provenance(Map<Aspect, String> values) implements Serializable {
  /** No aspect has a value. */
  public static final Provenance NONE = new Provenance(Map.of());

  /**
   * What decides an output, from the most telling to the least. The names are in users' records.
   */
  public enum Aspect {
    INPUT("made from another input file"),
    CONTENT("the input has changed"),
    LANGUAGE("the language has changed"),
    PIPELINE("the pipeline has changed"),
    FILES("a model, a tag map or another file of the pipeline has changed"),
    TYPES("the type systems among the inputs have changed"),
    CLASSPATH("the components on --classpath have changed"),
    READING("the flags for reading the input have changed");

    private final String reason;

    Aspect(String reason) {
      this.reason = reason;
    }

    private String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reads what {@link #toString} wrote, and passes over any other line. */
  public static Provenance parse(String text) {
    Provenance result = NONE;
    for (String line : text.lines().toList()) {
      for (Aspect aspect : Aspect.values()) {
        if (line.startsWith(aspect.key() + " ")) {
          result = result.with(aspect, line.substring(aspect.key().length() + 1));
        }
      }
    }
    return result;
  }

  /** Returns a copy in which an aspect has a value. An empty value is none. */
  public Provenance with(Aspect aspect, String value) {
    Map<Aspect, String> copy = new EnumMap<>(Aspect.class);
    copy.putAll(values);
    copy.put(aspect, oneLine(value));
    copy.remove(aspect, "");
    return new Provenance(copy);
  }

  /** Returns a copy for inputs that are read in some way. */
  public Provenance readAs(InputOptions options) {
    String flags = describe(options);
    return with(Aspect.READING, flags.equals(describe(InputOptions.DETECT)) ? "" : flags);
  }

  private static String describe(InputOptions options) {
    TextColumns columns = options.columns();
    // Users' records have this text, so a newer flag shows only where it is given.
    return "format=%s encoding=%s replace=%s TextColumns[text=%s, id=%s]%s%s"
        .formatted(
            options.format(),
            options.encoding(),
            options.replacesBadBytes(),
            columns.text(),
            columns.id(),
            columns.separator() == null ? "" : " separator=" + (int) columns.separator(),
            columns.header() == null ? "" : " header=" + columns.header());
  }

  /** Tells whether an aspect has a value. */
  public boolean has(Aspect aspect, String value) {
    return oneLine(value).equals(values.getOrDefault(aspect, ""));
  }

  /** Says how this differs from an earlier one, if it does. */
  public Optional<String> differenceFrom(Provenance earlier) {
    for (Aspect aspect : Aspect.values()) {
      if (!earlier.has(aspect, values.getOrDefault(aspect, ""))) {
        return Optional.of(aspect.reason);
      }
    }
    return Optional.empty();
  }

  private static String oneLine(String value) {
    return value.replace("\n", "\\n").replace("\r", "\\r");
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey().key() + " " + entry.getValue() + "\n")
        .collect(Collectors.joining());
  }
}
