package org.yicun.internal.format;

import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.sentence.Sentence;

/**
 * What the readers hold in memory for one sentence. Each limit is above {@link Sentence#MAX_WORDS},
 * so that a sentence too long to parse can still be passed through.
 */
final class ReaderLimits {
  private static final int MOST_ROWS = 5 * Sentence.MAX_WORDS;
  private static final int MOST_DEPTH = 5 * Sentence.MAX_WORDS;
  private static final int MOST_BRACKETS = 10 * Sentence.MAX_WORDS;

  private ReaderLimits() {}

  /** Fails unless a sentence with so many lines has room for another. */
  static void checkRows(int rows, LineReader lines) {
    if (rows >= MOST_ROWS) {
      throw lines.error("the sentence is over the limit of " + MOST_ROWS + " lines");
    }
  }

  /** Fails unless a sentence with so many words has room for another. */
  static void checkWords(int words, LineReader lines) {
    if (words >= MOST_ROWS) {
      throw lines.error("the sentence is over the limit of " + MOST_ROWS + " words");
    }
  }

  /** Fails unless a tree with so many brackets, of which some are open, has room for another. */
  static void checkTree(int brackets, int open, String file, long line) {
    if (open >= MOST_DEPTH || brackets >= MOST_BRACKETS) {
      String limit =
          open >= MOST_DEPTH ? MOST_DEPTH + " levels of depth" : MOST_BRACKETS + " brackets";
      throw Failures.at(
          file,
          line,
          "the tree that starts here is over the limit of " + limit + "; does it lack a ')'?");
    }
  }
}
