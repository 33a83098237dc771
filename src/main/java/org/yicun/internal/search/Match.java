package org.yicun.internal.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Arc;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.Sentence;

/** One way in which the nodes and edges of a request's pattern fit a sentence. */
public final class Match {
  /**
   * An arc that an edge of the pattern has matched.
   *
   * @param name the edge's name, or empty
   */
  public record MatchedArc(String name, Arc arc, boolean isEnhanced) {}

  private final SearchRequest request;
  private final SearchGraph graph;
  private final int[] slots;

  Match(SearchRequest request, SearchGraph graph, int[] slots) {
    this.request = request;
    this.graph = graph;
    this.slots = slots;
  }

  /** Returns the sentence. */
  public Sentence sentence() {
    return graph.sentence();
  }

  /** Returns the word of each node by its name, in the pattern's order. The anchor is word 0. */
  public Map<String, Integer> nodes() {
    Map<String, Integer> words = new LinkedHashMap<>();
    for (int node : request.nodes()) {
      words.put(request.names().name(node), slots[node]);
    }
    return words;
  }

  /** Returns the arc of each edge, in the pattern's order. */
  public List<MatchedArc> arcs() {
    return request.edges().stream().map(edge -> arc(edge.slot())).toList();
  }

  private MatchedArc arc(int edge) {
    int arc = slots[edge];
    String name = request.names().name(edge);
    return new MatchedArc(
        name.startsWith("#") ? "" : name,
        new Arc(graph.head(arc), graph.dependent(arc), graph.label(arc)),
        graph.isEnhanced(arc));
  }

  /** Returns the matched words in the order of the sentence, each once and without the anchor. */
  int[] words() {
    return Arrays.stream(request.nodes())
        .map(node -> slots[node])
        .filter(word -> word > 0)
        .sorted()
        .distinct()
        .toArray();
  }

  int firstWord() {
    int first = Integer.MAX_VALUE;
    for (int node : request.nodes()) {
      first = slots[node] == 0 ? first : Math.min(first, slots[node]);
    }
    return first;
  }

  /** Orders two matches of one sentence by the words of their nodes. */
  int compareWords(Match other) {
    for (int node : request.nodes()) {
      if (slots[node] != other.slots[node]) {
        return Integer.compare(slots[node], other.slots[node]);
      }
    }
    return 0;
  }

  /** Returns the value of one key, such as {@code V.lemma}, or null if it is not defined. */
  public @Nullable String value(String key) {
    List<MatchKey> keys = request.keys(key);
    if (keys.size() > 1) {
      throw new YicunException("expected one key, found " + keys);
    }
    return keys.get(0).of(this);
  }

  @Nullable String value(Operand operand) {
    return operand.getter().of(graph, slots);
  }
}
