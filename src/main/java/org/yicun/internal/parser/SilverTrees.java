package org.yicun.internal.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.yicun.data.Word;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.TagReading;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.tree.Arcs;

/**
 * Silver sentences packed for a dependency trainer. Equal words share one object, so a word takes a
 * reference, its head and the number of its label.
 */
public final class SilverTrees {
  /** The first pass's memory for a sentence's head scores grows with the square of its length. */
  private static final int LONGEST_SENTENCE = 300;

  private final List<List<Word>> sentences = new ArrayList<>();
  private final List<int[][]> targets = new ArrayList<>();

  /**
   * Reads the sentences. Their tags are read as a parser would; unknown labels are not learned.
   *
   * @param prepare turns a sentence's arcs into the tree that the parser is to learn
   */
  public SilverTrees(
      Silver silver, UnaryOperator<Arcs> prepare, Vocabulary vocabulary, Progress progress) {
    Packer packer = new Packer(prepare, vocabulary);
    silver.forEach(packer::add);
    packer.flush();
    if (!silver.isEmpty()) {
      long words = sentences.stream().mapToLong(List::size).sum();
      progress.note("silver: " + sentences.size() + " sentences, " + words + " words");
    }
    if (packer.tooLong > 0) {
      progress.note(
          packer.tooLong
              + " silver sentences are over the limit of "
              + LONGEST_SENTENCE
              + " words and left out");
    }
    if (packer.unknownLabels > 0) {
      progress.note(
          packer.unknownLabels
              + " silver arcs have a label that the treebank lacks; only their heads are learned");
    }
  }

  /** Tells whether a sentence is learned from. */
  public static boolean isShortEnough(Sentence sentence) {
    return sentence.size() <= LONGEST_SENTENCE;
  }

  /** Returns each sentence's words, after a tag reading. */
  public List<List<Word>> sentences() {
    return sentences;
  }

  /**
   * Returns a sentence's heads, and then the numbers of its labels, which are negative for the root
   * and if unknown.
   */
  public int[][] targets(int sentence) {
    return targets.get(sentence);
  }

  /** Collects enough words to tell their tagset by, and packs them together. */
  private final class Packer {
    private final UnaryOperator<Arcs> prepare;
    private final Vocabulary vocabulary;
    private final List<String> knownLabels;
    private final Map<Word, Word> shared = new HashMap<>();
    private final List<Sentence> pending = new ArrayList<>();
    private int pendingWords;
    private int tooLong;
    private long unknownLabels;

    Packer(UnaryOperator<Arcs> prepare, Vocabulary vocabulary) {
      this.prepare = prepare;
      this.vocabulary = vocabulary;
      this.knownLabels = vocabulary.outputLabels();
    }

    void add(Sentence sentence) {
      if (!isShortEnough(sentence)) {
        tooLong++;
        return;
      }
      Treebank.checkTree(sentence);
      if (!pending.isEmpty() && !pending.get(0).file().equals(sentence.file())) {
        flush();
      }
      pending.add(sentence);
      pendingWords += sentence.size();
      if (pendingWords >= 10 * Tagsets.SAMPLE_SIZE) {
        flush();
      }
    }

    void flush() {
      if (pending.isEmpty()) {
        return;
      }
      TagReading reading = vocabulary.tagsets().readingOf(pending);
      for (Sentence sentence : pending) {
        List<Word> words = reading.apply(sentence.words());
        sentences.add(
            List.copyOf(words.stream().map(word -> shared.computeIfAbsent(word, w -> w)).toList()));
        Arcs tree = prepare.apply(sentence.arcs());
        targets.add(new int[][] {tree.heads(), vocabulary.labelNumbers(tree)});
        for (int word = 1; word <= sentence.size(); word++) {
          unknownLabels +=
              Collections.binarySearch(knownLabels, sentence.arcs().label(word)) < 0 ? 1 : 0;
        }
      }
      pending.clear();
      pendingWords = 0;
    }
  }
}
