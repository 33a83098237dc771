package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.sentence.Sentence;

/** Streams the sentences of one input. */
public interface SentenceReader extends AutoCloseable {

  /** Returns the next sentence, or null after the last. It has no words if it is only comments. */
  @Nullable Sentence next();

  /** Closes the input, if the reader has taken it over. */
  @Override
  default void close() {}

  /** Returns a reader of sentences that are in memory. */
  static SentenceReader of(List<Sentence> sentences) {
    Iterator<Sentence> rest = sentences.iterator();
    return () -> rest.hasNext() ? rest.next() : null;
  }

  /** Returns the next sentence that has words, or null after the last. */
  default @Nullable Sentence nextWithWords() {
    Sentence sentence = next();
    while (sentence != null && sentence.size() == 0) {
      sentence = next();
    }
    return sentence;
  }

  /** Reads what is left, dropping blocks without words. */
  default List<Sentence> readAll() {
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence = nextWithWords(); sentence != null; sentence = nextWithWords()) {
      sentences.add(sentence);
    }
    return sentences;
  }
}
