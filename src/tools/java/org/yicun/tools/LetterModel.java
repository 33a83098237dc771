package org.yicun.tools;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yicun.internal.language.Detector;

/**
 * A pruned back-off n-gram model of the letters in a language's words, with Witten-Bell smoothing.
 * Its logarithms are folded into one weight for each n-gram, so that a word's score is their sum.
 */
final class LetterModel {
  private final double unseen;
  private final Map<String, Double> probabilities = new HashMap<>();
  private final Map<String, Double> backOffs = new HashMap<>();

  /**
   * Learns from a vocabulary, in which each word counts once, as is right for the rare words that
   * the model is for.
   *
   * @param sizes the most n-grams of each length
   * @param unseen the probability of a letter that it has not seen
   */
  LetterModel(Collection<String> words, int[] sizes, double unseen) {
    this.unseen = unseen;
    for (int length = 1; length <= sizes.length; length++) {
      addLength(words, length, sizes[length - 1]);
    }
  }

  private void addLength(Collection<String> words, int length, int size) {
    Map<String, Integer> counts = new HashMap<>();
    for (String word : words) {
      String letters = Detector.BOUNDARY + word + Detector.BOUNDARY;
      for (int end = Math.max(2, length); end <= letters.length(); end++) {
        counts.merge(letters.substring(end - length, end), 1, Integer::sum);
      }
    }
    Map<String, Integer> totals = new HashMap<>();
    Map<String, Integer> kinds = new HashMap<>();
    counts.forEach(
        (gram, count) -> {
          totals.merge(context(gram), count, Integer::sum);
          kinds.merge(context(gram), 1, Integer::sum);
        });
    Map<String, Double> smoothed = new HashMap<>();
    Map<String, Double> gains = new HashMap<>();
    counts.forEach(
        (gram, count) -> {
          String context = context(gram);
          double lower = probability(gram.substring(1));
          double own =
              (count + Objects.requireNonNull(kinds.get(context)) * lower)
                  / (Objects.requireNonNull(totals.get(context))
                      + Objects.requireNonNull(kinds.get(context)));
          if (count > 1 && (length == 1 || probabilities.containsKey(context))) {
            smoothed.put(gram, own);
            gains.put(gram, count * Math.abs(Math.log(own / lower)));
          }
        });
    List<String> kept =
        gains.keySet().stream()
            .sorted(
                Comparator.<String, Double>comparing(gains::get).reversed().thenComparing(g -> g))
            .limit(size)
            .toList();
    Map<String, Double> taken = new HashMap<>();
    Map<String, Double> takenBelow = new HashMap<>();
    for (String gram : length == 1 ? List.<String>of() : kept) {
      taken.merge(context(gram), smoothed.get(gram), Double::sum);
      takenBelow.merge(context(gram), probability(gram.substring(1)), Double::sum);
    }
    taken.forEach(
        (context, mass) ->
            backOffs.put(
                context,
                Math.min(
                    2,
                    (1 - mass)
                        / Math.max(1e-9, 1 - Objects.requireNonNull(takenBelow.get(context))))));
    kept.forEach(gram -> probabilities.put(gram, smoothed.get(gram)));
  }

  private static String context(String gram) {
    return gram.substring(0, gram.length() - 1);
  }

  /** Returns the probability of an n-gram's last letter after the others. */
  private double probability(String gram) {
    Double own = probabilities.get(gram);
    return own != null ? own : gram.isEmpty() ? unseen : backedOff(gram);
  }

  private double backedOff(String gram) {
    return backOffs.getOrDefault(context(gram), 1.0) * probability(gram.substring(1));
  }

  /** Returns the logarithm of a word's probability. */
  double score(String word) {
    String letters = Detector.BOUNDARY + word + Detector.BOUNDARY;
    double sum = 0;
    for (int end = 2; end <= letters.length(); end++) {
      sum += Math.log(probability(letters.substring(Math.max(0, end - Detector.ORDER), end)));
    }
    return sum;
  }

  /** Returns what every word adds to its weights. */
  double wordWeight() {
    return Math.log(backOffs.getOrDefault(String.valueOf(Detector.BOUNDARY), 1.0));
  }

  /** Returns what every letter adds, and the boundary after the last. */
  double letterWeight() {
    return Math.log(unseen);
  }

  /** An n-gram gains over backing off, and pays in advance for the next letter's backing off. */
  Map<String, Double> weights() {
    Map<String, Double> weights = new HashMap<>();
    probabilities.forEach(
        (gram, own) -> {
          boolean endsWord = gram.charAt(gram.length() - 1) == Detector.BOUNDARY;
          double next = endsWord ? 1 : backOffs.getOrDefault(gram, 1.0);
          weights.put(gram, Math.log(own / backedOff(gram) * next));
        });
    return weights;
  }
}
