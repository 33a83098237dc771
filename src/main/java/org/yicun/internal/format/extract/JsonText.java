package org.yicun.internal.format.extract;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.Spaces;

/**
 * Reads one field of JSON records, with Jackson. The records are objects, one after another or in
 * an array. A name such as {@code post.body} reaches into an inner object.
 */
public final class JsonText implements Extractor {
  /** Some records may lack the field, but not so many at the start. */
  private static final int MOST_WITHOUT_TEXT = 1000;

  private static final int MOST_NAMES = 100;
  private static final int DEEPEST = 1000;
  private static final int LONGEST_NAME = 50_000;

  /** No user names a field by a longer path, and each level of one repeats those above it. */
  private static final int LONGEST_PATH = 1000;

  /** A text that was cut short may end in the escape for half of a character. */
  private static final Pattern HALF_CHARACTER = Pattern.compile("\\p{Cs}");

  private final String name;
  private final TextColumns columns;
  private final Consumer<String> warnings;
  private final JsonParser json;
  private final Set<String> names = new LinkedHashSet<>();
  private long number;
  private long line;
  private long withoutText;
  private long firstLineWithoutText;
  private @Nullable String text;
  private @Nullable String id;

  /** Prepares to read, and to warn of records that lack the field. */
  public JsonText(LineReader lines, TextColumns columns, Consumer<String> warnings) {
    this.name = lines.name();
    this.columns = columns;
    this.warnings = warnings;
    try {
      // Python writes NaN, and scripts that build JSON by hand leave tabs in strings.
      this.json =
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(DEEPEST)
                      .maxStringLength(LineReader.MAX_LINE_LENGTH)
                      .maxNumberLength(LONGEST_NAME)
                      .maxNameLength(LONGEST_NAME)
                      .build())
              .build()
              .createParser(lines.asReader());
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  @Override
  public @Nullable Part next() {
    try {
      while (readRecord()) {
        if (text != null && !Spaces.isBlank(text)) {
          String whole = HALF_CHARACTER.matcher(text).replaceAll("\uFFFD");
          return new Part(whole, line, columns.idOf(id, number, name, line));
        }
      }
    } catch (StreamConstraintsException e) {
      throw Failures.at(name, json.currentLocation().getLineNr(), limitOf(e));
    } catch (JsonProcessingException e) {
      String reason = String.valueOf(e.getOriginalMessage()).split(" \\(|[:\\n]", 2)[0];
      throw Failures.at(
          name,
          json.getParsingContext().inObject() ? line : json.currentLocation().getLineNr(),
          "the record is not valid JSON: " + reason + (number > 1 ? "" : Failures.IF_TEXT));
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
    reportRecordsWithoutText();
    return null;
  }

  /** Jackson tells which limit was passed only in its message. */
  private static String limitOf(StreamConstraintsException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("nesting")) {
      return "the JSON is nested deeper than the limit of " + DEEPEST + " levels";
    }
    return message.startsWith("String")
        ? "a string is over the limit of " + LineReader.MAX_LINE_LENGTH + " characters"
        : "a name or a number is over the limit of " + LONGEST_NAME + " characters";
  }

  private boolean readRecord() throws IOException {
    JsonToken token = json.nextToken();
    while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
      token = json.nextToken();
    }
    if (token == null) {
      return false;
    }
    number++;
    line = json.currentTokenLocation().getLineNr();
    if (token != JsonToken.START_OBJECT) {
      throw error("expected a JSON object, found " + Failures.quote(json.getText()));
    }
    text = null;
    id = null;
    readFields("");
    if (text == null && withoutText++ == 0) {
      firstLineWithoutText = line;
    }
    if (withoutText == number && number == MOST_WITHOUT_TEXT) {
      reportRecordsWithoutText();
    }
    return true;
  }

  /** Reads to the end of an object. Jackson limits the depth. */
  private void readFields(String prefix) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = prefix + json.currentName();
      JsonToken value = json.nextToken();
      if (field.equals(columns.textName())
          || (text == null && field.equalsIgnoreCase(columns.textName()))) {
        if (value != JsonToken.VALUE_STRING && value != JsonToken.VALUE_NULL && !json.isNaN()) {
          throw error(
              "%s is not a string; name the field of texts with %s"
                  .formatted(Failures.quote(field), TextColumns.TEXT_FLAG));
        }
        text = value == JsonToken.VALUE_STRING ? json.getText() : "";
      }
      if (field.equalsIgnoreCase(columns.id()) && value.isScalarValue()) {
        id = value == JsonToken.VALUE_NULL ? null : json.getText();
      }
      if (value == JsonToken.START_OBJECT && field.length() < LONGEST_PATH) {
        readFields(field + ".");
      } else {
        json.skipChildren();
        if (names.size() < MOST_NAMES) {
          names.add(field);
        }
      }
    }
  }

  private void reportRecordsWithoutText() {
    if (withoutText == 0) {
      return;
    }
    if (withoutText == number) {
      throw Failures.at(
          name,
          firstLineWithoutText,
          TextColumns.missing(columns.textName(), TextColumns.TEXT_FLAG, names));
    }
    warnings.accept(
        "%s:%d: skipped this record, which has no %s (%d of %d records have none)"
            .formatted(
                name,
                firstLineWithoutText,
                Failures.quote(columns.textName()),
                withoutText,
                number));
    withoutText = 0;
  }

  private YicunException error(String cause) {
    return Failures.at(name, line, cause);
  }
}
