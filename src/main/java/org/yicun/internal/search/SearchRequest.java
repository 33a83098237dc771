package org.yicun.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.yicun.internal.sentence.Sentence;

/** A request in Grew's syntax. It is immutable, and any number of threads may use it. */
public final class SearchRequest {
  private static final int MOST_MATCHES = 200_000;

  private record Filter(MatchPlan plan, boolean isWanted) {}

  private final Names names;
  private final RequestItem pattern;
  private final MatchPlan plan;
  private final List<Filter> filters;
  private final boolean seesEnhanced;
  private final int[] nodes;

  /** A match keeps the slots up to the pattern's last. */
  private final int slotsKept;

  SearchRequest(
      Names names, RequestItem pattern, List<RequestParser.Filter> filters, boolean seesEnhanced) {
    this.names = names;
    this.pattern = pattern;
    this.plan = new MatchPlan(pattern, Set.of(), names);
    this.filters =
        filters.stream()
            .map(f -> new Filter(new MatchPlan(f.item(), pattern.slots(), names), f.isWanted()))
            .toList();
    this.seesEnhanced = seesEnhanced;
    this.nodes = pattern.nodes.stream().mapToInt(slot -> slot).toArray();
    this.slotsKept = pattern.slots().stream().mapToInt(slot -> slot + 1).max().orElse(0);
  }

  /**
   * Reads a request.
   *
   * @throws org.yicun.data.YicunException if it is malformed or uses what Yicun lacks
   */
  public static SearchRequest parse(String text) {
    return RequestParser.parse(text);
  }

  /** Tells whether some edge of the request speaks of enhanced arcs. */
  public boolean seesEnhanced() {
    return seesEnhanced;
  }

  /**
   * Returns the matches in a sentence, in the order of their first words.
   *
   * @throws org.yicun.data.YicunException if the search passes a limit
   */
  public List<Match> find(Sentence sentence) {
    SearchGraph graph = new SearchGraph(sentence, seesEnhanced);
    int[] slots = new int[names.count()];
    List<Match> matches = new ArrayList<>();
    plan.search(
        graph,
        slots,
        () -> {
          if (passesFilters(graph, slots)) {
            matches.add(new Match(this, graph, Arrays.copyOf(slots, slotsKept)));
          }
          return matches.size() > MOST_MATCHES;
        });
    if (matches.size() > MOST_MATCHES) {
      throw graph.runaway(MOST_MATCHES, "matches");
    }
    matches.sort(Comparator.comparingInt(Match::firstWord).thenComparing(Match::compareWords));
    return matches;
  }

  private boolean passesFilters(SearchGraph graph, int[] slots) {
    for (Filter filter : filters) {
      if (filter.plan.search(graph, slots, () -> true) != filter.isWanted) {
        return false;
      }
    }
    return true;
  }

  /** Reads values of the pattern's nodes and edges, such as {@code V.lemma,e.label}. */
  public List<MatchKey> keys(String text) {
    RequestScanner in = new RequestScanner("the key", text);
    List<MatchKey> keys = new ArrayList<>();
    do {
      Names own = names.forText(in);
      keys.add(new MatchKey(Operand.read(in, own).in(pattern), List.copyOf(own.features())));
    } while (in.takes(","));
    if (!in.isAtEnd()) {
      throw in.expected("',' or the end");
    }
    return keys;
  }

  Names names() {
    return names;
  }

  /** Returns the slots of the pattern's nodes, in the order in which it names them. */
  int[] nodes() {
    return nodes;
  }

  List<RequestItem.Edge> edges() {
    return pattern.edges;
  }
}
