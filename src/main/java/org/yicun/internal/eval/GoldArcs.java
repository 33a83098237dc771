package org.yicun.internal.eval;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/** Carries a treebank's arcs over to a parser's words, which may be cut differently. */
public final class GoldArcs {
  /** The head of a word that the treebank lacks, or whose gold head the parser's sentence lacks. */
  public static final int ELSEWHERE = -2;

  private GoldArcs() {}

  /** Returns the arcs that each of the parser's sentences in a passage should have had. */
  public static List<Arcs> of(WordAlignment passage) {
    List<Integer> heads = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (Sentence sentence : passage.goldSentences()) {
      Treebank.checkTree(sentence);
      int first = heads.size();
      for (int word = 1; word <= sentence.size(); word++) {
        int head = sentence.arcs().head(word);
        heads.add(head == 0 ? WordAlignment.NONE : first + head - 1);
        labels.add(sentence.arcs().label(word));
      }
    }
    List<Arcs> expected = new ArrayList<>();
    int done = 0;
    for (Sentence sentence : passage.systemSentences()) {
      Map<Integer, Integer> numbers = new HashMap<>();
      for (int word = 1; word <= sentence.size(); word++) {
        numbers.put(passage.goldWordOf(done + word - 1), word);
      }
      numbers.put(WordAlignment.NONE, 0);
      Arcs arcs = Arcs.none(sentence.size());
      for (int word = 1; word <= sentence.size(); word++) {
        int gold = passage.goldWordOf(done++);
        if (gold == WordAlignment.NONE) {
          arcs.set(word, ELSEWHERE, Arcs.NO_LABEL);
        } else {
          arcs.set(word, numbers.getOrDefault(heads.get(gold), ELSEWHERE), labels.get(gold));
        }
      }
      expected.add(arcs);
    }
    return expected;
  }

  /**
   * Shares a passage's gold words out among the parser's sentences, and returns how many each has.
   * A word goes with its partner, or else to the sentence in which it begins.
   */
  public static int[] wordCounts(WordAlignment passage) {
    List<Sentence> sentences = passage.systemSentences();
    int[] counts = new int[sentences.size()];
    BitSet paired = new BitSet();
    for (int i = 0, done = 0; i < counts.length; i++) {
      for (int word = 0; word < sentences.get(i).size(); word++) {
        int gold = passage.goldWordOf(done++);
        if (gold != WordAlignment.NONE) {
          paired.set(gold);
          counts[i]++;
        }
      }
    }
    List<SpelledPassage.Place> places = passage.system().sentencePlaces();
    for (int gold = 0, i = 0; gold < passage.gold().words().size(); gold++) {
      int begin = passage.gold().words().get(gold).token().begin();
      while (i + 1 < counts.length && places.get(i).end() <= begin) {
        i++;
      }
      counts[i] += paired.get(gold) ? 0 : 1;
    }
    return counts;
  }
}
