package org.yicun.internal.parser.highorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yicun.data.Word;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.NetworkOptions;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.network.Example;
import org.yicun.internal.learn.network.GradientCheck;
import org.yicun.internal.learn.network.Sequence;
import org.yicun.internal.learn.network.Shape;
import org.yicun.internal.learn.network.ToyVectors;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.testing.ToyTreebank;
import org.yicun.testing.Trees;

class FirstPassTest {

  @Test
  void modelTrainedWithOutsideVectorsNeedsThemAfterLoading() {
    Treebank treebank = ToyTreebank.treebank(20, 1);
    TrainingOptions options =
        new TrainingOptions.Builder()
            .passes(1)
            .network(new NetworkOptions(16, 1, 2))
            .vectors(new ToyVectors())
            .build();
    HighOrderModel trained =
        new HighOrderTrainer(treebank, null, options, HighOrderOptions.DEFAULT, Progress.SILENT)
            .train();
    HighOrderModel loaded =
        (HighOrderModel) ModelLoader.decode("model", ModelFile.open("model", trained.toBytes()));
    List<Word> words = treebank.words().get(0);
    assertThat(loaded.encoderChecksum()).isEqualTo("toy");
    assertThatThrownBy(() -> loaded.parse(words)).hasMessageContaining("encoder");
    assertThat(loaded.with(new ToyVectors()).parse(words).toList())
        .isEqualTo(trained.parse(words).toList());
  }

  @Test
  void gradientMatchesFiniteDifferences() {
    Random random = new Random(1);
    List<Example> examples =
        IntStream.of(9, 1, 5)
            .mapToObj(
                words ->
                    new Example(
                        new Sequence(2, random.ints(2L * (words + 1), -1, 6).toArray(), null),
                        new int[][] {
                          Trees.random(words, random), random.ints(words + 1, -1, 3).toArray()
                        }))
            .toList();
    GradientCheck.run(new Shape(6, 5, 6, 2, 7), FirstPassOutput.of(3), examples);
  }
}
