package org.yicun.internal.parser.constituency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Brackets;
import org.yicun.testing.ToyTrees;

class CombinationTest {
  private static final Brackets ANY_TREE = new Brackets(1, List.of());

  private static Tally tally(int system, int correct) {
    Tally tally = new Tally();
    tally.add(10, system, correct);
    return tally;
  }

  @Property(tries = 60, seed = "1")
  void lineSearchIsAsGoodAsTryingEveryStep(@ForAll long seed) {
    Random random = new Random(seed);
    List<Mert.Choice> choices = new ArrayList<>();
    for (int sentence = 0; sentence < 8; sentence++) {
      // Small whole numbers give parallel lines and shared crossings, all at multiples of 1/12.
      List<Candidate> candidates =
          Stream.generate(
                  () -> new Candidate(ANY_TREE, 0, random.ints(2, 0, 5).asDoubleStream().toArray()))
              .limit(1 + random.nextInt(5))
              .toList();
      choices.add(
          new Mert.Choice(
              candidates,
              candidates.stream()
                  .map(c -> tally(8 + random.nextInt(5), random.nextInt(9)))
                  .toList()));
    }
    Mert mert = new Mert(choices);
    double best =
        IntStream.range(-60, 60)
            .mapToDouble(i -> mert.tally(new double[] {1, (i + 0.5) / 12}).f1())
            .max()
            .orElseThrow();
    assertThat(mert.tally(mert.lineSearch(new double[] {1, 0}, new double[] {0, 1})).f1())
        .isEqualTo(best);
  }

  @Test
  void tuningLearnsToTrustTheMemberThatIsRight() {
    Candidate wrong = new Candidate(ANY_TREE, 0, new double[] {0, 0, 0, 0, 0, 0, 0, -1, -3});
    Candidate right = new Candidate(ANY_TREE, 1, new double[] {0, 0, 0, 0, 0, 0, 0, -9, -2});
    List<Mert.Choice> choices =
        List.of(new Mert.Choice(List.of(wrong, right), List.of(tally(10, 5), tally(10, 10))));
    assertThat(new Mert(choices).tally(Combination.tune(List.of(), 2)).f1()).isEqualTo(50);
    assertThat(new Mert(choices).tally(Combination.tune(choices, 2)).f1()).isEqualTo(100);
    assertThat(Combination.among(choices, 1).tally(Combination.tune(choices, 2)).f1())
        .isEqualTo(50);
  }

  @Property(tries = 30, seed = "1")
  void ngramProbabilitiesSumToOneAfterAnyHistory(
      @ForAll @IntRange(min = 1, max = 6) int order, @ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> sequences =
        Stream.generate(() -> random.ints(12, 0, 3).toArray()).limit(20).toList();
    ActionNgrams model = ActionNgrams.learn(order, 4, sequences);
    int[] history = random.ints(random.nextInt(8), 0, 4).toArray();
    double sum = 0;
    for (int symbol = 0; symbol < 4; symbol++) {
      int[] longer = IntStream.concat(Arrays.stream(history), IntStream.of(symbol)).toArray();
      sum += Math.exp(model.logProbability(longer) - model.logProbability(history));
    }
    assertThat(sum).isCloseTo(1, within(1e-9));
  }

  @Test
  void bigramsFollowWittenBell() {
    ActionNgrams model = ActionNgrams.learn(2, 2, List.of(new int[] {0, 0, 1}));
    // The unigrams give 0 the probability 3/5 and 1 the probability 2/5.
    double expected = (1 + 0.6) / 2 * (1 + 2 * 0.4) / 4;
    assertThat(Math.exp(model.logProbability(new int[] {0, 1}))).isCloseTo(expected, within(1e-12));
  }

  @Test
  void headDrivenModelPrefersTheAttachmentThatItsWordsHadInTraining() {
    Ensemble ensemble = ToyTrees.model().ensemble();
    String object = "(NP (DT the) (NN dog))";
    String place = "(PP (IN near) (NP (DT the) (NN river)))";
    List<double[]> scores = new ArrayList<>();
    for (String rest : List.of(object + place, "(NP " + object + place + ")")) {
      Sentence sentence =
          ToyTrees.read("(S (NP (DT the) (NN cat)) (VP (VBD saw) " + rest + ") (. .))").get(0);
      scores.add(
          ensemble
              .headDriven()
              .logProbabilities(
                  ensemble.grammar().withHeads(sentence.tree(), sentence.words()),
                  ensemble.grammar().input(sentence.words(), Direction.FORWARD).words()));
    }
    assertThat(scores.get(0)[1]).isNegative().isGreaterThan(scores.get(1)[1] + 1);
  }

  @Test
  void shiftsAreExtendedByTheirTagAndReductionsAreNot() {
    Grammar grammar = ToyTrees.model().ensemble().grammar();
    Sentence sentence = ToyTrees.read("(NP (DT the) (NN river) (NN bird))").get(0);
    int[] actions =
        grammar.derive(grammar.withHeads(sentence.tree(), sentence.words()), Direction.FORWARD);
    int[] symbols = grammar.extend(actions, sentence.words(), Direction.FORWARD);
    assertThat(symbols[1]).isEqualTo(symbols[2]).isNotEqualTo(symbols[0]);
    assertThat(symbols).endsWith(Arrays.copyOfRange(actions, 3, actions.length));
  }
}
