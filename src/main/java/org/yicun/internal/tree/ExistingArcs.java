package org.yicun.internal.tree;

/** What a parser does with the arcs that a sentence already has. */
public enum ExistingArcs {
  /** Replaces them where every word has a head, and keeps them otherwise. */
  AUTO,
  /** Treats them as fixed and completes the tree. */
  KEEP,
  /** Ignores them. */
  REPLACE;

  /** Returns those of a sentence's arcs that are kept: all, or none. */
  public Arcs toKeep(Arcs old) {
    return keeps(old.count(), old.size()) ? old : Arcs.none(old.size());
  }

  /** Tells whether to keep the arcs of a sentence in which so many words have a head. */
  public boolean keeps(int attachedWords, int words) {
    return this == KEEP || (this == AUTO && attachedWords < words);
  }
}
