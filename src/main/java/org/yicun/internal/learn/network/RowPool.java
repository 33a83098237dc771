package org.yicun.internal.learn.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lends rows to one thread, so that running a network allocates none once it is under way. */
final class RowPool {

  /** The rows of one length, of which the first so many are lent. */
  private static final class Shelf {
    final int length;
    float[][] rows = {};
    int lent;

    Shelf(int length) {
      this.length = length;
    }
  }

  /** Room for the rows that an {@link IntegerMatrix} multiplies at once, and for their sums. */
  record Integers(int[][] inputs, int[][] sums) {}

  private Integers integers = new Integers(new int[1][0], new int[1][0]);
  private final List<Shelf> shelves = new ArrayList<>();
  private long floats;

  /** Lends padded rows, which hold whatever was last put in them. */
  float[][] take(int count, int columns) {
    Shelf shelf = shelf(Kernels.padded(columns));
    int had = shelf.rows.length;
    if (shelf.lent + count > had) {
      shelf.rows = Arrays.copyOf(shelf.rows, shelf.lent + count);
      for (int i = had; i < shelf.rows.length; i++) {
        shelf.rows[i] = new float[shelf.length];
        floats += shelf.length;
      }
    }
    shelf.lent += count;
    return Arrays.copyOfRange(shelf.rows, shelf.lent - count, shelf.lent);
  }

  /** Returns room of at least some size, which holds anything and which the next call reuses. */
  Integers integers(int count, int depth, int width) {
    int[][] inputs = integers.inputs;
    int[][] sums = integers.sums;
    if (inputs.length < count || inputs[0].length < depth || sums[0].length < width) {
      int rows = Math.max(count, inputs.length);
      integers =
          new Integers(
              new int[rows][Math.max(depth, inputs[0].length)],
              new int[rows][Math.max(width, sums[0].length)]);
    }
    return integers;
  }

  /** Returns a record of what is lent now. */
  int[] mark() {
    int[] lent = new int[shelves.size()];
    Arrays.setAll(lent, i -> shelves.get(i).lent);
    return lent;
  }

  /** Takes back the rows that were lent since a mark, or all rows if it is empty. */
  void release(int... mark) {
    for (int i = 0; i < shelves.size(); i++) {
      shelves.get(i).lent = i < mark.length ? mark[i] : 0;
    }
  }

  /** Returns the number of floats that the pool holds. */
  long floats() {
    return floats;
  }

  private Shelf shelf(int length) {
    for (Shelf shelf : shelves) {
      if (shelf.length == length) {
        return shelf;
      }
    }
    shelves.add(new Shelf(length));
    return shelves.get(shelves.size() - 1);
  }
}
