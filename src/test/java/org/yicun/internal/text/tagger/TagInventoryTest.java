package org.yicun.internal.text.tagger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yicun.data.Word;

class TagInventoryTest {
  private static Annotation randomAnnotation(Random random) {
    return new Annotation(
        "U" + random.nextInt(3),
        "X" + random.nextInt(5),
        "Case=" + random.nextInt(4) + (random.nextBoolean() ? "|Num=" + random.nextInt(2) : ""));
  }

  private static double sum(TagInventory inventory, Annotation word, float[] scores) {
    int[] sizes = inventory.outputSizes();
    int[] targets = inventory.targets(word);
    return IntStream.range(0, sizes.length)
        .mapToDouble(output -> scores[IntStream.of(sizes).limit(output).sum() + targets[output]])
        .sum();
  }

  @Test
  void choosesTheSeenCombinationWithTheHighestSum() {
    Random random = new Random(1);
    List<Annotation> seen = Stream.generate(() -> randomAnnotation(random)).limit(30).toList();
    TagInventory inventory = TagInventory.learn(seen);
    float[] scores = new float[IntStream.of(inventory.outputSizes()).sum()];
    for (int round = 0; round < 200; round++) {
      IntStream.range(0, scores.length).forEach(i -> scores[i] = random.nextInt(1 << 20));
      String given = round % 2 == 0 ? null : "U1";
      Annotation best =
          Collections.max(
              seen.stream().filter(word -> given == null || given.equals(word.upos())).toList(),
              Comparator.comparingDouble(word -> sum(inventory, word, scores)));
      assertThat(inventory.complete(Word.of("w", given, null), scores))
          .isEqualTo(new Word("w", best.upos(), best.xpos(), null, best.features()));
    }
  }

  @Test
  void missingLayerIsNoTargetButAnEmptyOneIs() {
    TagInventory inventory =
        TagInventory.learn(
            List.of(new Annotation("N", "NN", "Num=1"), new Annotation("N", "NN", "")));
    assertThat(inventory.targets(new Annotation("N", null, null))).containsExactly(0, -1, -1, -1);
    assertThat(inventory.targets(new Annotation("N", "NN", ""))).containsExactly(0, 0, 0, 0);
  }

  @Test
  void gradientOfTheLossIsTheNumericalOne() {
    Random random = new Random(2);
    List<Annotation> seen = Stream.generate(() -> randomAnnotation(random)).limit(30).toList();
    TagInventory inventory = TagInventory.learn(seen);
    TaggingLoss loss = new TaggingLoss(inventory, 0);
    float[] scores = new float[IntStream.of(inventory.outputSizes()).sum()];
    IntStream.range(0, scores.length).forEach(i -> scores[i] = random.nextFloat());
    for (Annotation word : List.of(seen.get(0), seen.get(1), new Annotation("U1", null, null))) {
      int[][] targets =
          IntStream.of(inventory.targets(word)).mapToObj(t -> new int[] {t}).toArray(int[][]::new);
      float[][] gradient = {scores.clone()};
      loss.toGradient(gradient, targets);
      for (int place = 0; place < scores.length; place++) {
        float[][] above = {scores.clone()};
        float[][] below = {scores.clone()};
        above[0][place] += 0.01f;
        below[0][place] -= 0.01f;
        assertThat((loss.toGradient(above, targets) - loss.toGradient(below, targets)) / 0.02)
            .isCloseTo(gradient[0][place], offset(0.002));
      }
    }
  }
}
