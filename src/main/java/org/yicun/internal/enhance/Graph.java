package org.yicun.internal.enhance;

import java.util.ArrayList;
import java.util.List;
import org.yicun.internal.sentence.EnhancedGraph;

/** An enhanced graph while it is built. It has at most one arc from one word to another. */
final class Graph {
  /** An arc. Its origin names the rule that made it. */
  record Link(int head, int dependent, String label, String origin) {
    /** Returns the label without its subtype and its marker. */
    String relation() {
      int colon = label.indexOf(':');
      return colon < 0 ? label : label.substring(0, colon);
    }

    boolean isSubject() {
      return label.startsWith("nsubj") || label.startsWith("csubj");
    }
  }

  /** The most heads of a word, which keeps a graph's size linear in that of its sentence. */
  private static final int MOST_HEADS = 50;

  private final List<List<Link>> incoming = new ArrayList<>();
  private final List<List<Link>> outgoing = new ArrayList<>();

  Graph(int words) {
    for (int word = 0; word <= words; word++) {
      incoming.add(new ArrayList<>(2));
      outgoing.add(new ArrayList<>());
    }
  }

  /** Adds an arc, unless it is a loop or the two words are linked that way already. */
  void add(Link link) {
    List<Link> heads = incoming.get(link.dependent);
    for (Link other : heads) {
      if (other.head == link.head) {
        return;
      }
    }
    if (link.head != link.dependent && heads.size() < MOST_HEADS) {
      heads.add(link);
      outgoing.get(link.head).add(link);
    }
  }

  /** Returns the arcs from a word's heads. The list changes with the graph. */
  List<Link> incoming(int word) {
    return incoming.get(word);
  }

  /** Returns the arcs to a word's dependents. The list changes with the graph. */
  List<Link> outgoing(int word) {
    return outgoing.get(word);
  }

  /** Tells whether a word has a dependent of some relation. */
  boolean has(int word, String relation) {
    return outgoing(word).stream().anyMatch(link -> link.relation().equals(relation));
  }

  boolean hasSubject(int word) {
    return outgoing(word).stream().anyMatch(Link::isSubject);
  }

  /** Returns the finished graph. */
  EnhancedGraph finish() {
    List<EnhancedGraph.Edge> edges = new ArrayList<>();
    for (List<Link> links : incoming) {
      links.forEach(
          link -> edges.add(EnhancedGraph.Edge.of(link.head, link.dependent, link.label)));
    }
    return new Derived(List.copyOf(edges));
  }

  private record Derived(List<EnhancedGraph.Edge> edges) implements EnhancedGraph {
    @Override
    public boolean isDerived() {
      return true;
    }
  }
}
