package org.yicun.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.eval.AttachmentCounts;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.parser.ParseInput;
import org.yicun.internal.parser.ParseRequest;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyModels;
import org.yicun.testing.ToyTreebank;
import org.yicun.testing.Trees;

/** What holds for every dependency parser. */
class DependencyModelTest {

  @Test
  void learnsTheToyGrammar() {
    for (DependencyModel model : ToyModels.all()) {
      AttachmentCounts scores = new AttachmentCounts();
      for (Sentence sentence : ToyTreebank.treebank(50, 99).sentences()) {
        scores.add(sentence.arcs(), model.parse(sentence.words()));
      }
      assertThat(scores.las()).isGreaterThan(99);
    }
  }

  @Property(tries = 400, seed = "1")
  void everyGivenArcIsInTheOneTree(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 25) int size) {
    Random random = new Random(seed);
    int[] source =
        random.nextBoolean() ? Trees.random(size, random) : Trees.randomProjective(size, random);
    String label = List.of("obj", "unheard-of", "").get(random.nextInt(3));
    Arcs given = Trees.someArcs(source, random.nextDouble() * 1.3 - 0.2, label, random);
    for (DependencyModel model : ToyModels.all()) {
      Arcs tree = model.parse(ToyModels.wordSalad(model, size, random), given);
      assertThat(Trees.isTree(tree.heads())).isTrue();
      assertThat(tree.toList())
          .allMatch(
              arc -> (arc.head() == 0) == arc.label().equals("root") && !arc.label().isEmpty());
      assertThat(given.toList())
          .allMatch(
              arc ->
                  tree.head(arc.dependent()) == arc.head()
                      && (arc.label().isEmpty()
                          || tree.label(arc.dependent()).equals(arc.label())));
    }
  }

  @Test
  void givenArcChangesTheRestOfTheSearch() {
    List<Word> words =
        Conll.read(Conll.sentence("the/DET cat/NOUN saw/VERB a/DET dog/NOUN ./PUNCT"))
            .get(0)
            .words();
    for (DependencyModel model : ToyModels.all()) {
      List<Word> read = model.tagsets().reading(List.of(words)).apply(words);
      assertThat(model.parse(read).head(4)).isEqualTo(5);
      // With this arc overwritten afterwards, "a" would be in a cycle with "dog".
      ParseInput input = new ParseInput(read, Arcs.of(6, List.of(new Arc(4, 5, "obj"))));
      Arcs tree = model.search(List.of(input), ParseRequest.BEST).get(0).get(0).arcs();
      assertThat(tree.head(5)).isEqualTo(4);
      assertThat(Trees.isTree(tree.heads()) && !Trees.hasCrossing(tree.heads())).isTrue();
    }
  }

  @Test
  void sentenceOfTenThousandWordsGetsTree() {
    for (DependencyModel model : ToyModels.all()) {
      int[] heads = model.parse(ToyModels.wordSalad(model, 10_000, new Random(1))).heads();
      assertThat(Trees.isTree(heads)).isTrue();
    }
  }

  @Test
  void savedModelGivesTheSameBytesAndTrees() {
    for (DependencyModel model : ToyModels.all()) {
      DependencyModel loaded =
          (DependencyModel) ModelLoader.decode("m", ModelFile.open("m", model.toBytes()));
      List<Word> words = ToyModels.wordSalad(model, 60, new Random(1));
      assertThat(loaded.toBytes()).isEqualTo(model.toBytes());
      assertThat(loaded.parse(words).toList()).isEqualTo(model.parse(words).toList());
    }
  }

  @Property(tries = 150, seed = "2")
  void damageBehindValidChecksumGivesModelOrOurOwnError(@ForAll long seed) {
    Random random = new Random(seed);
    for (DependencyModel model : ToyModels.all()) {
      ModelOutput out = new ModelOutput();
      model.write(out);
      byte[] content = out.toByteArray();
      content[(int) (Math.pow(random.nextDouble(), 3) * content.length)] = (byte) random.nextInt();
      byte[] file =
          ModelFile.encode(
              model.kind().toString(),
              o -> IntStream.range(0, content.length).forEach(i -> o.writeByte(content[i])));
      try {
        DependencyModel loaded =
            (DependencyModel) ModelLoader.decode("m", ModelFile.open("m", file));
        assertThat(Trees.isTree(loaded.parse(ToyModels.wordSalad(model, 8, random)).heads()))
            .isTrue();
      } catch (YicunException e) {
        assertThat(e).hasMessageStartingWith("m: the model is corrupt");
      }
    }
  }
}
