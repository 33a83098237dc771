package org.yicun.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;

/**
 * A stretch of an input that is analysed together. In one language it is one batch. Where languages
 * alternate it is longer, and is done one language after another, so that the batches are full and
 * a language that does not stay loaded is loaded only once.
 */
final class Window {
  /** The results of so many words take some tens of megabytes. */
  private static final int MOST_WORDS = 150_000;

  private final List<Sentence> sentences = new ArrayList<>();
  private final Map<String, List<Sentence>> byLanguage = new LinkedHashMap<>();
  private final Map<String, Deque<Sentence>> results = new HashMap<>();
  private int words;
  private int unfinished;

  void add(Sentence sentence) {
    sentences.add(sentence);
    byLanguage.computeIfAbsent(sentence.language(), code -> new ArrayList<>()).add(sentence);
    words += Context.words(sentence);
  }

  boolean isFull() {
    long languages = byLanguage.size();
    return words >= Math.min(MOST_WORDS, Context.WORDS * languages * languages);
  }

  /** Cuts it into batches of one language. Nothing may be added afterwards. */
  List<List<Sentence>> batches() {
    List<List<Sentence>> batches = new ArrayList<>();
    for (List<Sentence> own : byLanguage.values()) {
      SentenceReader rest = SentenceReader.of(own);
      for (List<Sentence> b = Context.nextBatch(rest); !b.isEmpty(); b = Context.nextBatch(rest)) {
        batches.add(b);
      }
    }
    unfinished = batches.size();
    return batches;
  }

  /** Takes the result of the next batch, and returns the sentences that are due, in their order. */
  List<Sentence> finish(String language, List<Sentence> result) {
    if (byLanguage.size() == 1) {
      return result;
    }
    results.computeIfAbsent(language, code -> new ArrayDeque<>()).addAll(result);
    List<Sentence> due = new ArrayList<>();
    for (Sentence given : --unfinished == 0 ? sentences : List.<Sentence>of()) {
      Deque<Sentence> own = Objects.requireNonNull(results.get(given.language()));
      if (given.has(Layer.BOUNDARIES)) {
        due.add(own.remove());
      }
      while (!given.has(Layer.BOUNDARIES) && isCutFrom(given, own.peek())) {
        due.add(own.remove());
      }
    }
    return due;
  }

  @SuppressWarnings("ReferenceEquality") // A sentence shares its passage's string.
  private static boolean isCutFrom(Sentence passage, @Nullable Sentence sentence) {
    return sentence != null
        && sentence.has(Layer.TEXT)
        && sentence.excerpt().text() == (Object) passage.excerpt().text()
        && sentence.excerpt().begin() < passage.excerpt().end();
  }
}
