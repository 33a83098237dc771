package org.yicun.internal.enhance;

import java.util.List;

/** Decides on the arcs that the rules can only propose. */
@FunctionalInterface
public interface Judge {
  /**
   * A proposed arc.
   *
   * @param features what holds in any language. Each starts with the name of the proposing rule.
   * @param ownFeatures what means something in one language only, such as lemmas
   */
  record Proposal(
      int head, int dependent, String label, List<String> features, List<String> ownFeatures) {}

  /** Tells whether an arc belongs in the graph. */
  boolean accepts(Proposal proposal);
}
