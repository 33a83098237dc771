package org.yicun.internal.sentence;

import java.util.List;

/** The enhanced dependencies of a sentence. */
@FunctionalInterface
public interface EnhancedGraph {
  /**
   * A word, the root or an empty node.
   *
   * @param word the word's number, 0 for the root, or the number of the word before an empty node
   * @param empty the number of an empty node among those after that word, and otherwise 0
   */
  record Node(int word, int empty) {}

  /** An arc of the graph. */
  record Edge(Node head, Node dependent, String label) {
    /** Returns an arc to a word, from another word or from the root. */
    public static Edge of(int head, int dependent, String label) {
      return new Edge(new Node(head, 0), new Node(dependent, 0), label);
    }
  }

  /** Tells whether it was derived from the sentence's present tree, and did not come with it. */
  default boolean isDerived() {
    return false;
  }

  /**
   * Returns the arcs. Those of a file are taken apart only now, since most are only passed on.
   *
   * @throws org.yicun.data.YicunException if the file has something else in their place
   */
  List<Edge> edges();
}
