package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.yicun.internal.cli.Run;
import org.yicun.testing.Conll;
import org.yicun.testing.Trees;

class TreeWriterTest {
  private static String draw(String input) {
    return Format.TREE.toText(Conll.read(input).get(0));
  }

  private static String sentence(int[] heads) {
    return Conll.sentence(
        IntStream.range(1, heads.length)
            .mapToObj(word -> "w/X/" + heads[word] + "/dep")
            .collect(Collectors.joining(" ")));
  }

  @Test
  void drawsARowForEachWordAndAlignsWideCharacters() {
    assertThat(draw(Conll.sentence("她/PRON/2/nsubj 买/VERB/0/root 红/ADJ/4/amod 苹果/NOUN/2/obj")))
        .isEqualTo(
            """
            # 1  她 买 红 苹果
            1   ┌──> 她    PRON  nsubj
            2 ╶>┼─── 买    VERB  root
            3   │ ┌> 红    ADJ   amod
            4   └>┴─ 苹果  NOUN  obj

            """);
  }

  /** Follows each word's line to the left, and then the upright line to the row of its head. */
  @Property(tries = 200, seed = "1")
  void aReaderFindsEveryHeadEvenWhereArcsCross(
      @ForAll @IntRange(min = 1, max = 25) int size, @ForAll long seed) {
    int[] heads = Trees.random(size, new Random(seed));
    List<String> rows = draw(sentence(heads)).lines().toList();

    for (int word = 1; word <= size; word++) {
      int column = rows.get(word).replaceFirst("[┌├└╶].*", "").length();
      int top = word;
      while ("│├└┼┴".indexOf(rows.get(top).charAt(column)) >= 0) {
        top--;
      }
      int head = top;
      while ("┌│├".indexOf(rows.get(head).charAt(column)) >= 0) {
        head++;
      }
      assertThat(rows.get(word).charAt(column) == '╶' ? 0 : head).isEqualTo(heads[word]);
    }
  }

  @Test
  void drawsArcsThatMakeNoTreeAndNumbersTheHeadsOfOneThatIsTooDeep() {
    assertThat(draw(Conll.sentence("a/X/2/dep b/X/1/dep c/X/3/dep d/X"))).hasLineCount(6);
    assertThat(draw(sentence(IntStream.range(-1, 500).toArray())))
        .contains("\n500 w  X  499:dep\n");
  }

  @Test
  void showsEnhancedArcsThatDifferAndPassesNoCommandToTheTerminal() {
    String input =
        "1\t\033[2J\t_\tX\t_\t_\t0\troot\t0:root\t_\n2\tb\t_\tX\t_\t_\t1\tconj\t1:conj:or\t_\n";

    assertThat(draw(input)).contains("root\n", "conj  1:conj:or\n").doesNotContain("\033");
  }

  @Test
  void drawsPhrasesAsAnOutline() {
    assertThat(draw("(S (NP (DT The) (NNS birds)) (VP (VBP sing)))"))
        .isEqualTo(
            """
            # 1  The birds sing
            ROOT
            └─ S
               ├─ NP
               │  ├─ DT The
               │  └─ NNS birds
               └─ VP
                  └─ VBP sing

            """);
  }

  @Test
  void parseDrawsItsTrees() {
    assertThat(Run.of("parse", "-l", "en", "--format", "tree", "--text", "Birds sing.").succeeds())
        .contains("# 1  Birds sing.\n", "┌> Birds", "nsubj");
  }
}
