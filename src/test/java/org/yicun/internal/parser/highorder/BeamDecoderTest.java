package org.yicun.internal.parser.highorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.Word;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.format.extract.Extractor;
import org.yicun.internal.learn.linear.Weights;
import org.yicun.internal.step.Search;
import org.yicun.internal.tree.Arcs;
import org.yicun.testing.Trees;

class BeamDecoderTest {
  private static final int LABELS = 2;
  private static final WordClasses NO_CLASSES =
      new WordClasses(Set.of(), Set.of(), Set.of(), Set.of(), false);

  /** Gives every part a random score, the same each time it is asked. */
  private record RandomScores(long seed, Parts parts) implements PartScores {
    @Override
    public boolean isSettled(int word) {
      return false;
    }

    float score(int... part) {
      return new SplittableRandom(seed + Arrays.hashCode(part)).nextFloat() * 2 - 1;
    }

    @Override
    public Labelled single(int head, int dependent) {
      return new Labelled(
          new int[] {0, 1},
          new float[] {score(1, head, dependent, 0), score(1, head, dependent, 1)});
    }

    @Override
    public float sibling(int head, int inner, int dependent) {
      return score(2, head, inner, dependent);
    }

    @Override
    public float[] grandchild(int head, int child, int grandchild, int[] labels) {
      return new float[] {
        score(3, head, child, grandchild, 0), score(3, head, child, grandchild, 1)
      };
    }
  }

  /** The terms of equation 1 that belong to one word's arc, straight from the definition. */
  private static double terms(PartScores scores, int[] heads, int word, int label) {
    int head = heads[word];
    double sum = scores.single(head, word).scores()[label];
    int inner = word;
    do {
      inner += head < word ? -1 : 1;
    } while (inner != head && heads[inner] != head);
    sum += scores.parts() == Parts.ARCS ? 0 : scores.sibling(head, inner, word);
    int[] children = IntStream.range(1, heads.length).filter(w -> heads[w] == word).toArray();
    for (int child : children) {
      boolean outermost =
          Arrays.stream(children).noneMatch(c -> child < word ? c < child : c > child);
      if (scores.parts() == Parts.ALL || (scores.parts() == Parts.OUTERMOST && outermost)) {
        sum += scores.grandchild(head, word, child, new int[] {0, 1})[label];
      }
    }
    return sum;
  }

  /** No term has the labels of two arcs, so each arc can take its best label by itself. */
  private static double bestLabelled(PartScores scores, int[] heads) {
    return IntStream.range(1, heads.length)
        .mapToDouble(
            w ->
                IntStream.range(0, LABELS)
                    .mapToDouble(l -> terms(scores, heads, w, l))
                    .max()
                    .orElseThrow())
        .sum();
  }

  private static int[][] allHeads(int[] fixed) {
    return CandidateHeads.of(new float[fixed.length][fixed.length], fixed, 0, 0);
  }

  private static BeamDecoder decode(int[][] candidates, PartScores scores, int beam) {
    return new BeamDecoder(new UsableSpans(candidates), scores, beam, true);
  }

  /** Returns a tree's own heads, and each other head with a probability. */
  private static int[][] someHeads(int[] tree, double share, Random random) {
    int[][] all = allHeads(Arcs.none(tree.length - 1).heads());
    Arrays.setAll(
        all,
        w ->
            Arrays.stream(all[w])
                .filter(h -> h == tree[w] || random.nextDouble() < share)
                .toArray());
    return all;
  }

  private static List<int[]> treesAmong(int[][] candidates) {
    return Trees.allProjective(candidates.length - 1).stream()
        .filter(
            tree ->
                IntStream.range(1, tree.length)
                    .allMatch(w -> Arrays.binarySearch(candidates[w], tree[w]) >= 0))
        .toList();
  }

  /** Lists every labelled tree among the candidates with its score, the best first. */
  private static List<BeamDecoder.Result> enumerate(int[][] candidates, PartScores scores) {
    List<BeamDecoder.Result> all = new ArrayList<>();
    for (int[] heads : treesAmong(candidates)) {
      for (int bits = 0; bits < 1 << heads.length; bits += 2) {
        int[] labels = new int[heads.length];
        double score = 0;
        for (int word = 1; word < heads.length; word++) {
          labels[word] = (bits >> word) & 1;
          score += terms(scores, heads, word, labels[word]);
        }
        all.add(new BeamDecoder.Result(heads, labels, score));
      }
    }
    all.sort(Comparator.comparingDouble(tree -> -tree.score()));
    return all;
  }

  @Property(tries = 60, seed = "1")
  void usableArcsAreThoseOfSomeTree(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int size) {
    Random random = new Random(seed);
    int[][] candidates = someHeads(Trees.randomProjective(size, random), 0.3, random);
    List<int[]> trees = treesAmong(candidates);
    int[][] usable = new UsableSpans(candidates).heads();
    for (int word = 1; word <= size; word++) {
      int w = word;
      assertThat(usable[w])
          .isEqualTo(trees.stream().mapToInt(t -> t[w]).distinct().sorted().toArray());
    }
  }

  @Property(tries = 40, seed = "1")
  void lastCellListsAllTreesInTheOrderOfEnumeration(
      @ForAll long seed, @ForAll Parts parts, @ForAll @IntRange(min = 1, max = 5) int size) {
    Random random = new Random(seed);
    int[][] candidates = someHeads(Trees.randomProjective(size, random), 0.6, random);
    PartScores scores = new RandomScores(seed, parts);
    List<BeamDecoder.Result> all = enumerate(candidates, scores);
    BeamDecoder decoder = decode(candidates, scores, 5000);
    assertThat(decoder.trees()).isEqualTo(all.size());
    for (int rank = 0; rank < Math.min(100, all.size()); rank++) {
      assertThat(decoder.tree(rank).score()).isCloseTo(all.get(rank).score(), within(1e-4));
    }
  }

  @Property(tries = 40, seed = "1")
  void firstOrderMarginsAreThoseOfEnumeration(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int size) {
    Random random = new Random(seed);
    int[][] candidates = someHeads(Trees.randomProjective(size, random), 0.6, random);
    PartScores scores = new RandomScores(seed, Parts.ARCS);
    List<BeamDecoder.Result> all = enumerate(candidates, scores);
    BeamDecoder decoder = decode(candidates, scores, 1);
    BeamDecoder.Result best = decoder.tree(0);
    double[] margins = decoder.margins(best, new int[] {0, 1});
    for (int word = 1; word <= size; word++) {
      int w = word;
      BeamDecoder.Result rival =
          all.stream()
              .filter(t -> t.heads()[w] != best.heads()[w] || t.labels()[w] != best.labels()[w])
              .findFirst()
              .orElseThrow();
      assertThat(margins[w]).isCloseTo(best.score() - rival.score(), within(1e-4));
    }
  }

  /** Offers an arc one label or three, and may admit that a word has one head. */
  private record SomeLabels(int[][] heads, boolean skips) implements LinearScores.Guide {
    @Override
    public int[] labels(int head, int dependent) {
      return (head + dependent) % 2 == 0 ? new int[] {1} : new int[] {0, 2, 3};
    }

    @Override
    public void addTo(float[] outputs, int head, int dependent) {}

    @Override
    public boolean isSettled(int word) {
      return skips && heads[word].length == 1;
    }
  }

  @Property(tries = 40, seed = "1")
  void skippingSettledPartsSavesFeaturesAndChangesNoTree(@ForAll long seed, @ForAll Parts parts) {
    Random random = new Random(seed);
    UsableSpans usable =
        new UsableSpans(someHeads(Trees.randomProjective(12, random), 0.1, random));
    PartFeatures features =
        new PartFeatures(
            parts,
            4,
            group ->
                List.of(
                    switch (group) {
                      case HEAD -> "h.form";
                      case DEPENDENT -> "d.form";
                      default -> "h.form+d.form+x.form";
                    }));
    EncodedWords words =
        new WordEncoder(NO_CLASSES, features.attributes())
            .encode(
                IntStream.range(0, 12)
                    .mapToObj(i -> Word.of("w" + (char) ('a' + i), "X"))
                    .toList());
    List<BeamDecoder.Result> trees = new ArrayList<>();
    int[] lookUps = new int[2];
    for (boolean skips : new boolean[] {false, true}) {
      PartFeatures.Extractor extractor = features.new Extractor(words, 0);
      Weights weights = randomWeights(features, words, () -> lookUps[skips ? 1 : 0]++);
      PartScores scores =
          new LinearScores(
              features, extractor, weights, Search.PARSING, new SomeLabels(usable.heads(), skips));
      trees.add(new BeamDecoder(usable, scores, 5, false).tree(0));
    }
    assertThat(trees.get(1).heads()).isEqualTo(trees.get(0).heads());
    assertThat(trees.get(1).labels()).isEqualTo(trees.get(0).labels());
    assertThat(lookUps[1]).isLessThan(lookUps[0]);
  }

  /** Returns weights that, like trained ones, tell labels apart only in the labelled groups. */
  private static Weights randomWeights(PartFeatures features, EncodedWords words, Runnable onUse) {
    Set<Integer> labelled = new HashSet<>();
    PartFeatures.Extractor extractor = features.new Extractor(words, 0);
    int places = words.size() + 1;
    for (PartFeatures.Group group : PartFeatures.Group.values()) {
      for (int i = 0; group.isLabelled() && i < places * places * places; i++) {
        extractor.extract(group, i % places, i / places % places, i / places / places);
        labelled.add(extractor.keys()[0]);
      }
    }
    return (keys, count, outputs) -> {
      onUse.run();
      for (int i = 0; i < count; i++) {
        SplittableRandom random = new SplittableRandom(keys[i]);
        for (int o = labelled.contains(keys[i]) ? 0 : features.anyLabel();
            o < outputs.length;
            o++) {
          outputs[o] += random.nextFloat();
        }
      }
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void wideBeamFindsTheBestOfAllTrees(int size) {
    List<int[]> trees = Trees.allProjective(size);
    Random random = new Random(size);
    for (int seed = 0; seed < 12; seed++) {
      PartScores scores =
          new RandomScores(random.nextLong(), seed < 4 ? Parts.values()[seed] : Parts.ALL);
      Arcs fixed =
          Trees.someArcs(trees.get(random.nextInt(trees.size())), seed < 8 ? 0 : 0.3, "", random);
      int[] best =
          trees.stream()
              .filter(
                  tree ->
                      fixed.toList().stream().allMatch(arc -> tree[arc.dependent()] == arc.head()))
              .max(Comparator.comparingDouble(tree -> bestLabelled(scores, tree)))
              .orElseThrow();
      BeamDecoder.Result found = decode(allHeads(fixed.heads()), scores, 50_000).tree(0);
      assertThat(found.heads()).isEqualTo(best);
      assertThat(found.score()).isCloseTo(bestLabelled(scores, best), within(1e-4));
    }
  }

  @Property(tries = 200, seed = "1")
  void scoreIsEquationOneOfTheTreeAtAnyBeam(
      @ForAll long seed,
      @ForAll Parts parts,
      @ForAll @IntRange(min = 1, max = 14) int size,
      @ForAll @IntRange(min = 1, max = 10) int beam) {
    PartScores scores = new RandomScores(seed, parts);
    BeamDecoder.Result found = decode(allHeads(Arcs.none(size).heads()), scores, beam).tree(0);
    int[] heads = found.heads();
    assertThat(Trees.isTree(heads) && !Trees.hasCrossing(heads)).isTrue();
    double afresh =
        IntStream.rangeClosed(1, size)
            .mapToDouble(w -> terms(scores, heads, w, found.labels()[w]))
            .sum();
    assertThat(found.score()).isCloseTo(afresh, within(1e-4));
    double byTrainingParts =
        Part.of(heads, found.labels(), parts).stream()
            .mapToDouble(
                part ->
                    switch (part.kind()) {
                      case SINGLE ->
                          scores.single(part.head(), part.dependent()).scores()[part.label()];
                      case SIBLING -> scores.sibling(part.head(), part.other(), part.dependent());
                      case GRANDCHILD ->
                          scores
                              .grandchild(
                                  part.head(), part.dependent(), part.other(), new int[] {0, 1})[
                              part.label()];
                    })
            .sum();
    assertThat(byTrainingParts).isCloseTo(afresh, within(1e-4));
  }

  @Test
  void firstPassFindsTheBestFirstOrderTree() {
    List<int[]> trees = Trees.allProjective(5);
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      float[][] scores = new float[6][6];
      Arrays.stream(scores)
          .forEach(row -> IntStream.range(0, 6).forEach(h -> row[h] = -random.nextFloat()));
      int[] best =
          Collections.max(
              trees,
              Comparator.comparingDouble(
                  tree -> IntStream.range(1, 6).mapToDouble(w -> scores[w][tree[w]]).sum()));
      assertThat(CandidateHeads.bestTree(scores, Arcs.none(5).heads()))
          .endsWith(Arrays.copyOfRange(best, 1, 6));
    }
  }

  @Test
  void secondStageChoosesOnlyAmongTheFirstStagesLabels() {
    PartFeatures features =
        new PartFeatures(
            Parts.ARCS,
            4,
            group -> group == PartFeatures.Group.DEPENDENT ? List.of("direction") : List.of());
    EncodedWords words =
        new WordEncoder(NO_CLASSES, Set.of()).encode(Collections.nCopies(2, Word.of("w", "X")));
    Weights unigrams =
        (keys, count, scores) -> IntStream.range(0, 4).forEach(l -> scores[l] += count * l);
    // The bigrams like label 0 best, but it is not among the three that the unigrams let through.
    LinearScores.Guide bigrams =
        new LinearScores.Guide() {
          @Override
          public int[] labels(int head, int dependent) {
            return new int[] {0, 1, 2, 3};
          }

          @Override
          public void addTo(float[] outputs, int head, int dependent) {
            outputs[0] += 100;
            outputs[1] += 10;
          }

          @Override
          public boolean isSettled(int word) {
            return false;
          }
        };
    PartScores.Labelled kept =
        new LinearScores(
                features,
                features.new Extractor(words, 0),
                unigrams,
                new Search(1, 3, 2, 0),
                bigrams)
            .single(1, 2);
    assertThat(kept.labels()).containsExactly(1, 3);
    assertThat(kept.scores()).containsExactly(11, 3);
  }
}
