package org.yicun.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.internal.tree.Brackets;

/**
 * Labelled bracket scores as EVALB computes them with {@code COLLINS.prm}, on sentences of every
 * length: the top node and punctuation do not count, and {@code PRT} is {@code ADVP}.
 */
public final class BracketScores {
  private static final Set<String> PUNCTUATION = Set.of(",", ":", "``", "''", ".");

  private final SortedMap<String, Tally> byLabel = new TreeMap<>();
  private final Tally total = new Tally();
  private long sentences;
  private long exact;

  /** Returns the counts of one tree. The words are the treebank's, whose tags mark punctuation. */
  public static Tally of(List<Word> words, Brackets gold, Brackets system) {
    BracketScores scores = new BracketScores();
    scores.add(words, gold, system);
    return scores.total;
  }

  /** Counts one sentence. The words are the treebank's, whose tags mark punctuation. */
  public void add(List<Word> words, Brackets gold, Brackets system) {
    int[] kept = new int[words.size() + 1];
    for (int i = 0; i < words.size(); i++) {
      kept[i + 1] = kept[i] + (PUNCTUATION.contains(String.valueOf(words.get(i).xpos())) ? 0 : 1);
    }
    Map<Phrase, Integer> surplus = new HashMap<>();
    for (Phrase phrase : scored(gold, kept)) {
      surplus.merge(phrase, 1, Integer::sum);
      count(phrase, 1, 0, 0);
    }
    for (Phrase phrase : scored(system, kept)) {
      count(phrase, 0, 1, surplus.merge(phrase, -1, Integer::sum) >= 0 ? 1 : 0);
    }
    sentences++;
    exact += surplus.values().stream().allMatch(count -> count == 0) ? 1 : 0;
  }

  private static List<Phrase> scored(Brackets tree, int[] kept) {
    List<Phrase> scored = new ArrayList<>();
    for (Phrase phrase : tree.phrases()) {
      if (kept[phrase.first() - 1] < kept[phrase.last()]) {
        String label = phrase.label().equals("PRT") ? "ADVP" : phrase.label();
        scored.add(new Phrase(label, kept[phrase.first() - 1] + 1, kept[phrase.last()]));
      }
    }
    return scored;
  }

  private void count(Phrase phrase, int inGold, int inSystem, int inBoth) {
    total.add(inGold, inSystem, inBoth);
    byLabel.computeIfAbsent(phrase.label(), unused -> new Tally()).add(inGold, inSystem, inBoth);
  }

  /** Returns the counts over all categories. */
  public Tally total() {
    return total;
  }

  /** Returns the number of sentences. */
  public long sentences() {
    return sentences;
  }

  /** Returns the scores and a table by category, as {@code eval} prints them. */
  public String report() {
    return String.format(
        Locale.ROOT,
        "P %s\nR %s\nF1 %s\nexact %s\nsentences %d\n\n%s",
        Tally.format(total.precision()),
        Tally.format(total.recall()),
        Tally.format(total.f1()),
        Tally.format(Tally.percent(exact, sentences)),
        sentences,
        Tally.table("category", byLabel));
  }
}
