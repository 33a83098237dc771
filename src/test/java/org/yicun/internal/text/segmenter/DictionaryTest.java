package org.yicun.internal.text.segmenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.yicun.internal.text.segmenter.ToySegmenters.tokens;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.ConllU;
import org.yicun.TextParser;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.cli.Run;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.DictionaryFile;
import org.yicun.internal.step.StepOptions;
import org.yicun.testing.ToyText;
import org.yicun.uima.Segmenter;

class DictionaryTest {
  private static final Models ENGLISH = new Models("en");
  private static final Models CHINESE = new Models("zh");
  private static final TextSplitter JAPANESE = new Models("ja").splitter().orElseThrow();

  @TempDir private Path folder;

  private Path file(String content) throws IOException {
    return Files.writeString(folder.resolve("words.txt"), content.replace('⏎', '\n'));
  }

  private static List<Sentence> cut(String language, Path dictionary, String text) {
    TextSplitter splitter =
        switch (language) {
          case "ja" -> JAPANESE;
          case "zh" -> CHINESE.splitter().orElseThrow();
          case "en" -> ENGLISH.splitter().orElseThrow();
          default -> ToySegmenters.of(language);
        };
    return ToySegmenters.cut(
        splitter,
        text.replace('⏎', '\n'),
        new StepOptions.Builder().dictionary(DictionaryFile.load(dictionary)).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "en;C++⏎C⏎(a/b);We use C++/C and (a/b) here.;C++|C|(a/b)",
        "en;i.v.;I.v. fluids were given i.v. twice.;I.v.|i.v.|twice",
        "en;New York⏎York Times⏎New York Times;The New⏎York  Times is in New York.;New York Times|New York",
        "en;cat⏎don⏎mail;The category of e-mail is one we don't use.;category|e-mail|do|n't",
        "pt;café bar;A cafe\u0301 bar opened.;cafe\u0301 bar|opened",
        "zh;研究生⏎生命起源;他研究生命起源。;生命起源",
        "zh;我的世界⏎A股;他在玩我的⏎世界，不买Ａ股。;我的世界|Ａ股",
        "ja;モーニング娘。⏎京都庁;モーニング娘。が東京都庁に来た。;モーニング娘。|が|東|京都庁|に"
      })
  void listedWordsAreWhole(String language, String words, String text, String tokens)
      throws IOException {
    List<Sentence> sentences = cut(language, file(words), text);
    assertThat(sentences).hasSize(1);
    assertThat(tokens(sentences)).containsSubsequence(tokens.split("\\|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-8|云计算平台\tPROPN\t云平台⏎深度学习框架",
        "UTF-16|word\tupos\tlemma\r⏎云计算平台\tpropn\t云平台\r⏎\r⏎深度学习框架\t\t\r⏎",
        "UTF-8|'\uFEFF\"云计算平台\",PROPN,云平台⏎深度学习框架,,'",
        "GB18030|云计算平台;PROPN;云平台⏎深度学习框架;_;_⏎中华人民共和国;;⏎我们的学生和老师;;"
      })
  void fileMayComeFromSpreadsheet(String encoding, String content) throws IOException {
    Path file = folder.resolve("saved");
    Files.write(file, content.replace('⏎', '\n').getBytes(Charset.forName(encoding)));
    assertThat(cut("zh", file, "云计算平台上有深度学习框架。").get(0).words())
        .contains(new Word("云计算平台", "PROPN", null, "云平台", null), Word.of("深度学习框架", null, null));
  }

  @Test
  void jiebaDictionaryGivesItsWords() throws IOException {
    Path file = file("云计算平台 5⏎深度学习框架 3 nz⏎Edu Trust认证 2000⏎很好用 a");
    assertThat(tokens(cut("zh", file, "云计算平台的深度学习框架很好用，有Edu Trust认证。")))
        .contains("云计算平台", "深度学习框架", "很好用", "Edu Trust认证");
    assertThat(tokens(cut("en", file("Route 66⏎ad hoc"), "An ad hoc trip on Route 66 began.")))
        .contains("ad hoc", "Route 66");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a⏎b\tNN|words.txt:2: expected a UPOS tag",
        "a PROPN|words.txt:1: expected a tab before the tag",
        "a⏎\tNOUN|words.txt:2: expected a word",
        "a\tNOUN\tb\tc|words.txt:1: expected a word, a tag and a lemma"
      })
  void badLineIsNamed(String content, String message) throws IOException {
    Path file = file(content);
    assertThatThrownBy(() -> DictionaryFile.load(file))
        .isInstanceOf(YicunException.class)
        .hasMessageContaining(message);
  }

  @Test
  void listedWordIsNoMultiwordTokenAndOwnTokensStay() throws IOException {
    StepOptions.Builder options =
        new StepOptions.Builder().dictionary(DictionaryFile.load(file("nuns\tNOUN⏎as nuns")));
    assertThat(tokens(ToySegmenters.cut(ToySegmenters.of("pt"), "Vi nuns.", options.build())))
        .contains("nuns");
    options.cuts(InputFormat.TOKENS);
    assertThat(ToySegmenters.cut(LineSplitter.TOKENS, "as nuns", options.build()).get(0).words())
        .containsExactly(Word.of("as", null, null), Word.of("nuns", "NOUN"));
  }

  @Test
  void annotatorWritesTheTagAndTheLemma() throws IOException, UIMAException {
    String location = file("i.v.\tADV\tintravenously").toString();
    JCas cas =
        ToyText.process(
            "en",
            "Give it i.v. now.",
            AnalysisEngineFactory.createEngine(
                Segmenter.class, Segmenter.PARAM_DICTIONARY_LOCATION, location));
    Token token = cas.select(Token.class).get(2);
    assertThat(List.of(token.getText(), token.getPos().getCoarseValue(), token.getLemmaValue()))
        .containsExactly("i.v.", "ADV", "intravenously");
  }

  /** The second sentence has a tag from the dictionary on every word. */
  @Test
  void commandAndLibraryKeepTheEntriesAndFillInTheRest() throws IOException {
    Path file = file("glorp zing\tVERB\tglorp⏎Dogs\tNOUN⏎bark\tVERB");
    String text = "They glorp zing the apples.\n\nDogs bark";
    String printed =
        Run.withInput(text, "parse", "-l", "en", "--input-format", "text", "--dictionary", file)
            .succeeds();
    String returned =
        TextParser.bundled("en").withDictionary(file).parse(text).stream()
            .map(ConllU::format)
            .collect(Collectors.joining());
    assertThat(List.of(printed, returned))
        .allSatisfy(
            conllu ->
                assertThat(conllu)
                    .contains(
                        "\tglorp zing\tglorp\tVERB\tV",
                        "\tapples\tapple\tNOUN\t",
                        "\tDogs\tdog\tNOUN\tNNS\t"));
  }

  @Test
  void runTakesTheFlag() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("a.txt"), "We sell the x/y (mk2) today.");
    Path out = folder.resolve("out");
    Run.of("run", "english-text", "--dictionary", file("x/y (mk2)"), "--input", in, "--output", out)
        .succeeds();
    assertThat(Files.readString(out.resolve("a.conllu"))).contains("\tx/y (mk2)\t");
  }
}
