package org.yicun.internal.learn;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.yicun.internal.sentence.Sentence;

/**
 * Machine-parsed sentences that a trainer learns from beside its treebank. There may be too many to
 * hold, so they are streamed: a trainer reads them as often as it needs, and keeps only a packed
 * form.
 */
@FunctionalInterface
public interface Silver {
  /** No sentences. */
  Silver NONE = action -> {};

  /** Returns silver sentences that are in memory. */
  static Silver of(List<Sentence> sentences) {
    return sentences.isEmpty() ? NONE : sentences::forEach;
  }

  /** Reads the sentences from the start, always in the same order. Each has at least one word. */
  void forEach(Consumer<Sentence> action);

  /** Tells whether there are no sentences. */
  default boolean isEmpty() {
    return equals(NONE);
  }

  /** Returns the sentences that pass a test. */
  default Silver only(Predicate<Sentence> test) {
    return isEmpty()
        ? this
        : action ->
            forEach(
                sentence -> {
                  if (test.test(sentence)) {
                    action.accept(sentence);
                  }
                });
  }
}
