package org.yicun.internal.language;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;

/**
 * What a language needs beside its models. It is read from the optional resource {@code
 * org/yicun/languages/CODE.properties}, so that adding a language changes no Java.
 *
 * @param code the language's code in lower case and without a region, or empty
 * @param name its English name ({@code name}), or else its code
 * @param described whether the resource exists, as it does for every bundled language
 * @param usesKuromoji whether Kuromoji cuts its text and gives XPOS ({@code analyser = kuromoji})
 * @param taggerVariant the variant of its default tagger ({@code tagger}), or null
 * @param scripts the scripts that its text is written in, which may be unknown
 * @param tagMaps the names of the bundled maps of its other tagsets ({@code tagMaps})
 */
public record Language(
    String code,
    String name,
    boolean described,
    boolean usesKuromoji,
    @Nullable String taggerVariant,
    Scripts scripts,
    List<String> tagMaps) {
  private static final String FOLDER = "org/yicun/languages/";

  /**
   * Returns the codes of the bundled languages, installed or not, from every index on the class
   * path.
   */
  public static List<String> codes() {
    return Locations.findResources(FOLDER + "index").stream()
        .flatMap(index -> read(index).stringPropertyNames().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the language of a code such as {@code EN} or {@code zh-CN}. */
  public static Language of(String given) {
    String code = given.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
    URL resource = Locations.findResource(FOLDER + code + ".properties");
    Properties settings = read(resource);
    return new Language(
        code,
        settings.getProperty("name", code),
        resource != null,
        "kuromoji".equals(settings.getProperty("analyser")),
        settings.getProperty("tagger"),
        Scripts.of(settings),
        names(settings, "tagMaps"));
  }

  /** Returns a further file of settings, such as {@code enhanced-en}, which may be missing. */
  public static Properties settings(String name) {
    return read(Locations.findResource(FOLDER + name + ".properties"));
  }

  private static Properties read(@Nullable URL resource) {
    Properties settings = new Properties();
    if (resource != null) {
      try (Reader reader =
          new InputStreamReader(Locations.open(resource), StandardCharsets.UTF_8)) {
        settings.load(reader);
      } catch (IOException e) {
        throw Failures.reading(resource, e);
      }
    }
    return settings;
  }

  /** Returns the words of a setting, which may be missing. */
  public static List<String> names(Properties settings, String key) {
    String value = settings.getProperty(key, "").strip();
    return value.isEmpty() ? List.of() : List.of(value.split("\\s+"));
  }
}
