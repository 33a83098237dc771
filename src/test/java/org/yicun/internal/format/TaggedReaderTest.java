package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;

class TaggedReaderTest {
  private static List<Word> words(String text) {
    return Conll.read(text).stream().flatMap(sentence -> sentence.words().stream()).toList();
  }

  private static List<Sentence> readAsTagged(String text) {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return new InputOptions(InputFormat.TAGGED, null).open("in", bytes).readAll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/2/CD|1/2|CD",
        "and/or/CC|and/or|CC",
        "1\\/2/CD|1/2|CD",
        "//SYM|/|SYM",
        "\\//SYM|/|SYM",
        "\\/SYM|\\|SYM",
        "a_b/NN|a_b|NN",
        "-LRB-/-LRB-|(|-LRB-",
        "'#😀/NFP'|#😀|NFP",
        "New␣York/NNP|New York|NNP"
      })
  void wordEndsAtItsLastSlash(String token, String form, String tag) {
    assertThat(words(token + " it/PRP is/VBZ")).hasSize(3).startsWith(Word.of(form, null, tag));
  }

  @Test
  void wordEndsAtItsLastUnderscore() {
    assertThat(words("#_SYM a_b_NN __SYM and/or_CC 1/2_CD x__"))
        .extracting(word -> word.form() + " " + word.xpos())
        .containsExactly("# SYM", "a_b NN", "_ SYM", "and/or CC", "1/2 CD", "x null");
  }

  @Test
  void universalTagsInAnyCaseAreTheCoarseLayer() {
    assertThat(words("the/det cat/Noun"))
        .containsExactly(Word.of("the", "DET"), Word.of("cat", "NOUN"));
  }

  @Test
  void otherTagsetsKeepTheirCase() {
    assertThat(words("张三/nr 买/v 苹果/n 。/w"))
        .extracting(Word::xpos)
        .containsExactly("nr", "v", "n", "w");
  }

  @Test
  void ideographicSpaceSeparatesTokensUnlessItIsAWord() {
    assertThat(words("猫/名詞\u3000が/助詞 \u3000/空白"))
        .extracting(Word::form)
        .containsExactly("猫", "が", "\u3000");
  }

  @Test
  void titleAndCommentsComeThroughAsComments() {
    StringBuilder out = new StringBuilder();
    Conll.read("Notes on and/or\r\n\r\n#sent_id = a\r\nGo/VERB\t\r\n \r\n\r\nStop/VERB")
        .forEach(sentence -> Format.CONLLU.write(sentence, out));
    assertThat(out.toString())
        .isEqualTo(
            "# Notes on and/or\n#sent_id = a\n"
                + Conll.sentence("Go/VERB")
                + Conll.sentence("Stop/VERB"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cat", "cat/", "/NN", "and/or", "1/2", "a\\/b", "cat_NN", "cat/NN/"})
  void tokenWithoutTagIsNamedWithItsLine(String token) {
    assertThatThrownBy(() -> Conll.read("It/PRP is/VBZ ./.\n\nThe/DT " + token + " sat/VBD"))
        .isInstanceOf(YicunException.class)
        .hasMessageStartingWith("test.conllu:3: token 2, '" + token + "', has no tag");
  }

  @Test
  void brokenFirstSentenceIsNoTitle() {
    assertThatThrownBy(() -> Conll.read("The cat/NN sat\nIt/PRP is/VBZ here/RB ./."))
        .hasMessageStartingWith("test.conllu:1: token 1");
  }

  @Test
  void namedFormatTakesAnyTagset() {
    assertThat(readAsTagged("je_pronom dors_verbe").get(0).words())
        .containsExactly(Word.of("je", null, "pronom"), Word.of("dors", null, "verbe"));
    assertThatThrownBy(() -> readAsTagged("Birds sing.")).hasMessageStartingWith("in:1: token 1");
  }
}
