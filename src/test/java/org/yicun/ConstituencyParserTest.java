package org.yicun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.data.Arc;
import org.yicun.data.ConstituencyTree;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.testing.ToyTrees;
import org.yicun.testing.Trees;

class ConstituencyParserTest {
  private static final List<Word> BIRDS = List.of(Word.of("Birds", "NNS"), Word.of("sing", "VBP"));
  private static final ConstituencyParser ENGLISH = ConstituencyParser.bundled("EN-us");

  @Test
  void bundledModelGivesPhrasesBracketsAndDependencies() {
    ConstituencyTree tree = ENGLISH.parse(BIRDS);
    assertThat(tree.phrases())
        .containsExactly(new Phrase("S", 1, 2), new Phrase("NP", 1, 1), new Phrase("VP", 2, 2));
    assertThat(ConstituencyParser.toBrackets(tree))
        .isEqualTo("(ROOT (S (NP (NNS Birds)) (VP (VBP sing))))");
    assertThat(ENGLISH.dependencies(tree).arcs())
        .containsExactly(new Arc(2, 1, "NP/S"), new Arc(0, 2, "root"));
    assertThat(ENGLISH.members()).isEqualTo(2);
    assertThat(ENGLISH.withMembers(12).parse(BIRDS)).isEqualTo(tree);
    assertThat(ENGLISH.withMembers(1).parse(BIRDS)).isEqualTo(tree);
    assertThat(ENGLISH.parse(List.of()).phrases()).isEmpty();
  }

  @Test
  void universalTagsAreUnderstoodAndOthersRefused() {
    assertThat(ENGLISH.parse(List.of(Word.of("She", "PRON"), Word.of("sang", "VERB"))).phrases())
        .isEqualTo(ENGLISH.parse(BIRDS).phrases());
    assertThatThrownBy(() -> ENGLISH.parse(List.of(Word.of("Vögel", "N.Reg"))))
        .isInstanceOf(YicunException.class)
        .hasMessageContaining("wrong tagset");
  }

  @Test
  void threadsShareAParser() {
    List<List<Word>> sentences =
        ToyTrees.read(ToyTrees.treebank(40, 1)).stream().map(Sentence::words).toList();
    assertThat(sentences.parallelStream().map(ENGLISH::parse).toList())
        .isEqualTo(ENGLISH.parseAll(sentences));
  }

  @Test
  void trainedParserKeepsItsHeadRules(@TempDir Path folder) throws IOException {
    Path treebank = Files.writeString(folder.resolve("train.ptb"), ToyTrees.treebank(60, 1));
    Path rules = Files.writeString(folder.resolve("heads.txt"), "* right");
    Path file = folder.resolve("toy.yicun");
    new ConstituencyTrainer().members(2).headRules(rules).train(treebank).save(file);
    ConstituencyParser parser = ConstituencyParser.load(file);
    Sentence sentence = ToyTrees.read(ToyTrees.treebank(1, 2)).get(0);
    ConstituencyTree tree = parser.parse(sentence.words());
    assertThat(tree.phrases()).isEqualTo(sentence.tree().phrases());
    assertThat(parser.dependencies(tree).head(sentence.size())).isZero();
    assertThatThrownBy(() -> DependencyParser.load(file)).hasMessageContaining("wrong kind");
  }

  @Test
  void crossingPhrasesAreNoTree() {
    List<Word> words = Collections.nCopies(3, BIRDS.get(0));
    assertThatThrownBy(
            () ->
                new ConstituencyTree(words, List.of(new Phrase("A", 1, 2), new Phrase("B", 2, 3))))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void threeThousandWordsWithoutAFullStopGetATree() {
    List<Word> words = IntStream.range(0, 3000).mapToObj(i -> BIRDS.get(i % 2)).toList();

    ConstituencyTree tree = ENGLISH.withMembers(2).parse(words);

    assertThat(tree.phrases()).anyMatch(phrase -> phrase.last() == 3000);
    assertThat(Trees.isTree(Arcs.of(3000, ENGLISH.dependencies(tree).arcs()).heads())).isTrue();
  }

  @Test
  void limitsAreNamed() {
    assertThatThrownBy(() -> ENGLISH.parse(Collections.nCopies(100_001, BIRDS.get(0))))
        .isInstanceOf(YicunException.class)
        .hasMessageContaining("100000 words");
    assertThatThrownBy(() -> ENGLISH.withMembers(65))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("1 to 64");
    assertThat(ENGLISH.withMembers(1).withMembers(64).members()).isEqualTo(2);
  }
}
