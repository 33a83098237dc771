package org.yicun.internal.learn.linear;

import java.nio.IntBuffer;
import java.util.Arrays;
import org.yicun.data.YicunException;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/** Immutable, quantised weights for any number of outputs, with a sparse row for each key. */
public final class PackedWeights implements StoredWeights {
  /** The most outputs that one matrix can have. */
  private static final int MOST_OUTPUTS = 1 << 15;

  /** The largest weight is this many steps; the many small ones then take a byte each in a file. */
  private static final int STEPS = 511;

  private final int outputs;
  private final float step;
  private final KeyTable starts;

  /** Rows: the number of entries, then each as weight and output in 16 bits. Row 0 is empty. */
  private final int[] rows;

  private PackedWeights(int outputs, float step, KeyTable starts, int[] rows) {
    this.outputs = outputs;
    this.step = step;
    this.starts = starts;
    this.rows = rows;
  }

  /** Quantises weights, and drops those that become zero. */
  public static PackedWeights of(WeightList list) {
    if (list.outputs() > MOST_OUTPUTS) {
      throw new YicunException("the model is over the limit of " + MOST_OUTPUTS + " classes");
    }
    float step = list.step(STEPS);
    int[] keys = new int[list.size()];
    int[] starts = new int[list.size()];
    int[] rows = new int[1 + 2 * list.size()];
    int count = 0;
    int at = 1;
    for (int e = 0; e < list.size(); e++) {
      int steps = Math.round(list.weight(e) / step);
      if (steps != 0) {
        if (count == 0 || keys[count - 1] != list.key(e)) {
          keys[count] = list.key(e);
          starts[count++] = at++;
        }
        rows[starts[count - 1]]++;
        rows[at++] = (steps << 16) | list.output(e);
      }
    }
    KeyTable table = KeyTable.of(Arrays.copyOf(keys, count), starts);
    return new PackedWeights(list.outputs(), step, table, Arrays.copyOf(rows, at));
  }

  @Override
  public void addScores(int[] keys, int count, float[] scores) {
    // Finding every row before reading any lets the processor overlap the cache misses.
    starts.lookUp(keys, count);
    int found = 0;
    for (int i = 0; i < count; i++) {
      int start = keys[i];
      keys[found] = start;
      found += -rows[start] >>> 31;
    }
    for (int i = 0; i < found; i++) {
      int entry = keys[i];
      int last = entry + rows[entry];
      do {
        int packed = rows[++entry];
        scores[packed & 0xFFFF] += (packed >> 16) * step;
      } while (entry != last);
    }
  }

  /**
   * Adds these weights to some that are to be trained, each to the output at its place, if it has
   * one.
   */
  public void addTo(GrowingWeights growing, int[] places) {
    starts.forEach(
        slot -> {
          int start = (int) slot;
          for (int e = start + 1; e <= start + rows[start]; e++) {
            if (places[rows[e] & 0xFFFF] >= 0) {
              growing.add(
                  (int) (slot >>> Integer.SIZE), places[rows[e] & 0xFFFF], (rows[e] >> 16) * step);
            }
          }
        });
  }

  /** Returns about how many weights there are. */
  public int size() {
    return rows.length;
  }

  /** Reads weights, which must have the given number of outputs. */
  public static PackedWeights read(ModelInput in, int outputs) {
    in.require(in.readCount(MOST_OUTPUTS) == outputs, "the weights do not fit the labels");
    float step = in.readFloat();
    IntBuffer rows = IntBuffer.allocate(1 + in.readSize()).put(0);
    KeyTable starts =
        KeyTable.read(
            in,
            () -> {
              int start = rows.position();
              int length = in.readCount(rows.remaining() - 1);
              rows.put(length);
              for (int e = 0; e < length; e++) {
                int output = in.readCount(outputs - 1);
                rows.put((in.readSigned() << 16) | output);
              }
              return start;
            });
    return new PackedWeights(outputs, step, starts, rows.array());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeCount(outputs);
    out.writeFloat(step);
    out.writeCount(rows.length - 1);
    starts.write(
        out,
        start -> {
          out.writeCount(rows[start]);
          for (int e = start + 1; e <= start + rows[start]; e++) {
            out.writeCount(rows[e] & 0xFFFF);
            out.writeSigned(rows[e] >> 16);
          }
        });
  }
}
