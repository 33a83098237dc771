package org.yicun.internal.format;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Heads;

/** Sentences with complete, labelled, acyclic dependency trees, and at least one of them. */
public final class Treebank {
  /** Replaces the root's label where a treebank has it on another arc. */
  private static final String UNSPECIFIED = "dep";

  private static final int MOST_LABELS = 1000;

  private final List<Sentence> sentences;
  private final List<Sentence> predicted;
  private final String rootLabel;

  private Treebank(List<Sentence> sentences, List<Sentence> predicted) {
    this.predicted = predicted;
    this.sentences = List.copyOf(sentences);
    Map<String, Integer> counts = new TreeMap<>();
    for (Sentence sentence : sentences) {
      counts.merge(sentence.arcs().label(Heads.roots(sentence.arcs().heads())[0]), 1, Integer::sum);
    }
    this.rootLabel = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Checks sentences, of which there must be some. */
  public static Treebank of(List<Sentence> sentences) {
    Set<String> labels = new HashSet<>();
    for (Sentence sentence : sentences) {
      checkTree(sentence);
      for (int word = 1; word <= sentence.size(); word++) {
        if (sentence.arcs().label(word).isEmpty()) {
          throw sentence.error(word, "word " + word + " has no label");
        }
        if (labels.add(sentence.arcs().label(word)) && labels.size() > MOST_LABELS) {
          throw sentence.error(
              word, "the treebank is over the limit of " + MOST_LABELS + " labels");
        }
      }
    }
    return new Treebank(sentences, List.of());
  }

  /** Fails unless every word has a head and there is no cycle. */
  public static void checkTree(Sentence sentence) {
    for (int word = 1; word <= sentence.size(); word++) {
      if (sentence.arcs().head(word) == Arcs.NO_HEAD) {
        throw sentence.error(word, "word " + word + " has no head");
      }
    }
    int onCycle = Heads.findCycle(sentence.arcs().heads());
    if (onCycle != 0) {
      throw sentence.error(onCycle, "the heads form a cycle through word " + onCycle);
    }
  }

  /** Returns the sentences, with their arcs as the file has them. */
  public List<Sentence> sentences() {
    return sentences;
  }

  /** Returns the treebank with a tagger's version of each sentence's words beside its own. */
  public Treebank withPredicted(List<List<Word>> tagged) {
    return new Treebank(
        sentences,
        IntStream.range(0, sentences.size())
            .mapToObj(i -> sentences.get(i).withWords(tagged.get(i)))
            .toList());
  }

  /** Returns every sentence as a tagger tagged it, or none if no tagger did. */
  public List<Sentence> predicted() {
    return predicted;
  }

  /** Returns the sentences whose indices pass a test, of which there must be some. */
  public Treebank select(IntPredicate test) {
    return new Treebank(select(sentences, test), select(predicted, test));
  }

  private static List<Sentence> select(List<Sentence> all, IntPredicate test) {
    return IntStream.range(0, all.size()).filter(test).mapToObj(all::get).toList();
  }

  /** Returns the words of each sentence. */
  public List<List<Word>> words() {
    return sentences.stream().map(Sentence::words).toList();
  }

  /** Returns the number of words. */
  public int wordCount() {
    return sentences.stream().mapToInt(Sentence::size).sum();
  }

  /** Returns the label that most roots have. */
  public String rootLabel() {
    return rootLabel;
  }

  /** Attaches the later roots of a sentence to its first, which alone may have the root label. */
  public Arcs withOneRoot(Arcs arcs) {
    Arcs tree = arcs.copy();
    int root = Heads.roots(arcs.heads())[0];
    for (int word = 1; word <= tree.size(); word++) {
      if (word != root) {
        tree.set(
            word,
            arcs.head(word) == 0 ? root : arcs.head(word),
            arcs.label(word).equals(rootLabel) ? UNSPECIFIED : arcs.label(word));
      }
    }
    return tree;
  }

  /** Says once, if there are any, that sentences with several roots are changed for training. */
  public void reportSeveralRoots(Consumer<String> notes) {
    List<Sentence> forests =
        sentences.stream().filter(s -> Heads.roots(s.arcs().heads()).length > 1).toList();
    if (!forests.isEmpty()) {
      notes.accept(
          String.format(
              Locale.ROOT,
              "%d sentences have several roots (the first at %s:%d); "
                  + "their later roots are attached to the first",
              forests.size(),
              forests.get(0).file(),
              forests.get(0).line()));
    }
  }

  /** Returns the labels that a parser may put on arcs other than the root's, sorted. */
  public static List<String> arcLabels(List<Arcs> trees) {
    SortedSet<String> labels = new TreeSet<>();
    for (Arcs tree : trees) {
      tree.toList().stream().filter(arc -> arc.head() != 0).forEach(a -> labels.add(a.label()));
    }
    return labels.isEmpty() ? List.of(UNSPECIFIED) : List.copyOf(labels);
  }
}
