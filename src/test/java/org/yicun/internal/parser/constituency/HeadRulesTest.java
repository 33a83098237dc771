package org.yicun.internal.parser.constituency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.data.Arc;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.ToyTrees;

class HeadRulesTest {
  @TempDir private Path folder;

  private static int headOf(HeadRules rules, String category, String children) {
    return rules.headOf(category, List.of(children.split(" ")));
  }

  private HeadRules read(String text) throws IOException {
    return HeadRules.read(Files.writeString(folder.resolve("heads.txt"), text));
  }

  @ParameterizedTest
  @CsvSource({
    "S, NP VP ., 1",
    "VP, VP VBD VBD, 1",
    "PP, IN IN NP, 1",
    "NP, NP NN POS, 2",
    "NP, NNP NNS JJ, 1",
    "NP, NP CC NP PP, 0",
    "NP, DT DT, 1",
    "FRAG, NP PP ., 1",
    "UNHEARD, -LRB- A B, 1",
    "UNHEARD, . ., 0"
  })
  void collinsRulesChooseTheHead(String category, String children, int head) {
    assertThat(headOf(HeadRules.collins(), category, children)).isEqualTo(head);
  }

  @Test
  void usersRulesReplaceThemAndBringTheirOwnFallback() throws IOException {
    HeadRules rules = read("# Chinese\nIP first X\nIP left-any VP VV\n* right\n* ignore PU\n");
    assertThat(headOf(rules, "IP", "NP X VV VP")).isEqualTo(2);
    assertThat(headOf(rules, "IP", "X VP")).isZero();
    assertThat(headOf(rules, "S", "VP NP PU")).isEqualTo(1);
  }

  @Test
  void badFileIsRefusedWithItsLine() {
    assertThatThrownBy(() -> read("NP left NN\n\nVP up VB"))
        .isInstanceOf(YicunException.class)
        .hasMessageContainingAll("heads.txt:3", "left-any", "VP up VB");
    assertThatThrownBy(() -> read("# nothing")).hasMessageContaining("no head rules");
  }

  @Test
  void arcJoinsTheDependentsHighestCategoryAndTheOneItAttachesIn() {
    Sentence sentence =
        ToyTrees.read("(S (NP (DT The) (NN cat)) (VP (VBD tried) (S (VP (VBG singing)))) (. .))")
            .get(0);
    assertThat(
            HeadedTree.of(sentence.tree(), sentence.words(), HeadRules.collins()).arcs(5).toList())
        .containsExactly(
            new Arc(2, 1, "DT/NP"),
            new Arc(3, 2, "NP/S"),
            new Arc(0, 3, "root"),
            new Arc(3, 4, "S/VP"),
            new Arc(3, 5, "./S"));
  }
}
