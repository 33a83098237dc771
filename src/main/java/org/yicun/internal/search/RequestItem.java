package org.yicun.internal.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The clauses of a request's patterns together, or those of one {@code with} or {@code without}.
 */
final class RequestItem {
  /** The most nodes and edges in an item, which bounds the depth of the search. */
  static final int MOST_SLOTS = 200;

  /** An arc that must be found, by its own slot and those of its ends. */
  record Edge(int slot, int head, int dependent, LabelTest label) {}

  /** Two nodes of which the second directly follows the first. */
  record Neighbours(int first, int second) {}

  /** A test of the nodes and arcs that fill the slots. */
  @FunctionalInterface
  interface Condition {
    boolean holds(SearchGraph graph, int[] slots);
  }

  /**
   * A condition with the slots that it reads.
   *
   * @param selectivity higher if fewer words are likely to pass
   */
  record Constraint(List<Integer> slots, int selectivity, Condition condition) {}

  final Set<Integer> nodes = new LinkedHashSet<>();
  final List<Edge> edges = new ArrayList<>();
  final List<Neighbours> neighbours = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();

  /** The nodes that an edge leaves, which alone may match the anchor. */
  final Set<Integer> heads = new HashSet<>();

  private final Set<Integer> declared = new HashSet<>();

  /** Adds a slot, and tells whether it is new here. */
  boolean declare(int slot, boolean isEdge) {
    if (!isEdge) {
      nodes.add(slot);
    }
    return declared.add(slot);
  }

  boolean declares(int slot) {
    return declared.contains(slot);
  }

  Set<Integer> slots() {
    return declared;
  }

  int size() {
    return declared.size();
  }

  void require(List<Integer> slots, Condition condition) {
    constraints.add(new Constraint(slots, 0, condition));
  }
}
