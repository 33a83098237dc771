package org.yicun.internal.search;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yicun.data.YicunException;
import org.yicun.internal.search.WordFeature.Column;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/**
 * One sentence while it is searched, with the steps that the search may still take. Node 0 is the
 * anchor, which is the head of the root. Arcs are numbered from 1: a word's basic arc has the
 * word's number, and the enhanced arcs follow.
 */
final class SearchGraph {
  /** Ends a list of arcs. */
  static final int NO_ARC = 0;

  private static final long MOST_STEPS = 50_000_000;

  private final Sentence sentence;
  private final int[] heads;
  private final int[] dependents;
  private final String[] labels;

  // The arcs that leave a node, and those that enter it, are linked lists.
  private final int[] firstOut;
  private final int[] nextOut;
  private final int[] firstIn;
  private final int[] nextIn;

  private final Map<Column, List<String>> columns = new EnumMap<>(Column.class);
  private long steps;

  SearchGraph(Sentence sentence, boolean withEnhanced) {
    EnhancedGraph graph = withEnhanced ? sentence.enhanced() : null;
    List<EnhancedGraph.Edge> enhanced = graph == null ? List.of() : graph.edges();
    int size = sentence.size();
    int length = size + 1 + enhanced.size();
    this.sentence = sentence;
    this.heads = Arrays.copyOf(sentence.arcs().heads(), length);
    this.labels = Arrays.copyOf(sentence.arcs().labels(), length);
    this.dependents = new int[length];
    this.firstOut = new int[size + 1];
    this.nextOut = new int[length];
    this.firstIn = new int[size + 1];
    this.nextIn = new int[length];
    int arc = length;
    for (int i = enhanced.size() - 1; i >= 0; i--) {
      EnhancedGraph.Edge edge = enhanced.get(i);
      labels[--arc] = edge.label();
      if (joinsWords(edge)) {
        link(arc, edge.head().word(), edge.dependent().word());
      }
    }
    while (--arc > 0) {
      if (heads[arc] != Arcs.NO_HEAD) {
        link(arc, heads[arc], arc);
      }
    }
  }

  /** Tells whether neither end of an enhanced arc is an empty node. */
  static boolean joinsWords(EnhancedGraph.Edge edge) {
    return edge.head().empty() == 0 && edge.dependent().empty() == 0;
  }

  private void link(int arc, int head, int dependent) {
    heads[arc] = head;
    dependents[arc] = dependent;
    nextOut[arc] = firstOut[head];
    firstOut[head] = arc;
    nextIn[arc] = firstIn[dependent];
    firstIn[dependent] = arc;
  }

  Sentence sentence() {
    return sentence;
  }

  synchronized List<String> column(Column column) {
    return columns.computeIfAbsent(column, wanted -> wanted.of(sentence));
  }

  /** Returns the first arc that leaves a node, or else that enters it. */
  int firstArc(int node, boolean outgoing) {
    return outgoing ? firstOut[node] : firstIn[node];
  }

  /** Returns the next arc with the same head, or else with the same dependent. */
  int nextArc(int arc, boolean outgoing) {
    return outgoing ? nextOut[arc] : nextIn[arc];
  }

  int head(int arc) {
    return heads[arc];
  }

  int dependent(int arc) {
    return dependents[arc];
  }

  /** Returns an arc's label, without the mark of an enhanced arc. */
  String label(int arc) {
    return labels[arc];
  }

  /** Returns an arc's label as a request spells it. */
  String fullLabel(int arc) {
    return isEnhanced(arc) ? LabelTest.ENHANCED + labels[arc] : labels[arc];
  }

  boolean isEnhanced(int arc) {
    return arc > sentence.size();
  }

  /** Tells whether a path of basic arcs leads from one node to another. It may meet a cycle. */
  boolean dominates(int ancestor, int node) {
    int step = node;
    for (int length = 0; step > 0 && length < sentence.size(); length++) {
      spend(1);
      step = heads[step];
      if (step == ancestor) {
        return true;
      }
    }
    return false;
  }

  /** Counts steps of the search, and ends it at the limit. */
  void spend(int more) {
    steps += more;
    if (steps > MOST_STEPS) {
      throw runaway(MOST_STEPS, "steps");
    }
  }

  /** Returns the error for a search that has passed a limit. */
  YicunException runaway(long limit, String unit) {
    return sentence.error(
        String.format(
            Locale.ROOT,
            "the request is over the limit of %,d %s in this sentence of %,d words;"
                + " join its nodes by edges, give them features, or simplify its regular expressions",
            limit,
            unit,
            sentence.size()));
  }
}
