package org.yicun.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.format.Confidences;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.sentence.Sentence;

/**
 * Picks the sentences of a parsed corpus that would teach the parser most if they were corrected.
 *
 * <p>Each word's doubt is booked to three kinds: its form, its arc's label with both forms, and
 * that label with both tags. A kind that has much doubt in the whole corpus is worth much, but less
 * each time that a picked sentence has it. Sentences are picked one by one, by what their doubtful
 * words are still worth for the root of their length.
 */
public final class DoubtfulSentences {
  /** The most sentences that may be asked for. */
  public static final int MOST = 10_000;

  /** The candidates are a random sample of the corpus, of this size at the least. */
  private static final int FEWEST_CANDIDATES = 20_000;

  private static final int KINDS_OF_A_WORD = 3;
  private static final int BUCKETS = 1 << 21;

  /** A longer sentence is more often a list or a fault in the cutting than worth its correction. */
  private static final int LONGEST = 60;

  private record Candidate(long number, Sentence sentence, float[] doubts, int[] kinds) {}

  private record Offer(Candidate candidate, double worth) {}

  private final int count;
  private final float[] worth = new float[BUCKETS];
  private final List<Candidate> candidates = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private long seen;

  /** Prepares to pick so many sentences. */
  public DoubtfulSentences(int count) {
    this.count = count;
  }

  /** Takes in a sentence, which must have a tree with confidences. */
  public void add(Sentence sentence) {
    float[] confidences = Confidences.of(sentence);
    if (confidences == null) {
      throw sentence.error("the sentence has no confidences; parse it with --confidence");
    }
    Treebank.checkTree(sentence);
    float[] doubts = new float[sentence.size()];
    int[] kinds = new int[KINDS_OF_A_WORD * sentence.size()];
    for (int i = 0; i < doubts.length; i++) {
      doubts[i] = Float.isNaN(confidences[i + 1]) ? 0 : 1 - confidences[i + 1];
      System.arraycopy(kinds(sentence, i + 1), 0, kinds, KINDS_OF_A_WORD * i, KINDS_OF_A_WORD);
    }
    for (int at = 0; at < kinds.length; at++) {
      worth[kinds[at]] += doubts[at / KINDS_OF_A_WORD];
    }
    if (sentence.size() <= LONGEST) {
      Candidate candidate = new Candidate(seen++, sentence, doubts, kinds);
      if (candidates.size() < FEWEST_CANDIDATES + count) {
        candidates.add(candidate);
      } else {
        long place = random.nextLong(seen);
        if (place < candidates.size()) {
          candidates.set((int) place, candidate);
        }
      }
    }
  }

  private static int[] kinds(Sentence sentence, int number) {
    Word word = sentence.words().get(number - 1);
    int place = sentence.arcs().head(number);
    Word head = place == 0 ? word : sentence.words().get(place - 1);
    String label = sentence.arcs().label(number);
    return Stream.of(
            word.form(),
            word.form() + "\t" + label + "\t" + head.form(),
            word.upos() + "\n" + label + "\n" + head.upos())
        .mapToInt(kind -> kind.toLowerCase(Locale.ROOT).hashCode() & (BUCKETS - 1))
        .toArray();
  }

  /**
   * Returns the sentences, the best first and no two with the same words. It may be called once.
   */
  public List<Sentence> pick() {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble(Offer::worth)
                .reversed()
                .thenComparingLong(offer -> offer.candidate.number));
    candidates.forEach(candidate -> offers.add(offer(candidate)));
    Set<String> texts = new HashSet<>();
    List<Sentence> picked = new ArrayList<>();
    while (picked.size() < count && !offers.isEmpty()) {
      // Worth only falls, so an offer that is still the best when it is renewed is the best of all.
      Offer best = offer(offers.remove().candidate);
      if (!offers.isEmpty() && best.worth < offers.element().worth) {
        offers.add(best);
      } else if (texts.add(best.candidate.sentence.text())) {
        picked.add(best.candidate.sentence);
        Arrays.stream(best.candidate.kinds).forEach(kind -> worth[kind] /= 2);
      }
    }
    return picked;
  }

  private Offer offer(Candidate candidate) {
    double sum = 0;
    for (int at = 0; at < candidate.kinds.length; at++) {
      sum += candidate.doubts[at / KINDS_OF_A_WORD] * Math.sqrt(worth[candidate.kinds[at]]);
    }
    return new Offer(candidate, sum / Math.sqrt(candidate.doubts.length));
  }
}
