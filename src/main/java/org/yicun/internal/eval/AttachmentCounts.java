package org.yicun.internal.eval;

import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.yicun.internal.tree.Arcs;

/** UAS and LAS as in the CoNLL 2018 shared task: punctuation counts, label subtypes do not. */
public final class AttachmentCounts {
  private final SortedMap<String, Tally> byLabel = new TreeMap<>();
  private long words;
  private long rightHeads;
  private long rightArcs;

  /** Counts one sentence. */
  public void add(Arcs gold, Arcs system) {
    for (int word = 1; word <= gold.size(); word++) {
      boolean rightHead = gold.head(word) == system.head(word);
      boolean rightArc = rightHead && gold.baseLabel(word).equals(system.baseLabel(word));
      words++;
      rightHeads += rightHead ? 1 : 0;
      rightArcs += rightArc ? 1 : 0;
      tally(gold.baseLabel(word)).add(1, 0, rightArc ? 1 : 0);
      if (system.head(word) != Arcs.NO_HEAD) {
        tally(system.baseLabel(word)).add(0, 1, 0);
      }
    }
  }

  private Tally tally(String label) {
    return byLabel.computeIfAbsent(label, unused -> new Tally());
  }

  /** Returns the number of words. */
  public long words() {
    return words;
  }

  /** Returns the share of words with the right head, in per cent. */
  public double uas() {
    return Tally.percent(rightHeads, words);
  }

  /** Returns the share of words with the right head and label, in per cent. */
  public double las() {
    return Tally.percent(rightArcs, words);
  }

  /** Returns the scores and a table by label, as {@code eval} prints them. */
  public String report() {
    return String.format(
        Locale.ROOT,
        "UAS %s\nLAS %s\nwords %d\n\n%s",
        Tally.format(uas()),
        Tally.format(las()),
        words,
        Tally.table("label", byLabel));
  }
}
