package org.yicun.internal.format;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes JSON's strings, so that the library needs no JSON library for its output. */
public final class Json {
  private Json() {}

  /** Appends a string, or null. Whatever any reader takes for the end of a line is escaped. */
  public static StringBuilder quote(@Nullable String text, StringBuilder out) {
    if (text == null) {
      return out.append("null");
    }
    out.append('"');
    for (int i = 0, point; i < text.length(); i += Character.charCount(point)) {
      point = text.codePointAt(i);
      switch (point) {
        case '"', '\\' -> out.append('\\').append((char) point);
        case '\n' -> out.append("\\n");
        case '\t' -> out.append("\\t");
        default -> {
          if (point < ' ' || point == 0x85 || point == 0x2028 || point == 0x2029) {
            out.append("\\u").append(HexFormat.of().toHexDigits((char) point));
          } else {
            boolean isHalf = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
            out.appendCodePoint(isHalf ? 0xFFFD : point);
          }
        }
      }
    }
    return out.append('"');
  }
}
