package org.yicun.internal.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An encoding as browsers read it, by the WHATWG Encoding Standard. Many of its labels stand for a
 * superset of what Java knows by that name.
 *
 * @param name its name in the standard
 * @param closest the name of the Java charset that comes closest
 * @param corrections the text of each sequence of one or two bytes that this charset reads
 *     otherwise
 */
record WebEncoding(String name, String closest, Map<Integer, String> corrections) {
  private static final String TABLE = "web-encodings.txt";
  private static final Map<String, WebEncoding> BY_LABEL = readTable();

  private static Map<String, WebEncoding> readTable() {
    byte[] table =
        Failures.read(
            TABLE,
            () -> {
              try (var stream = Objects.requireNonNull(Failures.class.getResourceAsStream(TABLE))) {
                return stream.readAllBytes();
              }
            });
    String text = new String(table, StandardCharsets.US_ASCII).replaceAll("#.*\\R|\\R (?= )", "");
    Map<String, WebEncoding> byLabel = new HashMap<>();
    for (String entry : text.lines().toList()) {
      List<String> fields = List.of(entry.split(" "));
      List<String> labels = new ArrayList<>(List.of(fields.get(0).toLowerCase(Locale.ROOT)));
      Map<Integer, String> corrections = new HashMap<>();
      for (String field : fields.subList(2, fields.size())) {
        List<String> numbers = List.of(field.split("[=+]"));
        if (numbers.size() == 1) {
          labels.add(field);
        } else {
          int[] codes = numbers.stream().mapToInt(hex -> Integer.parseInt(hex, 16)).toArray();
          corrections.put(codes[0], new String(codes, 1, codes.length - 1));
        }
      }
      WebEncoding encoding = new WebEncoding(fields.get(0), fields.get(1), corrections);
      labels.forEach(label -> byLabel.put(label, encoding));
    }
    return byLabel;
  }

  /** Returns the encoding that a label stands for, or null if browsers ignore the label. */
  static @Nullable WebEncoding of(String label) {
    return BY_LABEL.get(label.strip().toLowerCase(Locale.ROOT));
  }

  /** Tells whether browsers refuse it. Such a page is all ASCII, so it would pass for English. */
  boolean isRefused() {
    return name.equals("replacement");
  }

  /** Tells whether it needs no label, because its bytes show it beyond doubt. */
  boolean showsByItself() {
    return name.equals("UTF-8") || name.equals("ISO-2022-JP");
  }

  /**
   * Returns a charset that decodes it.
   *
   * @throws java.nio.charset.UnsupportedCharsetException if this Java runtime has none
   */
  Charset charset() {
    Charset base = Charset.forName(closest);
    return corrections.isEmpty() ? base : new CorrectedCharset(name, base, corrections);
  }
}
