package org.yicun.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  /** The platform's own tables are the oracle. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ca", "da", "de", "en", "es", "fa", "fi", "fr", "hr", "id", "it", "ja", "ko", "nl", "no",
        "pt", "ro", "ru", "sl", "sv", "tr", "uk", "zh"
      })
  void everyNameOfALanguageGivesItsCode(String code) {
    Locale locale = Locale.forLanguageTag(code);
    assertThat(
            List.of(
                locale.getISO3Language(),
                locale.getDisplayLanguage(Locale.ENGLISH),
                locale.getDisplayLanguage(locale)))
        .allSatisfy(name -> assertThat(Language.of(name).code()).isEqualTo(code));
    assertThat(Detector.bundled().knows(code)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "nb, no, nb",
    "nob, no, no",
    "nb_NO, no, nb_NO",
    "Norwegian Bokmål, no, no",
    "norwegian-nynorsk, nn, nn",
    "GER, de, de",
    "francais, fr, fr",
    "zh-CN, zh, zh-CN",
    "EN, en, EN",
    "wo, wo, wo",
    "Klingon, klingon, Klingon"
  })
  void otherSpellingsAreReadAndACodeKeepsItsRegion(String given, String code, String tag) {
    assertThat(Language.of(given).code()).isEqualTo(code);
    assertThat(Language.tag(given)).isEqualTo(tag);
  }

  /** A folder's settings may be written before its models are. */
  @ParameterizedTest
  @CsvFileSource(resources = "/languages.tsv", delimiter = '\t', quoteCharacter = '"')
  void settingsFitTheLanguage(String code, String text) throws IOException {
    for (Path file :
        Stream.of("", ".pending")
            .map(end -> Path.of("models", code, "language.properties" + end))
            .filter(Files::exists)
            .toList()) {
      Properties settings = new Properties();
      try (Reader reader = Files.newBufferedReader(file)) {
        settings.load(reader);
      }
      assertThat(settings).containsEntry("name", LanguageNames.english(code));
      List<Character.UnicodeScript> letters =
          text.codePoints()
              .filter(Character::isLetter)
              .mapToObj(Character.UnicodeScript::of)
              .toList();
      assertThat(Scripts.of(settings).allow(letters)).isTrue();
      assertThat(Scripts.of(settings).allow(List.of(Character.UnicodeScript.GREEK))).isFalse();
    }
  }
}
