package org.yicun.internal.text.segmenter;

import java.util.BitSet;

/** What is settled about the boundary before each item of a sequence, before a model is asked. */
public final class Boundaries {
  private final BitSet cuts = new BitSet();
  private final BitSet joins = new BitSet();

  /** Tells whether a span must begin at an item. */
  public boolean isCut(int item) {
    return cuts.get(item);
  }

  /** Tells whether no span may begin at an item. */
  public boolean isJoined(int item) {
    return joins.get(item);
  }

  void cut(int item) {
    cuts.set(item);
    if (joins.get(item)) {
      joins.clear(item);
    }
  }

  void cutUnlessJoined(int item) {
    if (!joins.get(item)) {
      cuts.set(item);
    }
  }

  /** Returns the items that must begin a span, in a set of the caller's own. */
  public BitSet cuts() {
    return (BitSet) cuts.clone();
  }

  /** Joins an item to the one before it, even if they have been cut apart. */
  void bind(int item) {
    cuts.set(item, false);
    joins.set(item);
  }

  /** Joins an item to the one before it, unless they have been cut apart. */
  void join(int item) {
    if (!cuts.get(item)) {
      joins.set(item);
    }
  }

  /** Binds the items of a range together. */
  void keepWhole(int from, int to) {
    for (int item = from + 1; item < to; item++) {
      bind(item);
    }
  }

  /** Makes a range one span. */
  public void makeSpan(int from, int to) {
    cut(from);
    keepWhole(from, to);
    cut(to);
  }
}
