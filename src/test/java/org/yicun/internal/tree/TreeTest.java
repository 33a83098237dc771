package org.yicun.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;
import org.yicun.testing.Trees;

class TreeTest {

  @Property(tries = 300, seed = "1")
  void projectivityAgreesWithCrossingArcs(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int size) {
    int[] heads = Trees.random(size, new Random(seed));
    assertThat(Heads.isProjective(heads)).isEqualTo(!Trees.hasCrossing(heads));
  }

  @Property(tries = 300, seed = "2")
  void liftingGivesProjectiveTreeOfAncestors(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int size) {
    int[] heads = Trees.random(size, new Random(seed));
    int[] lifted = Projectivizer.projectivize(heads);
    assertThat(Trees.isTree(lifted) && !Trees.hasCrossing(lifted)).isTrue();
    assertThat(IntStream.rangeClosed(1, size))
        .allMatch(w -> Heads.dominates(heads, lifted[w], heads[w]));
  }

  @Test
  void arcThatCannotBeLiftedGoesToTheNearestWord() {
    assertThat(Projectivizer.projectivize(new int[] {-1, 0, 0, 2, 1}))
        .containsExactly(-1, 0, 0, 2, 3);
  }

  @Test
  void encodingRestoresAnExtraposedClause() {
    Arcs tree =
        Conll.read(
                Conll.sentence(
                    "A/DET/2/det man/NOUN/3/nsubj came/VERB/0/root who/PRON/5/nsubj sang/VERB/2/acl"))
            .get(0)
            .arcs();
    Arcs encoded = PseudoProjective.encode(tree);
    assertThat(encoded.head(5)).isEqualTo(3);
    assertThat(PseudoProjective.decode(encoded).toList()).isEqualTo(tree.toList());
  }

  @Property(tries = 300, seed = "3")
  void decodingAlwaysGivesTreeWithPlainLabels(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 15) int size) {
    Random random = new Random(seed);
    Arcs tree = Trees.someArcs(Trees.random(size, random), 1, "", random);
    Arrays.setAll(tree.labels(), word -> "l" + random.nextInt(3));
    Arcs decoded = PseudoProjective.decode(PseudoProjective.encode(tree));
    assertThat(Trees.isTree(decoded.heads())).isTrue();
    assertThat(decoded.labels()).isEqualTo(tree.labels());
  }

  @Test
  void arcsAreLiftedExactlyWhenNoProjectiveTreeHoldsThem() {
    List<int[]> projective = Trees.allProjective(5);
    Random random = new Random(4);
    for (int i = 0; i < 2000; i++) {
      Arcs given = Trees.someArcs(Trees.random(5, random), 0.6, "dep", random);
      Arcs search = Constraints.of(given).searchArcs();
      assertThat(projective).anyMatch(tree -> holds(tree, search));
      assertThat(search.toList().equals(given.toList()))
          .isEqualTo(projective.stream().anyMatch(tree -> holds(tree, given)));
    }
  }

  private static boolean holds(int[] tree, Arcs arcs) {
    return arcs.toList().stream().allMatch(arc -> tree[arc.dependent()] == arc.head());
  }

  @Property(tries = 500, seed = "5")
  void liftingTakesTheShortestCrossingArcEachTime(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int size) {
    int[] heads = Trees.random(size, new Random(seed));
    int[] lifted = Projectivizer.projectivize(heads);

    for (int word = shortestCrossing(heads); word != 0; word = shortestCrossing(heads)) {
      heads[word] = heads[heads[word]];
    }
    assertThat(lifted).isEqualTo(heads);
  }

  private static int shortestCrossing(int[] heads) {
    return IntStream.range(1, heads.length)
        .filter(
            word ->
                IntStream.range(Math.min(word, heads[word]) + 1, Math.max(word, heads[word]))
                    .anyMatch(between -> !Heads.dominates(heads, heads[word], between)))
        .boxed()
        .min(Comparator.comparingInt(word -> Math.abs(word - heads[word])))
        .orElse(0);
  }

  @Test
  void twoChainsThatCrossAtEveryWordOfTheLongestSentenceAreLiftedAndRestored() {
    Arcs given = Arcs.none(Sentence.MAX_WORDS);
    for (int word = 1; word <= given.size(); word++) {
      given.set(word, word < 3 ? word - 1 : word - 2, "dep");
    }
    int[] lifted = Projectivizer.projectivize(given.heads());

    assertThat(IntStream.range(2, lifted.length).map(word -> lifted[word]).max()).hasValue(1);
    assertThat(Constraints.of(given).restore(new Arcs(lifted, given.labels())).heads())
        .isEqualTo(given.heads());
  }
}
