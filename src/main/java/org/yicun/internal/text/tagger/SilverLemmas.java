package org.yicun.internal.text.tagger;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.yicun.data.Word;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.learn.network.FeatureIds;

/** What silver text says of lemmas: which exist, and which its forms usually have. */
final class SilverLemmas {
  private static final int MOST_KNOWN = 40_000;
  private static final int FEWEST_OCCURRENCES = 3;

  private final Map<Word, Integer> counts = new LinkedHashMap<>();

  /** Counts the words that have a lemma, after each has been prepared as a training word is. */
  SilverLemmas(Silver silver, UnaryOperator<Word> prepare) {
    silver.forEach(
        sentence ->
            sentence.words().stream()
                .filter(word -> word.lemma() != null)
                .forEach(word -> counts.merge(prepare.apply(word), 1, Integer::sum)));
  }

  /** Returns the key of a lemma in lower case, with a part of speech. */
  static int key(String lemma, String pos) {
    return Hashing.key(Hashing.combine(Hashing.of(lemma), Hashing.of(pos)));
  }

  /**
   * Returns the keys of the lemmas that the text has as a form, or that several forms share. A
   * lemma that a single form was given may be the teacher's slip.
   */
  FeatureIds known() {
    FeatureIds.Counter counter = new FeatureIds.Counter();
    Set<List<String>> seen = new HashSet<>();
    for (Word word : counts.keySet()) {
      String form = EditScript.lower(word.form());
      String lemma = EditScript.lower(Objects.requireNonNull(word.lemma()));
      String pos = LemmaLexicon.posOf(word);
      if (seen.add(List.of(form, lemma, pos))) {
        for (int votes = form.equals(lemma) ? 2 : 1; votes > 0; votes--) {
          counter.add(key(lemma, pos));
        }
      }
    }
    return counter.keep(2, MOST_KNOWN);
  }

  /** Returns a word for each form and part of speech that has one lemma often, and mostly. */
  List<Word> settled() {
    Map<List<String>, Integer> totals = new HashMap<>();
    counts.forEach(
        (word, count) ->
            totals.merge(List.of(word.form(), LemmaLexicon.posOf(word)), count, Integer::sum));
    Map<LemmaLexicon.Entry, Integer> ofLemma = new HashMap<>();
    counts.forEach(
        (word, count) -> ofLemma.merge(LemmaLexicon.Entry.of(word), count, Integer::sum));
    return counts.keySet().stream()
        .filter(
            word -> {
              int count = ofLemma.getOrDefault(LemmaLexicon.Entry.of(word), 0);
              return count >= FEWEST_OCCURRENCES
                  && 2 * count
                      > totals.getOrDefault(List.of(word.form(), LemmaLexicon.posOf(word)), 0);
            })
        .toList();
  }
}
