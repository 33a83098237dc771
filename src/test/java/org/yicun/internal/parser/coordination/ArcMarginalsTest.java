package org.yicun.internal.parser.coordination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.crf.Crf;
import org.yicun.internal.learn.crf.CrfTrainer;
import org.yicun.internal.learn.crf.Lattice;
import org.yicun.internal.modelfile.ModelKind;

class ArcMarginalsTest {
  /** A CRF whose one feature is a word's role, but is often wrong, so that it is never sure. */
  private static Crf unsure(Random random) {
    List<CrfTrainer.Sample> samples = new ArrayList<>();
    for (String roles : List.of("HRBRBRBF", "LHRBRXBRB", "HRBCHIBFO", "HRBRBRBRBRBRB")) {
      int[] states =
          roles.chars().map(c -> Role.valueOf(Character.toString(c)).ordinal()).toArray();
      for (int copy = 0; copy < 20; copy++) {
        samples.add(new CrfTrainer.Sample(keys(states, random), states));
      }
    }
    return new CrfTrainer(samples, Role.COUNT, Role::mayFollow, 0.5).train(30, Progress.SILENT);
  }

  private static int[][] keys(int[] states, Random random) {
    return Arrays.stream(states)
        .map(state -> random.nextInt(6) == 0 ? random.nextInt(Role.COUNT) : state)
        .mapToObj(state -> new int[] {Hashing.key(state + 1L)})
        .toArray(int[][]::new);
  }

  @Test
  void theBoundDropsOnlyArcsThatTheirProbabilityDrops() {
    Random random = new Random(1);
    Crf crf = unsure(random);
    int[] list =
        IntStream.range(0, 61).map(i -> (i % 2 == 0 ? Role.B : Role.R).ordinal()).toArray();
    list[0] = Role.H.ordinal();
    Set<Boolean> verdicts = new HashSet<>();

    for (int round = 0; round < 200; round++) {
      Lattice lattice = crf.lattice(keys(list, random));
      Role[] roles = Arrays.stream(lattice.bestPath()).mapToObj(Role::of).toArray(Role[]::new);
      ArcMarginals certainty = new ArcMarginals(lattice, list.length);
      float threshold = random.nextFloat();
      for (Arc arc : Roles.toArcs(roles, "conj").toList()) {
        boolean expected = certainty.probability(arc) >= threshold;
        assertThat(certainty.reaches(arc, threshold)).isEqualTo(expected);
        verdicts.add(expected);
      }
    }
    assertThat(verdicts).hasSize(2);
  }

  @Test
  void aListOfThreeThousandWordsKeepsItsSureArcsOrWithoutAThresholdAll() {
    CoordinationModel model = (CoordinationModel) new Models("zh").load(ModelKind.COORDINATION);
    List<Word> pair = List.of(Word.of("北京", "PROPN", "NNP"), Word.of("、", "PUNCT", "EC"));
    List<Word> words = IntStream.range(0, 2999).mapToObj(i -> pair.get(i % 2)).toList();

    List<Arc> all = model.withThreshold(0).recognize(words).toList();
    List<Arc> sure = model.recognize(words).toList();

    assertThat(all).hasSize(1499).containsAll(sure);
    assertThat(sure).contains(new Arc(1, 3, "conj"));
  }
}
