package org.yicun.internal.language;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;
import org.yicun.internal.modelfile.ModelKind;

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
 * @param megabytes about how much of the heap its models take ({@code megabytes})
 */
public record Language(
    String code,
    String name,
    boolean described,
    boolean usesKuromoji,
    @Nullable String taggerVariant,
    Scripts scripts,
    List<String> tagMaps,
    int megabytes) {
  /** What a user names for the language of each document to be detected. */
  public static final String AUTO = "auto";

  private static final int LONGEST_CODE = 3;
  private static final String USUAL_MEGABYTES = "30";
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

  /** Tells whether a user's word for a language asks for detection. */
  public static boolean isAuto(@Nullable String given) {
    return given != null && given.strip().equalsIgnoreCase(AUTO);
  }

  /** Returns a language as a CAS or a model records it: by two letters, if it has such a code. */
  public static String tag(String given) {
    String code = codeOf(given);
    return code.equals(withoutRegion(given)) || withoutRegion(given).length() == 2 ? given : code;
  }

  /** Returns the resource that has a language's default model of a kind, or its pipeline. */
  public static @Nullable URL model(String code, ModelKind kind) {
    return Locations.findResource("org/yicun/models/" + kind + "-" + code + ".yicun");
  }

  private static String withoutRegion(String given) {
    return given.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
  }

  /** What a user has put on the class path under some code keeps that code. */
  private static String codeOf(String given) {
    String plain = withoutRegion(given);
    if (plain.isEmpty() || Locations.findResource(FOLDER + plain + ".properties") != null) {
      return plain;
    }
    String whole = LanguageNames.code(given.strip());
    String code = whole == null ? LanguageNames.code(plain) : whole;
    if (plain.equals(code)
        || Arrays.stream(ModelKind.values()).anyMatch(kind -> model(plain, kind) != null)) {
      return plain;
    }
    return code != null || plain.length() <= LONGEST_CODE
        ? Objects.requireNonNullElse(code, plain)
        : codes().stream()
            .filter(
                own ->
                    given
                        .strip()
                        .equalsIgnoreCase(
                            read(Locations.findResource(FOLDER + own + ".properties"))
                                .getProperty("name")))
            .findFirst()
            .orElse(plain);
  }

  /**
   * Returns the language of a code or a name, such as {@code zh-CN}, {@code eng} or {@code
   * Deutsch}.
   */
  public static Language of(String given) {
    String code = codeOf(given);
    URL resource = Locations.findResource(FOLDER + code + ".properties");
    Properties settings = read(resource);
    return new Language(
        code,
        Objects.requireNonNullElseGet(
            settings.getProperty("name"), () -> LanguageNames.english(code)),
        resource != null,
        "kuromoji".equals(settings.getProperty("analyser")),
        settings.getProperty("tagger"),
        Scripts.of(settings),
        names(settings, "tagMaps"),
        Integer.parseInt(settings.getProperty("megabytes", USUAL_MEGABYTES).strip()));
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
