package org.yicun.internal.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Writes HTML and SVG. Every attribute value and every text is escaped here. */
final class Markup {
  private static final char REPLACEMENT = 0xFFFD;

  private final StringBuilder out = new StringBuilder();

  /** Opens an element. The attributes are names and values in turn; an empty value is left out. */
  Markup open(String name, Object... attributes) {
    start(name, attributes);
    out.append('>');
    return this;
  }

  /** Writes an SVG element without content. */
  Markup empty(String name, Object... attributes) {
    start(name, attributes);
    out.append("/>");
    return this;
  }

  /** Writes an element that holds only text. */
  Markup element(String name, String text, Object... attributes) {
    return open(name, attributes).text(text).close(name);
  }

  Markup close(String name) {
    out.append("</").append(name).append('>');
    return this;
  }

  Markup text(String text) {
    for (int i = 0; i < text.length(); ) {
      int character = text.codePointAt(i);
      switch (character) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(isLegalInXml(character) ? character : REPLACEMENT);
      }
      i += Character.charCount(character);
    }
    return this;
  }

  /** Adds markup that another instance wrote, or one of the viewer's own resources. */
  Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  /** Returns one of the viewer's own style sheets, scripts or fragments. */
  static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Markup.class.getResourceAsStream(name))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void start(String name, Object[] attributes) {
    out.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      String value = attributes[i + 1].toString();
      if (!value.isEmpty()) {
        out.append(' ').append(attributes[i]).append("=\"");
        text(value);
        out.append('"');
      }
    }
  }

  private static boolean isLegalInXml(int character) {
    return character < ' '
        ? character == '\t' || character == '\n'
        : Character.getType(character) != Character.SURROGATE
            && character != 0xFFFE
            && character != 0xFFFF;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
