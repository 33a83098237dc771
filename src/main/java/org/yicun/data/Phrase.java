package org.yicun.data;

import java.util.Objects;

/**
 * A constituent: a category over a run of words. Words are numbered from 1.
 *
 * @param label the category, such as {@code NP}
 * @param first the number of the first word
 * @param last the number of the last word, which belongs to the phrase
 */
public record Phrase(String label, int first, int last) {
  /**
   * Creates a phrase.
   *
   * @throws IllegalArgumentException if the first word is below 1 or after the last
   */
  public Phrase {
    Objects.requireNonNull(label, "label");
    if (first < 1 || last < first) {
      throw new IllegalArgumentException("no phrase runs from word " + first + " to " + last);
    }
  }
}
