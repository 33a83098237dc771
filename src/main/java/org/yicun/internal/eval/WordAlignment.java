package org.yicun.internal.eval;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.yicun.internal.eval.SpelledPassage.Entry;
import org.yicun.internal.sentence.Sentence;

/**
 * Pairs the words of a treebank's sentences with those of a parser's sentences for the same text,
 * as the CoNLL 2018 shared task did. Two plain words are a pair if they cover the same characters.
 * Where either side has a multiword token, the pairs are the longest common subsequence of the
 * forms, without regard to case.
 *
 * <p>Words are numbered from 0, through all the sentences of their side.
 */
public final class WordAlignment {
  /** The partner of a word that the other side lacks. */
  public static final int NONE = -1;

  /** Bounds the table of a common subsequence; past it, words are paired from the left. */
  private static final long LARGEST_TABLE = 1 << 22;

  private final SpelledPassage gold;
  private final SpelledPassage system;
  private final int[] goldOfSystem;

  WordAlignment(SpelledPassage gold, SpelledPassage system) {
    this.gold = gold;
    this.system = system;
    this.goldOfSystem = new int[system.words().size()];
    Arrays.fill(goldOfSystem, NONE);
    align(gold.words(), system.words());
  }

  /** Returns the treebank's sentences. */
  public List<Sentence> goldSentences() {
    return gold.sentences();
  }

  /** Returns the parser's sentences. */
  public List<Sentence> systemSentences() {
    return system.sentences();
  }

  /** Returns the number of the gold word that is paired with a parser's word, or {@link #NONE}. */
  public int goldWordOf(int systemWord) {
    return goldOfSystem[systemWord];
  }

  /** Tells whether each side is one sentence, and the two have the same words. */
  public boolean isCutAlike() {
    return gold.sentences().size() == 1
        && system.sentences().size() == 1
        && gold.words().size() == goldOfSystem.length
        && IntStream.range(0, goldOfSystem.length).allMatch(word -> goldOfSystem[word] == word);
  }

  SpelledPassage gold() {
    return gold;
  }

  SpelledPassage system() {
    return system;
  }

  private void align(List<Entry> expected, List<Entry> found) {
    int g = 0;
    int s = 0;
    while (g < expected.size() && s < found.size()) {
      Entry left = expected.get(g);
      Entry right = found.get(s);
      if (!left.inMultiword() && !right.inMultiword()) {
        if (left.token().equals(right.token())) {
          goldOfSystem[s++] = g++;
        } else if (begin(left) <= begin(right)) {
          g++;
        } else {
          s++;
        }
        continue;
      }
      int end = (left.inMultiword() ? left : right).token().end();
      s += !right.inMultiword() && begin(right) < begin(left) ? 1 : 0;
      g += !left.inMultiword() && begin(left) < begin(right) ? 1 : 0;
      int firstGold = g;
      int firstFound = s;
      // The span grows until no multiword token of either side crosses its end.
      do {
        boolean takesGold =
            g < expected.size()
                && (s == found.size() || begin(expected.get(g)) <= begin(found.get(s)));
        Entry taken = takesGold ? expected.get(g++) : found.get(s++);
        end = taken.inMultiword() ? Math.max(end, taken.token().end()) : end;
      } while (isWithin(expected, g, end) || isWithin(found, s, end));
      alignForms(
          forms(expected.subList(firstGold, g)),
          firstGold,
          forms(found.subList(firstFound, s)),
          firstFound);
    }
  }

  private static int begin(Entry word) {
    return word.token().begin();
  }

  private static boolean isWithin(List<Entry> words, int index, int end) {
    if (index == words.size()) {
      return false;
    }
    Entry word = words.get(index);
    return word.inMultiword() ? begin(word) < end : word.token().end() <= end;
  }

  private static List<String> forms(List<Entry> words) {
    return words.stream().map(entry -> entry.word().form().toLowerCase(Locale.ROOT)).toList();
  }

  private void alignForms(List<String> expected, int firstGold, List<String> found, int first) {
    boolean fits = (long) expected.size() * found.size() <= LARGEST_TABLE;
    int[][] common = fits ? commonLengths(expected, found) : null;
    int g = 0;
    int s = 0;
    while (g < expected.size() && s < found.size()) {
      if (expected.get(g).equals(found.get(s))) {
        goldOfSystem[first + s++] = firstGold + g++;
      } else if (common == null || common[g][s] == common[g + 1][s]) {
        g++;
      } else {
        s++;
      }
    }
  }

  /** Returns the length of the longest common subsequence of each pair of suffixes. */
  private static int[][] commonLengths(List<String> expected, List<String> found) {
    int[][] common = new int[expected.size() + 1][found.size() + 1];
    for (int g = expected.size() - 1; g >= 0; g--) {
      for (int s = found.size() - 1; s >= 0; s--) {
        common[g][s] =
            expected.get(g).equals(found.get(s))
                ? 1 + common[g + 1][s + 1]
                : Math.max(common[g + 1][s], common[g][s + 1]);
      }
    }
    return common;
  }
}
