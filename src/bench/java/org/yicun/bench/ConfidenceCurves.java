package org.yicun.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yicun.Algorithm;
import org.yicun.DependencyParser;
import org.yicun.data.Arc;
import org.yicun.data.ScoredTree;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.sentence.Sentence;

/** Draws the LAS of the words that are left when the least sure ones are dropped. */
final class ConfidenceCurves {
  private static final int[] SHARES = {30, 40, 50, 60, 70, 80, 90, 100};

  private record Judged(double confidence, boolean right) {}

  private ConfidenceCurves() {}

  /** Writes the picture to the cache folder. */
  static void draw(Workbench bench) {
    Map<String, double[]> curves = new LinkedHashMap<>();
    for (Algorithm algorithm : List.of(Algorithm.HIGH_ORDER, Algorithm.ARC_EAGER)) {
      for (String treebank : List.of("en_ewt", "zh_gsdsimp")) {
        String language = treebank.substring(0, 2);
        curves.put(
            language + ", " + algorithm.name().toLowerCase(Locale.ROOT).replace('_', '-'),
            curve(DependencyParser.bundled(algorithm, language), bench.treebank(treebank, "test")));
      }
    }
    LineChart.write(
        bench.scratch("confidence.svg"),
        new LineChart.Horizontal(
            "share of words kept", Arrays.stream(SHARES).mapToObj(share -> share + "%").toList()),
        new LineChart.Vertical("LAS", 5),
        curves);
  }

  private static double[] curve(DependencyParser parser, Treebank test) {
    List<Judged> words = new ArrayList<>();
    for (Sentence sentence : test.sentences()) {
      ScoredTree parsed = parser.scoredTrees(sentence.words(), List.of(), 1).get(0);
      for (Arc gold : sentence.arcs().toList()) {
        int word = gold.dependent();
        boolean right =
            parsed.tree().head(word) == gold.head()
                && plain(parsed.tree().label(word)).equals(plain(gold.label()));
        words.add(new Judged(parsed.confidence(word), right));
      }
    }
    words.sort(Comparator.comparingDouble(Judged::confidence).reversed());
    return Arrays.stream(SHARES)
        .mapToObj(share -> words.subList(0, words.size() * share / 100))
        .mapToDouble(kept -> 100.0 * kept.stream().filter(Judged::right).count() / kept.size())
        .toArray();
  }

  private static String plain(String label) {
    return label.replaceFirst(":.*", "");
  }
}
