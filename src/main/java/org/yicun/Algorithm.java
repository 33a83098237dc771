package org.yicun;

import org.yicun.internal.model.ModelKind;

/** The dependency parsing algorithms. */
public enum Algorithm {
  /** The graph-based beam parser: the most accurate. */
  HIGH_ORDER(ModelKind.HIGH_ORDER),

  /** The transition-based parser: the fastest, in time linear in the sentence. */
  ARC_EAGER(ModelKind.ARC_EAGER);

  private final ModelKind kind;

  Algorithm(ModelKind kind) {
    this.kind = kind;
  }

  ModelKind kind() {
    return kind;
  }
}
