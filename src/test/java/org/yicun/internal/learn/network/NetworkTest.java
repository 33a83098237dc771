package org.yicun.internal.learn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.YicunException;
import org.yicun.internal.learn.network.PositionScorer.Scores;
import org.yicun.internal.modelfile.ModelInput;

class NetworkTest {
  private static final Shape DEEP = new Shape(ToyTask.SYMBOLS, 5, 6, 2, 7);
  private static final int OUTPUTS = 2 * ToyTask.SYMBOLS;

  private static Network<Scores> random(Output.Factory<Scores> output, Standardizer standardizer) {
    return new Network<>(DEEP, standardizer, output, Parameters.random(new SplittableRandom(1)));
  }

  private static List<float[]> scores(Network<Scores> network, List<Sequence> sequences) {
    return network.run(
        sequences,
        (i, scores) -> {
          float[] all = new float[sequences.get(i).length() * OUTPUTS];
          for (int at = 0; at < all.length; at++) {
            all[at] = scores.score(at / OUTPUTS, at % OUTPUTS);
          }
          return all;
        });
  }

  private static List<Sequence> sequences(int count) {
    return ToyTask.examples(count, 1, false).stream().map(Example::input).toList();
  }

  @Test
  void gradientOfSoftmaxHeadsWithMissingTargetsMatchesFiniteDifferences() {
    GradientCheck.run(ToyTask.SHAPE, ToyTask.OUTPUT, ToyTask.examples(5, 1, false));
  }

  @Test
  void gradientOfDeepNetworkWithOutsideVectorsMatchesFiniteDifferences() {
    GradientCheck.run(new Shape(1, 5, 6, 2, 7), ToyTask.OUTPUT, ToyTask.examples(5, 1, true));
  }

  @Test
  void gradientOfAStackMatchesFiniteDifferences() {
    SplittableRandom random = new SplittableRandom(1);
    Network<Scores> lower = random(ToyTask.OUTPUT, Standardizer.NONE);
    Shape upper = new Shape(ToyTask.SYMBOLS, Stack.UPPER_EMBEDDING, 4, 1, 0);
    List<Example> examples = new ArrayList<>();
    for (Example example : ToyTask.examples(5, 1, false)) {
      int[] ids = random.ints(example.input().length() + 1, 0, ToyTask.SYMBOLS).toArray();
      Example above = new Example(new Sequence(1, ids, null), new int[][] {ids, ids});
      examples.add(new Example(example.input(), example.targets(), () -> above));
    }
    GradientCheck.run(
        new Stack<>(
            lower, new Network<>(upper, lower.width(), ToyTask.OUTPUT, Parameters.random(random))),
        examples,
        random);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void scoresDoNotDependOnTheBatch(boolean inIntegers) {
    Network<Scores> floats = random(ToyTask.OUTPUT, Standardizer.NONE);
    byte[] bytes = ToyTask.bytes(floats);
    Network<Scores> network =
        inIntegers ? floats.readAlike(new ModelInput("test", bytes, 0, bytes.length)) : floats;
    List<Sequence> sequences = new ArrayList<>(sequences(150));
    sequences.add(7, new Sequence(1, new int[0], null));
    List<float[]> together = scores(network, sequences);
    for (int i = 0; i < sequences.size(); i++) {
      assertThat(scores(network, List.of(sequences.get(i))).get(0)).isEqualTo(together.get(i));
    }
  }

  @Test
  void singleScoresAgreeWithWholeRows() {
    Output.Factory<Scores> lazy =
        PositionScorer.of(OUTPUTS, 3, PositionScorer.softmaxLoss(OUTPUTS));
    assertThat(scores(random(lazy, Standardizer.NONE), sequences(1)).get(0))
        .containsExactly(
            scores(random(ToyTask.OUTPUT, Standardizer.NONE), sequences(1)).get(0), within(1e-5f));
  }

  @Test
  void fileKeepsTheSizesAndNearlyTheScores() {
    Network<Scores> network = random(ToyTask.OUTPUT, Standardizer.NONE);
    byte[] bytes = ToyTask.bytes(network);
    Network<Scores> read =
        Network.read(
            new ModelInput("test", bytes, 0, bytes.length), ToyTask.SYMBOLS, ToyTask.OUTPUT);
    assertThat(read.shape()).isEqualTo(DEEP);
    assertThat(ToyTask.bytes(read)).isEqualTo(bytes);
    assertThat(scores(read, sequences(1)).get(0))
        .containsExactly(scores(network, sequences(1)).get(0), within(0.01f));
  }

  @Test
  void refusesToRunWithoutTheVectorsThatItWasTrainedWith() {
    Standardizer standardizer =
        Standardizer.learn(new ToyVectors(), Examples.of(ToyTask.examples(3, 1, true)));
    assertThatThrownBy(() -> scores(random(ToyTask.OUTPUT, standardizer), sequences(1)))
        .isInstanceOf(YicunException.class)
        .hasMessageContaining("encoder");
  }

  @Test
  void crossEntropyAgreesWithItsDefinition() {
    float[] scores = {9, 3.5f, -2, 0.25f, -11, 9};
    double[] exact = {Math.exp(3.5), Math.exp(-2), Math.exp(0.25), Math.exp(-11)};
    double sum = Arrays.stream(exact).sum();
    assertThat(Softmax.crossEntropy(scores, 1, 5, 2))
        .isCloseTo(-Math.log(exact[2] / sum), within(1e-5));
    for (int j = 0; j < exact.length; j++) {
      assertThat((double) scores[1 + j]).isCloseTo(exact[j] / sum - (j == 2 ? 1 : 0), within(1e-5));
    }
    assertThat(scores).startsWith(9).endsWith(9);
  }
}
