package org.yicun.internal.text.labeller;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What features can ask about a sequence.
 *
 * @param columns for each property, by its ordinal, the value at each position
 * @param vectors the outside vector of each position in turn, or null if the labeller reads none
 */
@SuppressWarnings("ArrayRecordComponent")
public record PropertyTable(int[][] columns, float @Nullable [] vectors) {
  /** Creates a table of zeros for the properties of an enum. */
  public PropertyTable(Enum<?>[] properties, int length) {
    this(new int[properties.length][length], null);
  }

  /** Returns the same properties with outside vectors. */
  public PropertyTable with(float[] outside) {
    return new PropertyTable(columns, outside);
  }

  /** Returns a range of the positions, without their outside vectors. */
  public PropertyTable slice(int from, int to) {
    int[][] parts = new int[columns.length][];
    Arrays.setAll(parts, column -> Arrays.copyOfRange(columns[column], from, to));
    return new PropertyTable(parts, null);
  }

  /** Returns the number of positions. */
  public int length() {
    return columns[0].length;
  }

  /** Returns a property's values, to read or to fill. */
  public int[] column(Enum<?> property) {
    return columns[property.ordinal()];
  }
}
