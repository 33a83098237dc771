package org.yicun.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NormalSpellingTest {
  @ParameterizedTest
  @CsvSource({
    "ac\u0327a\u0303o, ação",
    "e\uFB03cient, efficient",
    "re\u00ADmark\u00ADable, remarkable",
    "\u304B\u3099, が",
    "\u1112\u1161\u11AB, 한",
    "e\u00AD\u0301, é"
  })
  void wordIsSpelledAsItsReaderSeesIt(String given, String seen) {
    assertThat(NormalSpelling.of(given)).isEqualTo(seen);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "m²", "ＡＢ", "می\u200Cرود", "\u00AD", "œuvre"})
  void otherWordsStay(String word) {
    assertThat(NormalSpelling.of(word)).isEqualTo(word);
  }
}
