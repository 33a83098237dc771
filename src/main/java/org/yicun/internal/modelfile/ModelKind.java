package org.yicun.internal.modelfile;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of model. Their names are written into model files and typed on the command line. */
public enum ModelKind {
  HIGH_ORDER("high-order"),
  ARC_EAGER("arc-eager"),
  SHIFT_REDUCE("shift-reduce"),
  COORDINATION("coordination"),
  SEGMENTER("segmenter"),
  TAGGER("tagger"),
  PIPELINE("pipeline");

  private final String id;

  ModelKind(String id) {
    this.id = id;
  }

  /** Returns the kind with a name, if there is one. */
  public static Optional<ModelKind> named(String name) {
    return Arrays.stream(values()).filter(kind -> kind.id.equals(name)).findFirst();
  }

  /** Tells whether such a model adds syntax to tagged words, rather than prepares them. */
  public boolean isSyntactic() {
    return this != SEGMENTER && this != TAGGER && this != PIPELINE;
  }

  /** Tells whether such a model gives each sentence a dependency tree of its own. */
  public boolean isDependencyParser() {
    return this == HIGH_ORDER || this == ARC_EAGER;
  }

  @Override
  public String toString() {
    return id;
  }
}
