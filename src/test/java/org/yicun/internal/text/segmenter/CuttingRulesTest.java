package org.yicun.internal.text.segmenter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;

/** Layout, abbreviations, quotations and symbols, with the bundled models. */
class CuttingRulesTest {
  @ParameterizedTest
  @ValueSource(strings = {"en", "zh", "ja"})
  void textIsCutAsItsCaseSays(String language) throws IOException {
    TextSplitter splitter =
        language.equals("ja")
            ? JapaneseAnalyser.load()
            : (SegmenterModel) new Models(language).load(ModelKind.SEGMENTER);
    SoftAssertions softly = new SoftAssertions();
    for (String line :
        Files.readAllLines(Path.of("src/test/resources/cutting", language + ".txt"))) {
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] fields = line.replace('⏎', '\n').split("\t", -1);
      String text = fields[0].replace("‖", "");
      List<String> forms = new ArrayList<>();
      List<String> sentences = new ArrayList<>();
      for (Span zone : Zones.of(text, new Span(0, text.length()), new BitSet())) {
        List<Span> tokens = splitter.tokens(text, zone);
        tokens.forEach(token -> forms.add(token.form(text)));
        splitter.sentences(text, tokens).forEach(sentence -> sentences.add(sentence.of(text)));
      }
      softly
          .assertThat(sentences)
          .isEqualTo(Stream.of(fields[0].split("‖")).map(String::strip).toList());
      if (fields.length > 1) {
        softly.assertThat(forms).contains(fields[1].split(" "));
      }
    }
    softly.assertAll();
  }

  @Test
  void layoutNeedsNoWordLists() {
    String text = "Vor der Abreise\n1. Fenster schließen\n2. Heizung abstellen";
    List<Span> tokens =
        Pattern.compile("\\S+")
            .matcher(text)
            .results()
            .map(word -> new Span(word.start(), word.end()))
            .toList();
    assertThat(
            new SentenceRules(new ZoneTokens(text, tokens), new WordLists("", Set.of()))
                .sentences(new BitSet()))
        .extracting(sentence -> sentence.of(text))
        .containsExactly(text.split("\n"));
  }

  @Test
  void listsAreFoundWhateverTheRegionAndCaseOfTheLanguage() {
    assertThat(new WordLists("EN-gb", Set.of()).has(WordList.TITLES, "Prof.")).isTrue();
    assertThat(new WordLists("", Set.of()).has(WordList.TITLES, "Prof.")).isFalse();
  }
}
