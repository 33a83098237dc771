package org.yicun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.data.Arc;
import org.yicun.data.DependencyTree;
import org.yicun.data.ParsedSentence;
import org.yicun.data.Word;
import org.yicun.data.WordNode;
import org.yicun.data.WordSpan;
import org.yicun.data.YicunException;
import org.yicun.testing.Conll;

class WordNodeTest {
  private static final String APPLES =
      """
      1 Apples apple NOUN _ Number=Plur 3 nsubj:pass 3:nsubj:pass|5:nsubj:pass _
      2 were be AUX _ _ 3 aux:pass 3:aux:pass _
      3 bought buy VERB _ _ 0 root 0:root _
      4 and and CCONJ _ _ 5 cc 5:cc _
      5 eaten eat VERB _ _ 3 conj 3:conj:and SpaceAfter=No
      5.1 eaten eat VERB _ _ _ _ 3:conj _
      6 . . PUNCT _ _ 3 punct 3:punct|5.1:punct _
      """
          .replace(' ', '\t');

  @TempDir Path folder;

  private ParsedSentence read(String text) throws IOException {
    return ConllU.read(Files.writeString(folder.resolve("a.conllu"), text)).get(0);
  }

  @Test
  void aLabelAlsoFindsItsSubtypesAndAFeatureIsReadByName() throws IOException {
    ParsedSentence sentence = read(APPLES);
    WordNode root = sentence.root();

    assertThat(root.head()).isEmpty();
    assertThat(root.children("nsubj")).containsExactly(sentence.node(1));
    assertThat(root.children("nsubj:pass")).containsExactly(sentence.node(1));
    assertThat(root.children("nsub")).isEmpty();
    assertThat(sentence.node(1).feature("Number")).contains("Plur");
    assertThat(sentence.node(1).feature("Num")).isEmpty();
    assertThat(root.feature("Number")).isEmpty();
    assertThat(sentence.node(5).span().text()).isEqualTo("and eaten");
    assertThat(root.span().text()).isEqualTo("Apples were bought and eaten.");
  }

  @Test
  void enhancedArcsAreThoseBetweenWords() throws IOException {
    ParsedSentence sentence = read(APPLES);

    assertThat(sentence.node(5).enhancedChildren("nsubj")).containsExactly(sentence.node(1));
    assertThat(sentence.node(5).enhancedArcs())
        .map(arc -> arc.head() + " " + arc.label() + " " + arc.dependent())
        .containsExactly("eaten nsubj:pass Apples", "eaten cc and", "bought conj:and eaten");
    assertThatThrownBy(() -> read(Conll.sentence("Go/VERB/0/root")).root().enhancedArcs())
        .isInstanceOf(YicunException.class)
        .hasMessageContaining("a.conllu:1: the sentence has no enhanced dependencies");
  }

  @Test
  void spansAndChunksHaveTheOffsetsOfTheParsedText() {
    String text = "😀 We sing.\n\nThe  old\ndog barked.";
    List<ParsedSentence> sentences = TextParser.bundled(Algorithm.ARC_EAGER, "en").parse(text);
    ParsedSentence last = sentences.get(sentences.size() - 1);

    WordSpan chunk = last.nounChunks().get(0);

    assertThat(chunk.text()).isEqualTo("The  old\ndog");
    assertThat(text.substring(chunk.begin(), chunk.end())).isEqualTo(chunk.text());
    assertThat(chunk.head().form()).isEqualTo("dog");
    assertThat(chunk).isEqualTo(last.root().children("nsubj").get(0).span());
  }

  @Test
  void walksAgreeWithTheHeadsOfRandomTrees() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      List<Integer> order =
          new ArrayList<>(IntStream.rangeClosed(1, 1 + round % 9).boxed().toList());
      Collections.shuffle(order, random);
      int[] heads = new int[order.size() + 1];
      for (int i = 1; i < order.size(); i++) {
        heads[order.get(i)] = order.get(random.nextInt(i));
      }
      List<WordNode> nodes = sentenceOf(heads).nodes();
      for (WordNode node : nodes) {
        assertThat(node.head().map(WordNode::number).orElse(0)).isEqualTo(heads[node.number()]);
        assertThat(node.children())
            .isEqualTo(nodes.stream().filter(n -> heads[n.number()] == node.number()).toList());
        assertThat(node.subtree())
            .isEqualTo(
                nodes.stream()
                    .filter(n -> n.equals(node) || n.ancestors().contains(node))
                    .toList());
        assertThat(node.span().words())
            .containsAll(node.subtree())
            .startsWith(node.subtree().get(0));
        for (WordNode other : nodes) {
          List<WordNode> path = node.pathTo(other);
          assertThat(path).startsWith(node).endsWith(other).doesNotHaveDuplicates();
          for (int i = 1; i < path.size(); i++) {
            int from = path.get(i - 1).number();
            int to = path.get(i).number();
            assertThat(heads[from] == to || heads[to] == from).isTrue();
          }
        }
      }
    }
  }

  @Test
  void aVeryDeepTreeCanBeWalked() {
    ParsedSentence chain = sentenceOf(IntStream.rangeClosed(-1, 49_999).toArray());

    assertThat(chain.root().subtree()).hasSize(50_000);
    assertThat(chain.node(50_000).pathTo(chain.root())).hasSize(50_000);
    assertThat(chain.nounChunks()).hasSize(50_000);
  }

  @Test
  void whatIsNoSingleTreeIsRefusedOrHasNoPath() throws IOException {
    ParsedSentence forest = sentenceOf(new int[] {0, 0, 0});

    assertThat(forest.node(1).pathTo(forest.node(2))).isEmpty();
    assertThatThrownBy(() -> forest.root().pathTo(read(APPLES).node(1)))
        .hasMessageContaining("another sentence");
    assertThatThrownBy(() -> sentenceOf(new int[] {0, 2, 1}).root()).hasMessageContaining("cycle");
    assertThatThrownBy(() -> forest.node(0)).hasMessageContaining("numbered from 1 to 2");
  }

  private static ParsedSentence sentenceOf(int[] heads) {
    return ParsedSentences.of(
        new DependencyTree(
            Collections.nCopies(heads.length - 1, Word.of("cat", "NOUN")),
            IntStream.range(1, heads.length).mapToObj(w -> new Arc(heads[w], w, "dep")).toList()));
  }
}
