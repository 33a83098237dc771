package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.sentence.Sentence;

/** Turns the sentences of one output into text, in any format but XMI. They come in their order. */
public final class SentenceWriter {
  private final Format format;
  private final boolean tokenRanges;
  private final boolean ranks;
  private @Nullable Sentence last;
  private OutputPosition position = OutputPosition.FIRST;

  /** Starts a plain output. */
  public SentenceWriter(Format format) {
    this(format, false, false);
  }

  /**
   * Starts an output with the choices that concern CoNLL-U.
   *
   * @param tokenRanges whether each token has its offsets in MISC
   * @param ranks whether a sentence is written once for each of a parser's trees
   */
  public SentenceWriter(Format format, boolean tokenRanges, boolean ranks) {
    this.ranks = ranks;
    this.format = format;
    this.tokenRanges = tokenRanges;
  }

  /** Returns what the output starts with, even if it has no sentences. */
  public String header() {
    return switch (format) {
      case TSV -> WordTable.TSV.header();
      case CSV -> WordTable.CSV.header();
      default -> "";
    };
  }

  /** Takes the next sentences, and returns the job that makes their text, on any thread. */
  public Supplier<String> add(List<Sentence> batch) {
    List<OutputPosition> positions = new ArrayList<>(batch.size());
    for (Sentence sentence : batch) {
      if (sentence.size() > 0) {
        position = last == null ? position : position.next(last, sentence);
        last = sentence;
      }
      positions.add(position);
    }
    return () -> {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < batch.size(); i++) {
        for (Sentence tree : ranks ? Comments.ranked(batch.get(i)) : batch.subList(i, i + 1)) {
          format.write(tree, positions.get(i), tokenRanges, text);
        }
      }
      return text.toString();
    };
  }
}
