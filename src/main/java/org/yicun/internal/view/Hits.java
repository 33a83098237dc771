package org.yicun.internal.view;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yicun.data.Arc;
import org.yicun.internal.search.Match;

/**
 * The words and arcs of a sentence that a request has matched.
 *
 * @param count the number of matches
 * @param names the nodes that match each word
 */
record Hits(int count, Map<Integer, Set<String>> names, Set<Arc> arcs) {
  static final Hits NONE = of(List.of());

  static Hits of(List<Match> matches) {
    Hits hits = new Hits(matches.size(), new HashMap<>(), new HashSet<>());
    for (Match match : matches) {
      match
          .nodes()
          .forEach(
              (name, word) ->
                  hits.names.computeIfAbsent(word, w -> new LinkedHashSet<>()).add(name));
      match.arcs().forEach(found -> hits.arcs.add(found.arc()));
    }
    return hits;
  }

  /** Returns the nodes that match a word, or empty. */
  String namesOf(int word) {
    return String.join(", ", names.getOrDefault(word, Set.of()));
  }

  boolean has(Arc arc) {
    return arcs.contains(arc);
  }
}
