package org.yicun.internal.learn;

import java.util.SplittableRandom;

/** Orders training samples. */
public final class Shuffle {
  private Shuffle() {}

  /** Returns the numbers from 0 below the count in random order. */
  public static int[] indices(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
