package org.yicun.internal.text.segmenter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.learn.NetworkOptions;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;

class SegmenterTrainerTest {
  @TempDir private Path folder;

  /** Shows the tokens of a text, with "+" between the words of one. */
  private static String cut(SegmenterModel model, String text) {
    return model.words(text, model.tokens(text, new Span(0, text.length()))).stream()
        .map(token -> String.join("+", token.words()))
        .collect(Collectors.joining("|"));
  }

  private SegmenterModel stored(SegmenterModel model) throws IOException {
    return (SegmenterModel) ModelLoader.load(Files.write(folder.resolve("m"), model.toBytes()));
  }

  /** Returns sentences without spaces, from words with spaces between them. */
  private static List<Sentence> unspaced(int times, String... sentences) {
    StringBuilder conllu = new StringBuilder();
    for (String sentence : sentences) {
      int id = 0;
      for (String word : sentence.split(" ", -1)) {
        conllu.append(++id + "\t" + word + "\t_\tX\t_\t_\t_\t_\t_\tSpaceAfter=No\n");
      }
      conllu.append('\n');
    }
    return Conll.read(conllu.toString().repeat(times));
  }

  private static SegmenterModel train(List<Sentence> gold, TrainingOptions options) {
    return SegmenterTrainer.train(gold, List.of(), options, Progress.SILENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "Um rio lava-se do muro.;Um|rio|lava+se|de+o|muro|.",
        "Eu do um ex-gato.;Eu|do|um|ex-gato|.",
        "Do gato eu do.;De+o|gato|eu|do|.",
        "Um rio esconde-se do muro.;Um|rio|esconde+se|de+o|muro|.",
        "Um gato it's 250 000.;Um|gato|it+'s|250 000|."
      })
  void multiwordTokensAreDecidedInContext(String text, String tokens) throws IOException {
    assertThat(cut(stored(ToyContractions.MODEL), text)).isEqualTo(tokens);
  }

  @Test
  void modelRemembersThatItMakesMultiwordTokensOnlyOnRequest() throws IOException {
    SegmenterModel model = stored(ToyContractions.MODEL.withMultiwordTokens(false));
    String text = "Do gato it's 25 000.";
    assertThat(cut(model, text)).isEqualTo("Do|gato|it|'s|25 000|.");
    assertThat(cut(model.withMultiwordTokens(true), text)).isEqualTo("De+o|gato|it+'s|25 000|.");
  }

  @Test
  void wordsTakeTheCaseOfTheirToken() {
    Expansion rule = Expansion.of("pelo", List.of("por", "o"));
    assertThat(rule.apply("PELO")).containsExactly("POR", "O");
    assertThat(Expansion.of("à", List.of("a", "a")).apply("À")).containsExactly("A", "a");
    assertThat(Expansion.of("far-se-á", List.of("fará", "se")).apply("Dir-se-á"))
        .containsExactly("Dirá", "se");
  }

  @Test
  void silverTeachesWordsThatTheTreebankLacks() {
    List<Sentence> gold = unspaced(20, "他 买 书 。", "她 看 报 。");
    List<Sentence> silver = unspaced(40, "他 买 自行车 。", "她 看 电视机 。");
    TrainingOptions options = new TrainingOptions.Builder().silver(Silver.of(silver)).build();
    assertThat(cut(train(gold, TrainingOptions.DEFAULT), "她买电视机。")).doesNotContain("电视机");
    SegmenterModel model = train(gold, options.toBuilder().threads(1).build());
    assertThat(cut(model, "她买电视机。")).isEqualTo("她|买|电视机|。");
    assertThat(train(gold, options.toBuilder().threads(3).build()).toBytes())
        .isEqualTo(model.toBytes());
  }

  /** Only the silver shows that "stop" ends a sentence, and it also lists "lone" as one. */
  @Test
  void silverTeachesBoundariesWithoutStopsButNotByItsSentencesOfOneWord() {
    Random random = new Random(1);
    List<String> gold = new ArrayList<>();
    List<String> silver = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      String start = ToySegmenters.word(random) + " " + ToySegmenters.word(random);
      if (i < 40) {
        gold.add(start + " mid " + ToySegmenters.word(random) + (i % 2 == 0 ? " fin" : "|."));
      }
      silver.add(start + " mid " + ToySegmenters.word(random) + " stop");
      silver.addAll(i % 5 == 0 ? Collections.nCopies(12, "lone") : List.of());
    }
    TrainingOptions options =
        new TrainingOptions.Builder().silver(Silver.of(ToySegmenters.read(silver))).build();
    SegmenterModel model = train(ToySegmenters.read(gold), options);
    assertThat(
            ToySegmenters.cut(
                model, "ka lone lone mid ko ri stop te ta mid ro zi stop ra ki mid te fin"))
        .extracting(Sentence::size)
        .containsExactly(7, 6, 5);
  }

  @Test
  void fewerEmbeddingsMakeSmallerModel() {
    List<Sentence> gold = ToySegmenters.read(Collections.nCopies(9, "Ka ri to ze mi|."));
    TrainingOptions few =
        new TrainingOptions.Builder().network(new NetworkOptions(0, 0, 0, 2)).build();
    assertThat(train(gold, few).toBytes().length)
        .isLessThan(train(gold, TrainingOptions.DEFAULT).toBytes().length);
  }

  @Test
  void traditionalCharactersAreCutAsSimplifiedOnesAndKept() throws IOException {
    List<Sentence> gold = unspaced(20, "他 买 电视机 。", "她 看 书 。", "我们 读 书 。");
    assertThat(cut(stored(train(gold, TrainingOptions.DEFAULT)), "我們買電視機。"))
        .isEqualTo("我們|買|電視機|。");
  }

  @Test
  void modelThatWasTrainedWithOutsideVectorsAsksForThem() throws IOException {
    OutsideVectors vectors =
        new OutsideVectors() {
          @Override
          public int width() {
            return 1;
          }

          @Override
          public String checksum() {
            return "toy";
          }

          @Override
          public float[] of(List<String> words) {
            float[] values = new float[words.size()];
            for (int i = 0; i < values.length; i++) {
              values[i] = words.get(i).charAt(0) % 7;
            }
            return values;
          }
        };
    List<Sentence> gold = unspaced(10, "他 买 电视机 。", "她 看 书 。");
    SegmenterModel model =
        stored(train(gold, new TrainingOptions.Builder().vectors(vectors).build()));
    assertThat(model.encoderChecksum()).isEqualTo("toy");
    assertThat(cut(model.with(vectors), "她买电视机。")).isEqualTo("她|买|电视机|。");
  }
}
