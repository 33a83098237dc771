package org.yicun.retrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.Arc;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.retrain.Tree.Node;
import org.yicun.testing.Conll;

class TrainingDataTest {
  private static final String NOMINAL = "NOUN|PROPN|PRON|NUM|DET|ADJ|PART";
  private static final String PREDICATE = "VERB|ADJ|NOUN|PRON|AUX";

  /** The tags that a word with each label may have. A label that is not here is a mistake. */
  private static final Map<String, String> TAGS =
      Map.ofEntries(
          Map.entry("nsubj(:pass)?|i?obj|obl(:unmarked|:patient)?|nmod(:poss|:tmod)?", NOMINAL),
          Map.entry("appos|vocative|expl|clf", NOMINAL),
          Map.entry("csubj|[cx]comp|advcl|acl:relcl|parataxis|conj", PREDICATE),
          Map.entry("root", PREDICATE + "|NUM|INTJ|ADV"),
          Map.entry("aux(:pass)?|cop", "AUX"),
          Map.entry("case|compound:prt|compound:ext", "ADP|PART"),
          Map.entry("mark", "SCONJ|PART|ADV|ADP|VERB"),
          Map.entry("mark:rel|discourse:sp", "PART"),
          Map.entry("discourse", "PART|INTJ|SYM"),
          Map.entry("compound", "NOUN|PROPN|VERB"),
          Map.entry("advmod", "ADV|PART"),
          Map.entry("amod", "ADJ|VERB"),
          Map.entry("det", "DET|PRON"),
          Map.entry("nummod", "NUM"),
          Map.entry("cc", "CCONJ"),
          Map.entry("punct", "PUNCT"));

  @ParameterizedTest
  @ValueSource(strings = {"en", "zh"})
  void ownSentencesAreWellFormedTrees(String language) throws IOException {
    List<Tree> trees = OwnSentences.read(Path.of("models", language, "sentences.txt"));
    assertThat(trees).extracting(Tree::text).hasSizeGreaterThan(150).doesNotHaveDuplicates();
    for (Tree tree : trees) {
      Sentence sentence = Conll.read(tree.toConllu()).get(0);
      Treebank.checkTree(sentence);
      assertThat(crossingArcs(sentence.arcs())).as(tree.text()).isLessThanOrEqualTo(stranded(tree));
      for (Node node : tree.nodes()) {
        assertThat(node.head == null).as(tree.text()).isEqualTo(node.label.equals("root"));
        assertThat(TAGS.entrySet())
            .as(node.form + " in " + tree.text())
            .anyMatch(
                rule -> node.label.matches(rule.getKey()) && node.upos.matches(rule.getValue()));
        assertThat(tree.dependents(node).stream().filter(word -> word.label.equals("obj")))
            .as(tree.text())
            .hasSizeLessThan(2);
        if (node.label.matches("case|cc|cop|mark.*|punct|discourse:sp")) {
          assertThat(tree.dependents(node)).as(tree.text()).isEmpty();
        }
      }
    }
  }

  /** Counts the arcs that start inside another arc and end outside it. */
  private static int crossingArcs(Arcs arcs) {
    return (int)
        arcs.toList().stream()
            .filter(a -> arcs.toList().stream().anyMatch(b -> startsInside(a, b)))
            .count();
  }

  private static boolean startsInside(Arc inner, Arc outer) {
    int start = Math.min(inner.head(), inner.dependent());
    int end = Math.max(outer.head(), outer.dependent());
    return Math.min(outer.head(), outer.dependent()) < start
        && start < end
        && end < Math.max(inner.head(), inner.dependent());
  }

  /** A stranded preposition, as in "Who are you waiting for?", crosses the root and the mark. */
  private static int stranded(Tree tree) {
    return tree.text().matches("Who .* for \\?") ? 2 : 0;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "他/PRON/4/nsubj 不/ADV/4/advmod 是/AUX/4/cop 医生/NOUN/0/root|他/PRON/3/nsubj 不是/AUX/3/cop 医生/NOUN/0/root",
        "三/NUM/3/nummod 本/NOUN/1/clf 书/NOUN/0/root|三/NUM/2/nummod 本/NOUN/3/clf 书/NOUN/0/root",
        "朋友们/NOUN/3/nsubj 也/ADV/3/advmod 来/VERB/0/root|朋友/NOUN/2/compound 们/PART/4/nsubj 也/ADV/4/mark 来/VERB/0/root",
        "打/VERB/0/root 开/VERB/1/compound:vv 了/PART/1/discourse:sp|打开/VERB/0/root 了/PART/1/discourse",
        "住/VERB/0/root 在/ADP/3/case 这里/PRON/1/obl|住/VERB/0/root 在/VERB/1/mark 这里/PRON/1/obj",
        "来/VERB/0/root ，/3 吃/VERB/1/conj|来/VERB/0/root ，/3 吃/VERB/1/parataxis",
        "让/VERB/0/root 他/PRON/1/obj 来/VERB/1/xcomp|让/VERB/0/root 他/PRON/3/nsubj 来/VERB/1/ccomp",
        "被/ADP/2/case 他/PRON/3/obl:agent 打/VERB/0/root|被/AUX/3/aux:pass 他/PRON/3/nsubj 打/VERB/0/root",
        "图书馆/NOUN/0/root|",
        "书/NOUN/2/obj:periph 看/VERB/0/root|"
      })
  void chineseIsBroughtToGsdsConventionsOrLeftOut(String source, String expected)
      throws IOException {
    GsdConventions conventions =
        new GsdConventions(OwnSentences.read(Path.of("models/zh/sentences.txt")));
    Tree tree = OwnSentences.parse(source);
    assertThat(conventions.convert(tree) ? tree.toConllu() : null)
        .isEqualTo(expected == null ? null : OwnSentences.parse(expected).toConllu());
  }

  @Test
  void chineseIsCutAfterItsClosingQuotes() {
    assertThat(SilverText.sentences("他问：“你们明天走吗？！”我们点头。x = 1。"))
        .containsExactly("他问：“你们明天走吗？！”", "我们点头。");
  }

  @Test
  void silverHasHeadlinesButNoRepeatedOrHeldOutSentence(@TempDir Path folder) throws IOException {
    String news =
        "The/DET/DT/2/det mill/NOUN/NN/3/nsubj shuts/VERB/VBZ/0/root in/ADP/IN/5/case May/PROPN/NNP/3/obl .";
    String parsed =
        List.of(news, "Good/ADJ/JJ/2/amod luck/NOUN/NN/0/root !", news).stream()
            .map(line -> OwnSentences.parse(line).toConllu())
            .collect(Collectors.joining());
    Path in = Files.writeString(folder.resolve("parsed.conllu"), parsed);
    Path heldOut = Files.writeString(folder.resolve("held-out.txt"), "good luck.\n");
    Path out = folder.resolve("silver.conllu");
    Prepare.main(new String[] {"silver", out + "", heldOut + "", "en", in + ""});
    assertThat(Files.readAllLines(out))
        .filteredOn(line -> line.startsWith("#"))
        .containsExactly("# text = The mill shuts in May .", "# text = Mill Shuts in May");
  }
}
