package org.yicun.internal.sentence;

/** What a sentence may have, and so what a step may need or add. */
public enum Layer {
  LANGUAGE,
  /** Running text, rather than a list of words. */
  TEXT,
  /** Its own begin and end. A passage lacks them: it may hold any number of sentences. */
  BOUNDARIES,
  WORDS,
  /** A part-of-speech tag on any word. */
  TAGS,
  /** Those tags as the next model knows them. */
  MODEL_TAGS,
  /** A head on any word. */
  ARCS,
  ENHANCED_ARCS,
  PHRASES
}
