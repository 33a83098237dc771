package org.yicun.internal.text.segmenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yicun.internal.text.segmenter.ToySegmenters.cut;
import static org.yicun.internal.text.segmenter.ToySegmenters.tokens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.yicun.data.Word;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.feature.NormalSpelling;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;

/** The conventions, the languages' word lists, and text as people spell it. */
class ConventionsTest {
  private static final JapaneseAnalyser JAPANESE = JapaneseAnalyser.load();

  private static final List<String> PIECES =
      List.of(
          "café", "à", "É", "pág.", "fim", "fi", "-", "-\n", "\n", " ", " ", " ", ".", ",", "?",
          "3", "pô-la", "nuns", "한국", "が", "読んだ", "パン", "。", "«", "»", "5kg", ":)", "#é", "'");

  @Test
  void textIsCutAsItsCaseSays() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    for (String line : Files.readAllLines(Path.of("src/test/resources/cutting/conventions.txt"))) {
      if (!line.startsWith("#")) {
        String[] fields = line.replace('⏎', '\n').split("\t", -1);
        String text = fields[1].replace('‖', ' ');
        List<Sentence> sentences = cut(ToySegmenters.of(fields[0]), text);
        softly
            .assertThat(sentences)
            .extracting(s -> text.substring(s.excerpt().begin(), s.excerpt().end()))
            .containsExactly(fields[1].split("‖"));
        softly.assertThat(tokens(sentences)).containsSubsequence(fields[2].split(" "));
      }
    }
    softly.assertAll();
  }

  @Test
  void treebankThatGoesAgainstConventionTurnsItOff() {
    String text = "Ta Dr. Kara oko 7kg zeta.";
    assertThat(tokens(cut(ToySegmenters.of("id"), text))).contains("Dr.", "7", "kg");
    SegmenterModel other =
        ToySegmenters.train("id", Collections.nCopies(9, "Ko Dr|. Kara iki 5kg rata|."));
    assertThat(cut(other, text)).hasSize(1);
    assertThat(tokens(cut(other, text))).contains("Dr", "7kg");
  }

  @Test
  void hyphenatedWordHasTheOffsetsOfBothLines() {
    String text = "An investi-\r\n  gation of well\u00AD\nknown costs.";
    List<SurfaceToken> tokens = cut(ToySegmenters.of("en"), text).get(0).tokens();
    assertThat(tokens.get(1)).isEqualTo(new SurfaceToken(3, 21, "investigation", 1, true));
    assertThat(tokens.get(3).form()).isEqualTo("wellknown");
  }

  @Test
  void wordsOwnHyphenStays() {
    for (String word :
        List.of("well-known", "self-made", "state-of-the-art", "Nord-Korea", "B-52")) {
      int hyphen = word.lastIndexOf('-') + 1;
      String wrapped = "A " + word.substring(0, hyphen) + "\n" + word.substring(hyphen) + " plan.";
      assertThat(tokens(cut(ToySegmenters.of("en"), wrapped)))
          .isEqualTo(tokens(cut(ToySegmenters.of("en"), "A " + word + " plan.")));
    }
  }

  @Test
  void modelOfAnEarlierFormatCutsAsItDid() {
    SegmenterModel old =
        (SegmenterModel) ModelLoader.load(Path.of("src/test/resources/frozen/v2/segmenter.yicun"));
    assertThat(tokens(cut(old, "the investi-\ngation ."))).contains("gation");
  }

  @Property(tries = 150, seed = "1")
  void textIsCutAlikeInAnySpellingAndKeepsItsOwn(@ForAll long seed) {
    String composed =
        new Random(seed)
            .ints(25, 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(Collectors.joining());
    String decomposed =
        Normalizer.normalize(composed, Normalizer.Form.NFD).replace("ca", "c\u00ADa");
    for (TextSplitter splitter : List.of(ToySegmenters.of("pt"), JAPANESE)) {
      // Kuromoji may cut between any two letters, which it cannot do inside a ligature.
      String typed = splitter.equals(JAPANESE) ? decomposed : decomposed.replace("fi", "\uFB01");
      List<Sentence> plain = cut(splitter, composed);
      List<Sentence> odd = cut(splitter, typed);
      assertThat(odd.stream().map(Sentence::size))
          .isEqualTo(plain.stream().map(Sentence::size).toList());
      assertThat(tokens(odd).stream().map(NormalSpelling::of)).isEqualTo(tokens(plain));
      assertThat(odd.stream().flatMap(sentence -> sentence.tokens().stream()))
          .allMatch(t -> bare(t.form()).equals(bare(typed.substring(t.begin(), t.end()))));
    }
  }

  private static String bare(String text) {
    return text.replaceAll("[-\\s]", "");
  }

  @Test
  void japanesePastEndingHasOneLemma() {
    List<Word> words =
        Stream.of("水", "を", "飲ん", "た\u3099", "。").map(form -> Word.of(form, null, null)).toList();
    assertThat(JAPANESE.complete(words))
        .extracting(Word::lemma)
        .containsExactly("水", "を", "飲む", "た", "。");
  }
}
