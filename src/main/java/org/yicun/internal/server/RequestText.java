package org.yicun.internal.server;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.Paragraphs;
import org.yicun.internal.format.SentenceReader;

/** Opens the text of a request. Its messages and its document take the parameter's name. */
final class RequestText {
  private static final int MOST_CHARACTERS = 1_000_000;

  private RequestText() {}

  /** Opens running text, in which offsets count as it was sent, or a list of sentences. */
  static SentenceReader open(String name, String text, InputFormat format) {
    if (format.isText()) {
      return Paragraphs.of(name, name, checked(text), format != InputFormat.TEXT);
    }
    return new InputOptions(format, StandardCharsets.UTF_8)
        .open(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns running text, unless it would hold a thread for too long. */
  static String checked(String text) {
    if (text.codePointCount(0, text.length()) > MOST_CHARACTERS) {
      throw Refusal.tooLarge("the text", MOST_CHARACTERS, "characters");
    }
    return text;
  }
}
