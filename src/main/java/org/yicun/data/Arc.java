package org.yicun.data;

import java.util.Objects;

/**
 * A dependency arc. Words are numbered from 1, as in CoNLL-U.
 *
 * @param head the number of the head, or 0 if the dependent is the root
 * @param dependent the number of the dependent
 * @param label the relation; in an arc given to a parser, empty lets the parser choose
 */
public record Arc(int head, int dependent, String label) {

  /**
   * Creates an arc.
   *
   * @throws IllegalArgumentException if the head is below 0 or the dependent below 1
   */
  public Arc {
    Objects.requireNonNull(label, "label");
    if (head < 0 || dependent < 1) {
      throw new IllegalArgumentException(
          "words are numbered from 1, with head 0 for the root: " + head + " -> " + dependent);
    }
  }
}
