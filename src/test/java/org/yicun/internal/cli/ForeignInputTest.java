package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input in another tagset or another language than the model's. */
class ForeignInputTest {
  private static Run parse(String language, String input) {
    return Run.withInput(
        input, "parse", "-l", language, "-parc-eager", "--no-coordination", "--threads=1");
  }

  private static List<String> arcs(Run run) {
    return run.succeeds()
        .lines()
        .map(line -> line.split("\t"))
        .filter(row -> row.length > 7)
        .map(row -> row[6] + row[7])
        .toList();
  }

  /** Returns CoNLL-U rows for words that are written as form/UPOS/XPOS. */
  private static String rows(String words) {
    List<String[]> cells = Stream.of(words.split(" ")).map(word -> word.split("/")).toList();
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      rows.append(
          "%d\t%s\t_\t%s\t%s\n"
              .formatted(i + 1, cells.get(i)[0], cells.get(i)[1], cells.get(i)[2]));
    }
    return rows.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "zh,ctb,他/PN 也/AD 是/VC 一/CD 位/M 医生/NN 。/PU,他/PRON 也/ADV 是/AUX 一/NUM 位/NOUN 医生/NOUN 。/PUNCT",
    "zh,pku,他/r 在/p 南京/ns 买/v 了/u 书/n 。/w,他/PRON 在/ADP 南京/PROPN 买/VERB 了/AUX 书/NOUN 。/PUNCT",
    "en,treetagger-en,Ann/NP has/VHZ said/VVN that/IN/that it/PP rains/VVZ ./SENT,"
        + "Ann/NNP has/VBZ said/VBN that/IN it/PRP rains/VBZ ./."
  })
  void bundledMapGivesTheTreesOfTheModelsOwnTags(
      String language, String map, String foreign, String own) {
    Run mapped = parse(language, foreign);
    Run plain = parse(language, own);
    assertThat(arcs(mapped)).isEqualTo(arcs(plain));
    assertThat(mapped.err()).hasLineCount(1).contains("<stdin>", map + ".map");
    assertThat(plain.err()).isEmpty();
  }

  @Test
  void dkprosClassesAreNotReadBesideTagsThatFitAMapButRealUposIs() {
    Run classes = parse("zh", rows("他/PRON/PN 也/ADJ/AD 是/VERB/VC 一/NUM/CD 位/NUM/M 医生/NOUN/NN"));
    assertThat(arcs(classes))
        .isEqualTo(arcs(parse("zh", "他/PRON 也/ADV 是/AUX 一/NUM 位/NOUN 医生/NOUN")));
    assertThat(classes.err()).contains("Chinese Treebank");
    assertThat(parse("zh", rows("他/PRON/PN 敢/AUX/VV 去/VERB/VV")).err()).isEmpty();
  }

  @Test
  void mapOfAnotherLanguageIsNotTried() {
    parse("en", "It/PN can/VV go/VV ./PU").failsWith("wrong tagset");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en|她买了苹果。|looks like Chinese",
        "en|猫が好きです。|looks like Japanese",
        "en|Кошка спит на диване.|another script",
        "en|她/PRON 来/VERB|looks like Chinese",
        "zh|彼女は市場で果物を買った。|looks like Japanese",
        "zh|We waited for the last train.|looks like English",
        "ja|我们明天早上在学校门口见面吧。|looks like Chinese",
        "en|Wir warten seit gestern auf den Zug, aber er kommt leider nicht mehr.|unknown",
        "en|Nous avons attendu le dernier train sous la pluie pendant deux heures.|unknown",
        "en|Ayer compramos pan y queso en el mercado para la cena de los abuelos.|unknown"
      })
  void anotherLanguageGetsOneWarning(String language, String text, String sign) {
    Run run = parse(language, text);
    assertThat(run.succeeds()).isNotEmpty();
    assertThat(run.err()).hasLineCount(1).contains("<stdin>", "language", sign);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en|Ubiquitinated cyclins are degraded by proteasomes in anaphase, whereas kinetochores depolymerize microtubules.",
        "en|Run kubectl apply, then grep the stderr of systemd for segfaults in libssl or nginx.",
        "en|The word 苹果 means apple, and α is 0.05.",
        "en|Okonkwo, Nakagawa, Przybylski, Oyelaran, Szczepanik, Vuorinen, Achterberg, Quispe, Thorvaldsen",
        "zh|用 docker compose up 启动 PostgreSQL 和 Elasticsearch，再运行 npm install。",
        "zh|二甲双胍通过激活腺苷酸活化蛋白激酶抑制肝脏糖异生。",
        "zh|我們在臺北學習歷史和音樂，這個學期的課程很有趣。",
        "ja|Kubernetes クラスタで kubectl apply を実行する。"
      })
  void technicalTextInTheRightLanguageGetsNone(String language, String text) {
    assertThat(parse(language, text).err()).isEmpty();
  }
}
