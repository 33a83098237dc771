package org.yicun.internal.eval;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.yicun.internal.format.Confidences;
import org.yicun.internal.format.SystemArcs;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/** How well the confidences of a parser's words tell its right arcs from its wrong ones. */
public final class CalibrationScores {
  private static final int BINS = 10;

  /** The words and the right ones among them, by confidence in thousandths. */
  private final long[] words = new long[1001];

  private final long[] right = new long[1001];

  /** Counts the words of a passage that have a confidence. One that the treebank lacks is wrong. */
  public void add(WordAlignment passage) {
    List<Arcs> gold = null;
    for (int i = 0; i < passage.systemSentences().size(); i++) {
      Sentence sentence = passage.systemSentences().get(i);
      float[] confidence = Confidences.of(sentence);
      if (confidence != null) {
        gold = gold == null ? GoldArcs.of(passage) : gold;
        add(confidence, SystemArcs.of(sentence), gold.get(i));
      }
    }
  }

  private void add(float[] confidence, Arcs found, Arcs gold) {
    for (int word = 1; word <= found.size(); word++) {
      if (!Float.isNaN(confidence[word])) {
        int level = Math.round(1000 * confidence[word]);
        words[level]++;
        right[level] +=
            found.head(word) == gold.head(word)
                    && found.baseLabel(word).equals(gold.baseLabel(word))
                ? 1
                : 0;
      }
    }
  }

  /** Returns the expected calibration error over ten equal bins, in points. */
  double error() {
    double[] gaps = new double[BINS];
    for (int level = 0; level < words.length; level++) {
      gaps[Math.min(level * BINS / 1000, BINS - 1)] += words[level] * level / 1000.0 - right[level];
    }
    return 100 * Arrays.stream(gaps).map(Math::abs).sum() / from(words, 0);
  }

  private static long from(long[] counts, int level) {
    return Arrays.stream(counts, level, counts.length).sum();
  }

  /** Returns the lines that {@code eval} prints, or nothing if no word had a confidence. */
  public String report() {
    long all = from(words, 0);
    if (all == 0) {
      return "";
    }
    StringBuilder report =
        new StringBuilder("\ncalibration error " + Tally.format(error()) + "\n\n");
    report.append("confidence  words kept     LAS\n");
    for (int level : new int[] {0, 500, 600, 700, 800, 900, 950, 980, 990}) {
      long kept = from(words, level);
      report.append(
          String.format(
              Locale.ROOT,
              ">= %.2f %14s %7s\n",
              level / 1000.0,
              Tally.format(Tally.percent(kept, all)),
              Tally.format(Tally.percent(from(right, level), kept))));
    }
    return report.toString();
  }
}
