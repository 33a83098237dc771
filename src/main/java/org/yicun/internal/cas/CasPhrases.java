package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Phrase;
import org.yicun.internal.tree.Brackets;

/** Reads a sentence's constituents by their offsets. */
final class CasPhrases {

  /** A phrase, and how many of its ancestors have the same span. */
  private record Node(Phrase phrase, int depth) {}

  private CasPhrases() {}

  /**
   * Returns the tree, or null if the sentence has no constituent. Brackets cannot cross, so a
   * discontinuous constituent that would cross an earlier one is left out.
   */
  static @Nullable Brackets read(JCas cas, CasSentence sentence) {
    List<Constituent> constituents =
        cas.select(Constituent.class)
            .coveredBy(sentence.span().getBegin(), sentence.span().getEnd())
            .asList();
    if (constituents.isEmpty()) {
      return null;
    }
    List<Node> nodes = new ArrayList<>();
    for (Constituent constituent : constituents) {
      String label = Objects.requireNonNullElse(constituent.getConstituentType(), "");
      int first = 1 + tokensBefore(sentence, constituent.getBegin());
      int last = tokensBefore(sentence, constituent.getEnd());
      if (first <= last && !Brackets.isTop(label)) {
        nodes.add(
            new Node(new Phrase(label, first, last), depth(constituent, constituents.size())));
      }
    }
    nodes.sort(
        Comparator.<Node>comparingInt(node -> node.phrase().first())
            .thenComparingInt(node -> -node.phrase().last())
            .thenComparingInt(Node::depth));
    return new Brackets(sentence.size(), nested(nodes, sentence.size()));
  }

  private static int tokensBefore(CasSentence sentence, int offset) {
    int low = 0;
    for (int high = sentence.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (sentence.tokens().get(middle).getBegin() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Counts no further than the limit, since a damaged file's parents may form a circle. */
  private static int depth(Constituent constituent, int limit) {
    int depth = 0;
    Annotation above = constituent.getParent();
    while (above instanceof Constituent parent && depth < limit) {
      above = parent.getParent();
      depth++;
    }
    return depth;
  }

  private static List<Phrase> nested(List<Node> nodes, int size) {
    List<Phrase> phrases = new ArrayList<>();
    Deque<Integer> ends = new ArrayDeque<>(List.of(size));
    for (Node node : nodes) {
      while (ends.element() < node.phrase().first()) {
        ends.pop();
      }
      if (node.phrase().last() <= ends.element()) {
        phrases.add(node.phrase());
        ends.push(node.phrase().last());
      }
    }
    return phrases;
  }
}
