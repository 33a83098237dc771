package org.yicun.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams the sentences of one input. */
public interface SentenceReader extends AutoCloseable {

  /** Returns the next sentence, or null after the last. It has no words if it is only comments. */
  @Nullable Sentence next();

  @Override
  void close();

  /** Reads what is left, dropping blocks without words. */
  default List<Sentence> readAll() {
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence = next(); sentence != null; sentence = next()) {
      if (sentence.size() > 0) {
        sentences.add(sentence);
      }
    }
    return sentences;
  }
}
