package org.yicun.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class DetectorTest {
  private final Detector detector = Detector.bundled();

  /** The sentences are model-written. */
  @ParameterizedTest
  @CsvFileSource(resources = "/languages.tsv", delimiter = '\t', quoteCharacter = '"')
  void namesTheLanguageOfASentenceHoweverItIsTyped(String code, String text) {
    Evidence evidence = detector.read(text);
    assertThat(evidence.best()).isEqualTo(code);
    assertThat(evidence.contradicts("en")).isEqualTo(!code.equals("en"));
    assertThat(evidence.fitsPoorly(code)).isFalse();
    assertThat(detector.read(Normalizer.normalize(text, Normalizer.Form.NFD)).best())
        .isEqualTo(code);
    assertThat(detector.read(text + " https://example.org/the/first/page @them").behind("en"))
        .isEqualTo(evidence.behind("en"));
    assertThat(detector.read((text + "\n").repeat(300)).best()).isEqualTo(code);
    assertThat(LanguageCheck.name(code)).isNotEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({
    "用 docker compose up 启动 PostgreSQL。, zh",
    "先 git pull 再 make install 就行。, zh",
    "Kubernetes で kubectl apply を実行する。, ja",
    "The word 北京大学 means Peking University., en",
    "She studied at 清华大学 last year., en"
  })
  void wordsInAnotherScriptDoNotDecide(String text, String code) {
    assertThat(detector.read(text).best()).isEqualTo(code);
  }

  @Test
  void capitalsAreReadToo() {
    String text = "nous avons attendu le dernier train";
    assertThat(detector.read(text.toUpperCase(Locale.ROOT)).best()).isEqualTo("fr");
  }

  @Test
  void longTextIsJudgedByAllItsParts() {
    String text =
        "This licence applies to the whole of the following work. ".repeat(20)
            + "Wir warten seit gestern auf den Zug, aber er kommt leider nicht mehr. ".repeat(200);
    assertThat(detector.read(text).best()).isEqualTo("de");
  }

  @Test
  void relatedLanguageThatItLacksFitsPoorly() {
    Evidence frisian =
        detector.read(
            "Juster hawwe wy appels op 'e merk kocht en dêrnei binne wy nei myn suster ta rûn. Sy"
                + " wennet yn in lyts hûs oan it wetter, mei har man en twa bern, dy't moarn wer nei"
                + " skoalle moatte.");
    assertThat(frisian.fitsPoorly("nl")).isTrue();
  }

  @Test
  void textWithoutWordsRulesNothingOut() {
    assertThat(detector.read("12:30 :-) 👍").candidates()).contains("en", "zh", "ru", "pl");
  }

  @Test
  void anyCharactersCanBeRead() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(1200), 0, 1 << (7 + i % 11)).forEach(text::appendCodePoint);
      Evidence evidence = detector.read(text.toString());
      assertThat(evidence.behind(evidence.best())).isZero();
    }
  }
}
