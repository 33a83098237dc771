package org.yicun.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.CuttingStep;
import org.yicun.internal.text.segmenter.LineSplitter;

class WindowTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void alternatingLanguagesComeInFullBatchesAndLeaveInTheirOrder(int threads) {
    Random random = new Random(threads);
    List<Sentence> input = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int row = 0; row < 6000; row++) {
      String language = "x" + random.nextInt(3);
      StringBuilder text = new StringBuilder(" \n");
      for (int line = random.nextInt(3); line > 0; line--) {
        String sentence = "some more words in the row " + row + " at " + line;
        expected.add(language + sentence);
        text.append(sentence).append('\n');
      }
      input.add(Sentence.passage("", Excerpt.of(text.toString())).withLanguage(language));
    }
    List<Integer> sizes = Collections.synchronizedList(new ArrayList<>());
    Step cutter = new CuttingStep(LineSplitter.TOKENS, StepOptions.DEFAULT);
    Step watched =
        new Step() {
          @Override
          public Layers layers() {
            return cutter.layers();
          }

          @Override
          public List<Sentence> apply(List<Sentence> batch, Context context) {
            assertThat(batch.stream().map(Sentence::language).distinct()).hasSize(1);
            sizes.add(batch.size());
            return cutter.apply(batch, context);
          }
        };
    try (Workers workers = new Workers(threads)) {
      assertThat(Driver.run(List.of(watched), input, workers, warning -> {}))
          .map(sentence -> sentence.language() + sentence.text())
          .isEqualTo(expected);
    }
    assertThat(sizes).hasSizeBetween(10, 25);
  }
}
