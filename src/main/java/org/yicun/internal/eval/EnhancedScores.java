package org.yicun.internal.eval;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.EnhancedGraph.Edge;
import org.yicun.internal.sentence.EnhancedGraph.Node;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;

/**
 * ELAS, the F1 of the enhanced arcs that lead to words, with their whole labels. Only an arc
 * between paired words or from the root can be right, so one from an empty node counts as missed.
 */
final class EnhancedScores {
  private static final int ROOT = -2;

  /** An arc, by the numbers of gold words. */
  private record Paired(int head, int dependent, String label) {}

  private final Tally tally = new Tally();
  private boolean goldHasGraph;
  private boolean systemHasGraph;

  /** Why a DEPS column could not be read, which is no reason to withhold the other scores. */
  private @Nullable String fault;

  void add(WordAlignment passage) {
    goldHasGraph |= passage.goldSentences().stream().anyMatch(s -> s.has(Layer.ENHANCED_ARCS));
    systemHasGraph |= passage.systemSentences().stream().anyMatch(s -> s.has(Layer.ENHANCED_ARCS));
    Set<Paired> gold = new HashSet<>();
    Set<Paired> system = new HashSet<>();
    try {
      long inGold = collect(passage.goldSentences(), IntUnaryOperator.identity(), gold);
      long inSystem = collect(passage.systemSentences(), passage::goldWordOf, system);
      system.retainAll(gold);
      tally.add(inGold, inSystem, system.size());
    } catch (YicunException e) {
      fault = fault == null ? e.getMessage() : fault;
    }
  }

  /** Collects the arcs that can be right, and returns the number of all. */
  private static long collect(
      List<Sentence> sentences, IntUnaryOperator goldWordOf, Set<Paired> paired) {
    long count = 0;
    int before = -1;
    for (Sentence sentence : sentences) {
      EnhancedGraph graph = sentence.enhanced();
      for (Edge edge : graph == null ? Set.<Edge>of() : new HashSet<>(graph.edges())) {
        Node from = edge.head();
        if (edge.dependent().empty() == 0) {
          count++;
          int head = from.word() == 0 ? ROOT : goldWordOf.applyAsInt(before + from.word());
          int dependent = goldWordOf.applyAsInt(before + edge.dependent().word());
          if (from.empty() == 0 && head != WordAlignment.NONE && dependent != WordAlignment.NONE) {
            paired.add(new Paired(head, dependent, edge.label()));
          }
        }
      }
      before += sentence.size();
    }
    return count;
  }

  /** Returns the score's line, or nothing unless both files have enhanced arcs. */
  String report() {
    if (!goldHasGraph || !systemHasGraph) {
      return "";
    }
    return (fault == null ? "ELAS " + Tally.format(tally.f1()) : "no ELAS: " + fault) + "\n";
  }
}
