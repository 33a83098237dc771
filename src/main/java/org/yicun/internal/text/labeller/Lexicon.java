package org.yicun.internal.text.labeller;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.learn.linear.KeyIndex;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * The words of a training set, each with a number that stands for the set of its usual tags. A word
 * is known by a hash.
 */
public final class Lexicon {
  /** The class of a word that the lexicon lacks. */
  public static final int UNKNOWN = 0;

  private static final int FOLDS = 10;

  /** A tag is usual for a word if it has at least one in so many of its occurrences. */
  private static final int USUAL = 8;

  private static final int CLASS_BITS = 21;

  /** One occurrence of a word. */
  public record Entry(int key, String tag) {}

  private final KeyIndex words;
  private final int[] classes;

  private Lexicon(KeyIndex words, int[] classes) {
    this.words = words;
    this.classes = classes;
  }

  /** Learns from the entries of some texts. */
  public static Lexicon learn(List<List<Entry>> texts) {
    KeyIndex words = new KeyIndex();
    List<Map<String, Integer>> counts = new ArrayList<>();
    for (List<Entry> text : texts) {
      for (Entry entry : text) {
        int word = words.add(entry.key());
        if (word == counts.size()) {
          counts.add(new TreeMap<>());
        }
        counts.get(word).merge(entry.tag(), 1, Integer::sum);
      }
    }
    return new Lexicon(words, counts.stream().mapToInt(Lexicon::classOf).toArray());
  }

  /**
   * Returns for each text a lexicon of the others, leaving out the tenth of them around it. With
   * these, training meets unknown words about as often as the model will.
   */
  public static List<Lexicon> heldOut(List<List<Entry>> texts) {
    List<Lexicon> lexicons = new ArrayList<>();
    for (int fold = 1; fold <= FOLDS; fold++) {
      List<List<Entry>> others = new ArrayList<>(texts);
      int end = (int) ((long) texts.size() * fold / FOLDS);
      others.subList(lexicons.size(), end).clear();
      lexicons.addAll(Collections.nCopies(end - lexicons.size(), learn(others)));
    }
    return lexicons;
  }

  /**
   * Returns the texts without the entries of rare words. So many words remain, and more if the
   * texts that must stay whole have more.
   */
  public static List<List<Entry>> mostFrequent(
      List<List<Entry>> texts, IntPredicate staysWhole, int most) {
    Map<Integer, Integer> counts = new HashMap<>();
    Set<Integer> kept = new HashSet<>();
    for (int t = 0; t < texts.size(); t++) {
      texts.get(t).forEach(entry -> counts.merge(entry.key(), 1, Integer::sum));
      if (staysWhole.test(t)) {
        texts.get(t).forEach(entry -> kept.add(entry.key()));
      }
    }
    counts.keySet().removeAll(kept);
    counts.keySet().stream()
        .sorted(Comparator.<Integer>comparingInt(counts::get).reversed().thenComparingInt(k -> k))
        .limit(Math.max(0, most - kept.size()))
        .forEach(kept::add);
    return texts.stream()
        .map(text -> text.stream().filter(entry -> kept.contains(entry.key())).toList())
        .toList();
  }

  private static int classOf(Map<String, Integer> counts) {
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    counts.values().removeIf(count -> count * USUAL < total);
    return classOfTags(counts.keySet());
  }

  /** Returns the class of the words that have just some usual tags, which are sorted. */
  public static int classOfTags(Collection<String> tags) {
    long hash = 0;
    for (String tag : tags) {
      hash = Hashing.combine(hash, Hashing.of(tag));
    }
    return 1 + (int) (hash >>> (Long.SIZE - CLASS_BITS));
  }

  /** Reads a lexicon. */
  public static Lexicon read(ModelInput in) {
    KeyIndex words = new KeyIndex();
    int[] classes = new int[in.readSize()];
    for (int word = 0; word < classes.length; ) {
      // From format 3 on the words of a class come together, each as the gap after the last.
      boolean grouped = in.version() > 2;
      int end = word + (grouped ? in.readCount(classes.length - word) : 1);
      int first = word;
      for (int key = 0; word < end; word++) {
        key += in.readBits();
        in.require(words.add(key) == word, "a word is in its lexicon twice");
      }
      Arrays.fill(classes, first, end, in.readBits());
    }
    return new Lexicon(words, classes);
  }

  /** Writes the lexicon. */
  public void write(ModelOutput out) {
    Map<Integer, List<Integer>> byClass = new TreeMap<>();
    for (int word = 0; word < classes.length; word++) {
      byClass.computeIfAbsent(classes[word], c -> new ArrayList<>()).add(words.key(word));
    }
    out.writeCount(classes.length);
    byClass.forEach(
        (wordClass, keys) -> {
          keys.sort(Integer::compareUnsigned);
          out.writeCount(keys.size());
          for (int i = 0; i < keys.size(); i++) {
            out.writeCount(keys.get(i) - (i == 0 ? 0 : keys.get(i - 1)));
          }
          out.writeCount(wordClass);
        });
  }

  /** Returns a word's class, or {@link #UNKNOWN}. */
  public int classOf(int key) {
    int word = words.find(key);
    return word == KeyIndex.MISSING ? UNKNOWN : classes[word];
  }
}
