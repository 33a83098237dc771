package org.yicun.internal.parser.highorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.parser.ParseInput;
import org.yicun.internal.parser.ParseRequest;
import org.yicun.internal.parser.highorder.LongSentences.Piece;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Search;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Constraints;
import org.yicun.internal.tree.ParsedTree;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyModels;
import org.yicun.testing.ToyTreebank;
import org.yicun.testing.Trees;

class HighOrderModelTest {

  @Test
  void crossingArcsAreLearnedAndNoEncodedLabelShows() {
    String crossing =
        Conll.sentence(
            "A/DET/2/det man/NOUN/3/nsubj came/VERB/0/root who/PRON/5/nsubj sang/VERB/2/acl");
    Treebank treebank = Treebank.of(Conll.read(crossing.repeat(30)));
    HighOrderModel model =
        new HighOrderTrainer(
                treebank, null, ToyModels.QUICK, HighOrderOptions.DEFAULT, Progress.SILENT)
            .train();
    List<Word> words = model.tagsets().trainingReading().apply(treebank.words().get(0));
    assertThat(model.parse(words).toList()).isEqualTo(Conll.arcs(crossing).get(0));
    assertThat(model.labels()).containsExactly("acl", "det", "nsubj", "root");
    assertThat(model.parse(words, Arcs.of(5, List.of(new Arc(3, 5, "")))).arc(5))
        .isEqualTo(new Arc(3, 5, "acl"));
  }

  private static HighOrderModel trainWithoutDev(int threads) {
    return new HighOrderTrainer(
            ToyTreebank.treebank(200, 1),
            null,
            ToyModels.QUICK.toBuilder().passes(1).threads(threads).build(),
            HighOrderOptions.DEFAULT,
            Progress.SILENT)
        .trainOnFirstPassOf(ToyModels.highOrder());
  }

  @Test
  void heldOutSentencesCalibrateTheSameModelOnAnyThreads() {
    HighOrderModel model = trainWithoutDev(1);
    assertThat(model.isCalibrated()).isTrue();
    assertThat(trainWithoutDev(3).toBytes()).isEqualTo(model.toBytes());
    List<ParseInput> batch =
        List.of(
            new ParseInput(ToyTreebank.treebank(1, 9).words().get(0)),
            new ParseInput(ToyModels.wordSalad(model, 20, new Random(1))));
    List<List<ParsedTree>> parsed = model.parse(batch, new ParseRequest(1, true));
    assertThat(meanConfidence(parsed.get(0).get(0))).isGreaterThan(0.9);
    assertThat(meanConfidence(parsed.get(1).get(0)))
        .isLessThan(meanConfidence(parsed.get(0).get(0)));
  }

  private static double meanConfidence(ParsedTree tree) {
    float[] confidence = Objects.requireNonNull(tree.confidence());
    return IntStream.range(1, confidence.length)
        .mapToDouble(w -> confidence[w])
        .average()
        .orElse(0);
  }

  @Test
  void pruningCanBeTurnedOff() {
    HighOrderModel model = ToyModels.highOrder();
    Sentence sentence = ToyTreebank.treebank(1, 9).sentences().get(0);
    HighOrderModel unpruned = model.with(new Search(10, 50, 3, 0));
    assertThat(model.candidateHeads(sentence.words())[1]).hasSizeLessThan(sentence.size());
    assertThat(unpruned.candidateHeads(sentence.words())[1]).hasSize(sentence.size());
    assertThat(unpruned.parse(sentence.words()).toList()).isEqualTo(sentence.arcs().toList());
  }

  @Property(tries = 200, seed = "1")
  void piecesOfLongSentenceMakeOneTreeWithTheGivenArcs(@ForAll long seed) {
    Random random = new Random(seed);
    HighOrderModel model = ToyModels.highOrder();
    Arcs given =
        Trees.someArcs(Trees.randomProjective(30, random), random.nextDouble(), "obj", random);
    Constraints constraints = Constraints.of(given);
    List<Piece> pieces =
        LongSentences.parse(
            ToyModels.wordSalad(model, 30, random),
            constraints.searchArcs(),
            6,
            (words, fixed) -> {
              assertThat(words).hasSizeBetween(1, 6);
              return new ChartTree(model.parse(words, fixed), 0, new float[7][], w -> new float[0]);
            });
    Arcs tree =
        constraints.restore(
            LongSentences.join(30, pieces, pieces.stream().map(Piece::best).toList()).arcs());
    assertThat(Trees.isTree(tree.heads())).isTrue();
    assertThat(tree.toList())
        .containsAll(given.toList())
        .allMatch(arc -> (arc.head() == 0) == arc.label().equals("root"));
  }
}
