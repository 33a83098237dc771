package org.yicun.testing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object, as Jackson reads it. */
@SuppressWarnings("unchecked")
public record JsonValue(Map<String, Object> fields) {
  /** Reads one object. */
  public static JsonValue of(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      JsonValue object = new JsonValue((Map<String, Object>) read(parser));
      if (parser.nextToken() != null) {
        throw new AssertionError("more follows the object: " + json);
      }
      return object;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads an object from each line. */
  public static List<JsonValue> lines(String text) {
    return text.lines().map(JsonValue::of).toList();
  }

  private static Object read(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return fields;
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    return parser.currentToken().isNumeric()
        ? parser.getNumberValue()
        : parser.currentToken() == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  /** Returns a field that is a string. */
  public String text(String name) {
    return (String) fields.get(name);
  }

  /** Returns a field that is an array of objects. */
  public List<JsonValue> list(String name) {
    return ((List<Map<String, Object>>) fields.get(name)).stream().map(JsonValue::new).toList();
  }

  /** Returns what Python's {@code text[start:end]} is. */
  public String sliceOf(String text) {
    int start = (Integer) fields.get("start");
    return new String(text.codePoints().toArray(), start, (Integer) fields.get("end") - start);
  }
}
