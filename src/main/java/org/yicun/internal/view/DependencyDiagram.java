package org.yicun.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.eval.GoldArcs;
import org.yicun.internal.format.Confidences;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.view.ArcLayer.Link;

/**
 * What a picture of a dependency tree shows, whether it becomes SVG or TikZ. The arcs need not make
 * a tree.
 *
 * @param gold the arcs that the words should have; without a treebank, the arcs themselves
 * @param confidence each word's confidence or NaN, numbered from 1; or null
 * @param enhanced the enhanced arcs between words that the basic tree lacks
 */
record DependencyDiagram(
    Sentence sentence,
    Arcs arcs,
    Arcs gold,
    float @Nullable [] confidence,
    List<Arc> enhanced,
    Hits hits) {

  /** An arc with a confidence below this is marked as doubtful. */
  static final float DOUBTFUL = 0.8f;

  /** The labels that join conjuncts: in UD, CoNLL-2009, the HIT treebanks and Kyoto's corpora. */
  private static final Set<String> CONJUNCTS = Set.of("conj", "COORD", "CONJ", "COO", "P", "I");

  private static final String CONJUNCTION = "cc";

  /** How a word's arc compares with the gold one. As in scoring, subtypes do not count. */
  enum Verdict {
    RIGHT,
    WRONG_HEAD,
    WRONG_LABEL;

    static Verdict of(Arcs arcs, Arcs gold, int word) {
      if (arcs.head(word) != gold.head(word)) {
        return WRONG_HEAD;
      }
      return arcs.baseLabel(word).equals(gold.baseLabel(word)) ? RIGHT : WRONG_LABEL;
    }
  }

  /** Returns the diagram of some arcs, with no marks. */
  static DependencyDiagram plain(Sentence sentence, Arcs arcs) {
    return new DependencyDiagram(sentence, arcs, arcs, null, List.of(), Hits.NONE);
  }

  List<Word> words() {
    return sentence.words();
  }

  /** Returns the numbers of the words. */
  IntStream numbers() {
    return IntStream.rangeClosed(1, sentence.size());
  }

  Verdict verdict(int word) {
    return Verdict.of(arcs, gold, word);
  }

  /** Tells whether the treebank has no such word. */
  boolean isMiscut(int word) {
    return gold.head(word) == GoldArcs.ELSEWHERE && gold.label(word).isEmpty();
  }

  float confidenceOf(int word) {
    return confidence == null ? Float.NaN : confidence[word];
  }

  /** Tells for each word whether an arc joins it to another conjunct. */
  boolean[] conjuncts() {
    boolean[] conjunct = new boolean[sentence.size() + 1];
    for (int word = 1; word <= sentence.size(); word++) {
      if (arcs.head(word) != Arcs.NO_HEAD && CONJUNCTS.contains(arcs.baseLabel(word))) {
        conjunct[word] = true;
        conjunct[arcs.head(word)] = true;
      }
    }
    return conjunct;
  }

  /**
   * Returns what stands under a word: its tag, after the nodes that match it or a miscut's mark.
   */
  String subscript(int word) {
    String mark =
        isMiscut(word) ? "× " : hits.namesOf(word).isEmpty() ? "" : hits.namesOf(word) + ": ";
    return mark + Shapes.tag(words().get(word - 1));
  }

  /** Returns the labels besides those of the tree. */
  List<String> otherLabels() {
    return Stream.concat(
            numbers().filter(w -> !gold.label(w).equals(arcs.label(w))).mapToObj(gold::label),
            enhanced.stream().map(Arc::label))
        .distinct()
        .toList();
  }

  /** Returns the arcs of the tree. */
  List<Link> above() {
    return numbers().filter(word -> arcs.head(word) != Arcs.NO_HEAD).mapToObj(this::link).toList();
  }

  /** Returns the gold arcs that were missed, and the enhanced arcs. */
  List<Link> below() {
    List<Link> links = new ArrayList<>();
    numbers()
        .filter(this::showsGoldArc)
        .forEach(word -> links.add(otherLink(gold.arc(word), "arc gold")));
    for (Arc arc : enhanced) {
      links.add(otherLink(arc, Shapes.classes("arc enhanced", hits.has(arc) ? "match" : "")));
    }
    return links;
  }

  private boolean showsGoldArc(int word) {
    return verdict(word) == Verdict.WRONG_HEAD && gold.head(word) >= 0;
  }

  private static Link otherLink(Arc arc, String classes) {
    return new Link(
        arc.head(), arc.dependent(), Caption.plain(arc.label()), classes, "", arc.label());
  }

  private Link link(int word) {
    String label = arcs.label(word);
    String base = arcs.baseLabel(word);
    Caption caption =
        switch (verdict(word)) {
          case RIGHT -> Caption.plain(label);
          case WRONG_HEAD -> Caption.misplaced(label);
          case WRONG_LABEL -> Caption.corrected(label, gold.label(word));
        };
    float sure = confidenceOf(word);
    String classes =
        Shapes.classes(
            "arc",
            CONJUNCTS.contains(base) || base.equals(CONJUNCTION) ? "coordination" : "",
            sure < DOUBTFUL ? "doubtful" : "",
            caption.className(),
            hits.has(arcs.arc(word)) ? "match" : "");
    return new Link(
        arcs.head(word),
        word,
        sure < DOUBTFUL ? caption.doubted() : caption,
        classes,
        Float.isNaN(sure) ? "" : label + ", confidence " + Confidences.format(sure),
        showsGoldArc(word) || gold.label(word).equals(label) ? "" : gold.label(word));
  }
}
