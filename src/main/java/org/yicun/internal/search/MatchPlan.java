package org.yicun.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.search.RequestItem.Condition;
import org.yicun.internal.search.RequestItem.Constraint;
import org.yicun.internal.search.RequestItem.Edge;
import org.yicun.internal.search.RequestItem.Neighbours;

/**
 * The order in which a backtracking search fills the slots of one item. It starts at the most
 * selective node, goes on along edges and to neighbours wherever it can, and tests each constraint
 * as soon as its slots are filled.
 */
final class MatchPlan {
  private static final int NONE = -1;

  /**
   * One level of the search.
   *
   * @param node the node that it fills, or {@link #NONE} for an edge between two that are filled
   * @param edge the edge that it follows, or null to try words by their place
   * @param from the node from which it follows the edge or takes a neighbour, or {@link #NONE}
   * @param offset the place of that neighbour
   * @param others the nodes whose words it may not take
   */
  private record Move(
      int node,
      @Nullable Edge edge,
      int from,
      int offset,
      boolean takesAnchor,
      int[] others,
      Condition[] conditions) {}

  private final Condition[] atStart;
  private final List<Move> moves = new ArrayList<>();

  /** Plans the search of an item, given the slots that are filled before it starts. */
  MatchPlan(RequestItem item, Set<Integer> given, Names names) {
    Set<Integer> filled = new HashSet<>(given);
    List<Constraint> open = new ArrayList<>(item.constraints);
    open.sort(Comparator.comparingInt(constraint -> -constraint.selectivity()));
    this.atStart = due(open, filled);
    while (!filled.containsAll(item.slots())) {
      Move move = next(item, filled);
      int[] others =
          move.node != NONE && names.isInjective(move.node)
              ? filled.stream().filter(names::isInjective).mapToInt(slot -> slot).toArray()
              : new int[0];
      if (move.node != NONE) {
        filled.add(move.node);
      }
      if (move.edge != null) {
        filled.add(move.edge.slot());
      }
      boolean takesAnchor = item.heads.contains(move.node);
      moves.add(
          new Move(
              move.node,
              move.edge,
              move.from,
              move.offset,
              takesAnchor,
              others,
              due(open, filled)));
    }
  }

  /** Removes and returns the constraints whose slots are all filled. */
  private static Condition[] due(List<Constraint> open, Set<Integer> filled) {
    Condition[] due =
        open.stream()
            .filter(constraint -> filled.containsAll(constraint.slots()))
            .map(Constraint::condition)
            .toArray(Condition[]::new);
    open.removeIf(constraint -> filled.containsAll(constraint.slots()));
    return due;
  }

  /**
   * Chooses the cheapest move, without its tests. A word has few heads, but may have many children.
   */
  private static Move next(RequestItem item, Set<Integer> filled) {
    List<Edge> open = item.edges.stream().filter(edge -> !filled.contains(edge.slot())).toList();
    for (Edge edge : open) {
      if (filled.contains(edge.dependent())) {
        return move(filled.contains(edge.head()) ? NONE : edge.head(), edge, edge.dependent(), 0);
      }
    }
    for (Neighbours pair : item.neighbours) {
      if (filled.contains(pair.first()) != filled.contains(pair.second())) {
        return filled.contains(pair.first())
            ? move(pair.second(), null, pair.first(), 1)
            : move(pair.first(), null, pair.second(), -1);
      }
    }
    Comparator<Integer> bySelectivity = Comparator.comparingInt(node -> selectivity(item, node));
    return open.stream()
        .filter(edge -> filled.contains(edge.head()))
        .max(Comparator.comparing(Edge::dependent, bySelectivity))
        .map(edge -> move(edge.dependent(), edge, edge.head(), 0))
        .orElseGet(
            () -> {
              int node =
                  item.nodes.stream()
                      .filter(slot -> !filled.contains(slot))
                      .max(bySelectivity)
                      .orElseThrow();
              return move(node, null, NONE, 0);
            });
  }

  private static Move move(int node, @Nullable Edge edge, int from, int offset) {
    return new Move(node, edge, from, offset, false, new int[0], new Condition[0]);
  }

  private static int selectivity(RequestItem item, int node) {
    return item.constraints.stream()
        .filter(constraint -> constraint.slots().contains(node))
        .mapToInt(Constraint::selectivity)
        .sum();
  }

  /**
   * Fills the item's slots in every way that satisfies it.
   *
   * @param found is asked at each solution whether the search may end
   * @return whether it has said so
   */
  boolean search(SearchGraph graph, int[] slots, BooleanSupplier found) {
    return hold(atStart, graph, slots) && search(0, graph, slots, found);
  }

  private boolean search(int level, SearchGraph graph, int[] slots, BooleanSupplier found) {
    if (level == moves.size()) {
      return found.getAsBoolean();
    }
    Move move = moves.get(level);
    Edge edge = move.edge;
    if (edge == null) {
      int first = move.takesAnchor ? 0 : 1;
      int last = graph.sentence().size();
      if (move.from != NONE) {
        first = Math.max(first, slots[move.from] + move.offset);
        last = Math.min(last, slots[move.from] + move.offset);
      }
      for (int word = first; word <= last; word++) {
        if (fill(move, word, graph, slots) && search(level + 1, graph, slots, found)) {
          return true;
        }
      }
      return false;
    }
    boolean outgoing = move.from != edge.dependent();
    int arc = graph.firstArc(slots[move.from], outgoing);
    for (; arc != SearchGraph.NO_ARC; arc = graph.nextArc(arc, outgoing)) {
      int end = outgoing ? graph.dependent(arc) : graph.head(arc);
      slots[edge.slot()] = arc;
      if (edge.label().passes(graph, arc)
          && (move.node != NONE || end == slots[edge.head()])
          && fill(move, end, graph, slots)
          && search(level + 1, graph, slots, found)) {
        return true;
      }
    }
    return false;
  }

  private static boolean fill(Move move, int word, SearchGraph graph, int[] slots) {
    graph.spend(1 + move.others.length);
    for (int other : move.others) {
      if (slots[other] == word) {
        return false;
      }
    }
    if (move.node != NONE) {
      slots[move.node] = word;
    }
    return hold(move.conditions, graph, slots);
  }

  private static boolean hold(Condition[] conditions, SearchGraph graph, int[] slots) {
    graph.spend(1 + conditions.length);
    for (Condition condition : conditions) {
      if (!condition.holds(graph, slots)) {
        return false;
      }
    }
    return true;
  }
}
