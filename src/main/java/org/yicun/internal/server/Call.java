package org.yicun.internal.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;

/**
 * A request whose body has arrived.
 *
 * @param model the model that its path names before the service, or empty
 * @param query the query of its URL, still encoded
 * @param contentType the header of that name, or empty
 */
record Call(String model, String query, String contentType, byte[] body) {
  static final String FORM = "application/x-www-form-urlencoded";
  static final String MULTIPART = "multipart/form-data";

  private static final int MOST_PARAMETERS = 100;

  /** Names are not pooled, since they are the client's and would fill the pool. */
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  /** Returns the media type of the body, in small letters and without its parameters. */
  String type() {
    return contentType.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
  }

  /** Returns the body as text. */
  String text() {
    return decode(body, contentType);
  }

  /** Returns the parameters in the URL. */
  Map<String, String> queryParameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    addEncoded(query, parameters);
    return parameters;
  }

  /** Returns those and the ones in a form or a JSON object, where {@code a.b} is an inner field. */
  Map<String, String> parameters() {
    Map<String, String> parameters = queryParameters();
    switch (body.length == 0 ? FORM : type()) {
      case FORM -> addEncoded(text(), parameters);
      case MULTIPART -> addParts(parameters);
      case Reply.JSON -> addJson(parameters);
      default ->
          throw Refusal.badInput(
              "expected a form or JSON, found the content type " + Failures.quote(type()));
    }
    return parameters;
  }

  /** Returns the fields of a body that is JSON, whatever its content type says. */
  Map<String, String> json() {
    Map<String, String> fields = new LinkedHashMap<>();
    addJson(fields);
    return fields;
  }

  private static String decode(byte[] bytes, @Nullable String contentType) {
    String name = contentType == null ? null : MimeTypes.getCharsetFromContentType(contentType);
    try {
      Charset charset = name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException | IllegalArgumentException e) {
      throw Refusal.badInput(
          "the body cannot be read as " + Failures.quote(name == null ? "UTF-8" : name));
    }
  }

  private static void add(String name, String value, Map<String, String> parameters) {
    String earlier = parameters.put(name, value);
    if (earlier != null && !earlier.equals(value)) {
      throw Refusal.badInput("the parameter " + Failures.quote(name) + " is given twice");
    }
    if (parameters.size() > MOST_PARAMETERS) {
      throw Refusal.badInput("there are over " + MOST_PARAMETERS + " parameters");
    }
  }

  private static void addEncoded(String form, Map<String, String> parameters) {
    try {
      UrlEncoded.decodeUtf8To(
          form,
          0,
          form.length(),
          (name, value) -> add(name, value, parameters),
          false,
          false,
          false);
    } catch (IllegalArgumentException e) {
      throw Refusal.badInput("the parameters are not percent-encoded UTF-8; write % itself as %25");
    }
  }

  private void addParts(Map<String, String> parameters) {
    String boundary = MultiPart.extractBoundary(contentType);
    if (boundary == null) {
      throw Refusal.badInput("the multipart body has no boundary in its content type");
    }
    FormParts parts = new FormParts(parameters);
    new MultiPart.Parser(boundary, parts).parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
    if (parts.refusal != null) {
      throw parts.refusal;
    }
  }

  /** Keeps the parts in memory. The name of an uploaded file is never used. */
  private static final class FormParts extends MultiPart.AbstractPartsListener {
    private final Map<String, String> parameters;
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();

    /** The parser swallows what a listener throws. */
    private @Nullable Refusal refusal;

    FormParts(Map<String, String> parameters) {
      this.parameters = parameters;
    }

    @Override
    public void onPartContent(Content.Chunk chunk) {
      content.writeBytes(BufferUtil.toArray(chunk.getByteBuffer().slice()));
    }

    @Override
    public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
      String transfer = headers.get(HttpHeader.CONTENT_TRANSFER_ENCODING);
      try {
        if (name == null || (transfer != null && !transfer.matches("(?i)[78]bit|binary"))) {
          throw Refusal.badInput("each part needs a name, and no Content-Transfer-Encoding");
        }
        add(name, decode(content.toByteArray(), headers.get(HttpHeader.CONTENT_TYPE)), parameters);
      } catch (Refusal e) {
        refusal = e;
      }
      content.reset();
    }

    @Override
    public void onFailure(Throwable failure) {
      refusal = Refusal.badInput("the multipart body is broken or cut short");
    }
  }

  private void addJson(Map<String, String> parameters) {
    try (JsonParser json = JSON.createParser(text())) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw Refusal.badInput("the body is no JSON object");
      }
      addFields(json, "", parameters);
      if (json.nextToken() != null) {
        throw Refusal.badInput("more follows the JSON object");
      }
    } catch (JsonProcessingException e) {
      throw Refusal.badInput("the body is not valid JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Arrays are passed over, and null is as good as no field. */
  private static void addFields(JsonParser json, String prefix, Map<String, String> parameters)
      throws IOException {
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && prefix.isEmpty()) {
        addFields(json, name + ".", parameters);
      } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
        add(prefix + name, json.getText(), parameters);
      } else {
        json.skipChildren();
      }
    }
  }
}
