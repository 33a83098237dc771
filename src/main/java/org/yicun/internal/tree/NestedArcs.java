package org.yicun.internal.tree;

import java.util.Arrays;

/** A growing set of arcs that some projective tree holds. Adding one takes logarithmic time. */
final class NestedArcs {
  private final Arcs arcs;
  private final int leaves;

  // Two segment trees over the places from 0 on: the first and the last place that an arc joins to
  // any place of a segment. A place counts as joined to itself.
  private final int[] first;
  private final int[] last;

  NestedArcs(int size) {
    arcs = Arcs.none(size);
    leaves = size + 1;
    first = new int[2 * leaves];
    last = new int[2 * leaves];
    Arrays.fill(first, size);
    for (int place = 0; place < leaves; place++) {
      join(place, place);
    }
  }

  Arcs arcs() {
    return arcs;
  }

  /** Adds an arc to a word without a head if it fits, and tells whether it did. */
  boolean add(int head, int dependent, String label) {
    if (!fits(head, dependent)) {
      return false;
    }
    arcs.set(dependent, head, label);
    join(head, dependent);
    join(dependent, head);
    return true;
  }

  /** An arc fits if it crosses none, and no word ends up between its own child and grandchild. */
  private boolean fits(int head, int dependent) {
    int low = Math.min(head, dependent);
    int high = Math.max(head, dependent);
    if ((low < arcs.head(head) && arcs.head(head) < high)
        || (first[leaves + dependent] < head && head < last[leaves + dependent])) {
      return false;
    }
    for (int from = leaves + low + 1, to = leaves + high; from < to; from /= 2, to /= 2) {
      if ((from % 2 == 1 && reachesOut(from++, low, high))
          || (to % 2 == 1 && reachesOut(--to, low, high))) {
        return false;
      }
    }
    return true;
  }

  private boolean reachesOut(int segment, int low, int high) {
    return first[segment] < low || last[segment] > high;
  }

  private void join(int place, int other) {
    for (int segment = leaves + place; segment > 0; segment /= 2) {
      first[segment] = Math.min(first[segment], other);
      last[segment] = Math.max(last[segment], other);
    }
  }
}
