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
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.yicun.data.Arc;
import org.yicun.data.DependencyTree;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.tree.Arcs;
import org.yicun.testing.ToyTreebank;
import org.yicun.testing.Trees;

@ParameterizedClass
@EnumSource(Algorithm.class)
class DependencyParserTest {
  private static final List<Word> WORDS =
      List.of(Word.of("She", "PRON"), Word.of("sings", "VERB"), Word.of("songs", "NOUN"));

  private final Algorithm algorithm;
  private final DependencyParser parser;

  DependencyParserTest(Algorithm algorithm) {
    this.algorithm = algorithm;
    this.parser = DependencyParser.bundled(algorithm, "en");
  }

  @Test
  void parsesTaggedWords() {
    assertThat(parser.parse(WORDS).arcs())
        .containsExactly(new Arc(2, 1, "nsubj"), new Arc(0, 2, "root"), new Arc(2, 3, "obj"));
    assertThat(parser.parseAll(List.of(WORDS, List.of())))
        .containsExactly(parser.parse(WORDS), new DependencyTree(List.of(), List.of()));
  }

  @Test
  void keepsFixedArcsAndRefusesImpossibleOnes() {
    assertThat(parser.parse(WORDS, List.of(new Arc(0, 3, ""))).arcs())
        .contains(new Arc(0, 3, "root"));
    assertThatThrownBy(() -> parser.parse(WORDS, List.of(new Arc(2, 1, ""), new Arc(3, 1, ""))))
        .hasMessageContaining("two heads");
    assertThatThrownBy(() -> parser.parse(WORDS, List.of(new Arc(9, 1, ""))))
        .hasMessageContaining("outside the sentence");
  }

  @Test
  void threadsShareOneParser() {
    List<List<Word>> sentences = ToyTreebank.treebank(200, 1).words();
    assertThat(sentences.parallelStream().map(parser::parse).toList())
        .isEqualTo(sentences.stream().map(parser::parse).toList());
  }

  @Test
  void trainsSavesAndLoads(@TempDir Path folder) throws IOException {
    Path treebank = Files.writeString(folder.resolve("t.conllu"), ToyTreebank.conllu(30, 1));
    List<String> notes = new ArrayList<>();
    new DependencyTrainer(algorithm)
        .language("xx")
        .passes(2)
        .dev(treebank)
        .progress(notes::add)
        .train(treebank)
        .save(folder.resolve("m"));
    DependencyParser loaded = DependencyParser.load(folder.resolve("m"));
    assertThat(notes).anyMatch(note -> note.contains("dev UAS"));
    assertThat(loaded.language()).isEqualTo("xx");
    assertThat(loaded.labels()).contains("nsubj", "root").doesNotContain("advcl");
  }

  @Test
  void threeThousandWordsGetATreeAroundManyCrossingArcs() {
    Random random = new Random(1);
    List<Word> words = IntStream.range(0, 3000).mapToObj(i -> WORDS.get(i % 3)).toList();
    List<Arc> fixed = Trees.someArcs(Trees.random(3000, random), 0.5, "dep", random).toList();

    List<Arc> arcs = parser.parse(words, fixed).arcs();

    assertThat(Trees.isTree(Arcs.of(3000, arcs).heads())).isTrue();
    assertThat(fixed).allMatch(arc -> arc.equals(arcs.get(arc.dependent() - 1)));
  }

  @Test
  void limitsAreNamed() {
    List<Word> overlong = Collections.nCopies(100_001, WORDS.get(0));

    assertThatThrownBy(() -> parser.parseAll(List.of(WORDS, overlong)))
        .isInstanceOf(YicunException.class)
        .hasMessageContaining("100000 words");
    assertThatThrownBy(() -> new DependencyTrainer(algorithm).passes(1001))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("1 to 1000");
    assertThatThrownBy(() -> parser.parse(WORDS).head(0))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessageContaining("numbered from 1 to 3");
  }
}
