package org.yicun.internal.language;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;

/** The English names, native names and ISO 639-2 codes of languages, installed or not. */
final class LanguageNames {
  private static final String TABLE = "names.txt";
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
  private static final Map<String, String> CODES = new HashMap<>();
  private static final Map<String, String> ENGLISH = new HashMap<>();

  static {
    for (String line : Failures.read(TABLE, LanguageNames::table).lines().toList()) {
      if (!line.startsWith("#")) {
        String[] names = line.split(", ", -1);
        ENGLISH.put(names[0], names[1]);
        for (String name : fold(line).split(", ", -1)) {
          CODES.put(name, names[0]);
        }
      }
    }
  }

  private LanguageNames() {}

  private static String table() throws IOException {
    try (InputStream in = Objects.requireNonNull(LanguageNames.class.getResourceAsStream(TABLE))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String fold(String name) {
    return ACCENTS
        .matcher(Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
        .replaceAll("");
  }

  /** Returns the code of any of a language's names, or null. */
  static @Nullable String code(String name) {
    return CODES.get(fold(name.replace('-', ' ').replace('_', ' ')));
  }

  /** Returns the English name for a code, or else the code. */
  static String english(String code) {
    return ENGLISH.getOrDefault(code, code);
  }
}
