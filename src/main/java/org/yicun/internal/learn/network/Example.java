package org.yicun.internal.learn.network;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A sequence with what a network should put out for it.
 *
 * @param input the sequence, of at least one position
 * @param targets rows of numbers, whose meaning is up to the network's {@link Output}
 * @param above for a {@link Stack}, gives the upper network's example. It is asked after the lower
 *     network's loss, which may leave that network's own choices in the targets for it
 */
public record Example(Sequence input, int[][] targets, @Nullable Supplier<Example> above) {

  /** Creates the example of a single network. */
  public Example(Sequence input, int[][] targets) {
    this(input, targets, null);
  }
}
