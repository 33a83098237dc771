package org.yicun.internal.learn.network;

import org.jspecify.annotations.Nullable;

/**
 * The input of a network: a sentence's words or a passage's characters.
 *
 * @param slots the number of features at each position
 * @param ids the features of each position in turn, whose embeddings are summed; a negative number
 *     stands for none
 * @param vectors the outside vector of each position in turn, or the lower network's state in a
 *     {@link Stack}, or null if the network reads neither
 */
public record Sequence(int slots, int[] ids, float @Nullable [] vectors) {

  /** Returns the number of positions. */
  public int length() {
    return ids.length / slots;
  }

  /** Returns the same features with other vectors. */
  public Sequence with(float[] others) {
    return new Sequence(slots, ids, others);
  }
}
