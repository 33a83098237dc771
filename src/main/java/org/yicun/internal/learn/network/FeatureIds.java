package org.yicun.internal.learn.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.yicun.internal.learn.linear.KeyIndex;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/** Numbers the feature keys that a network has an embedding for. It is immutable. */
public final class FeatureIds {
  private final KeyIndex keys = new KeyIndex();

  private FeatureIds() {}

  /** Counts the keys of a training set. */
  public static final class Counter {
    private final KeyIndex seen = new KeyIndex();
    private int[] counts = new int[1 << 10];

    /** Counts one occurrence of a key. */
    public void add(int key) {
      int number = seen.add(key);
      if (number == counts.length) {
        counts = Arrays.copyOf(counts, 2 * number);
      }
      counts[number]++;
    }

    /** Keeps the keys that occur at least so often, up to a limit, with the most frequent first. */
    public FeatureIds keep(int fewest, int most) {
      FeatureIds ids = new FeatureIds();
      IntStream.range(0, seen.size())
          .filter(number -> counts[number] >= fewest)
          .mapToLong(number -> ((long) -counts[number] << Integer.SIZE) | number)
          .sorted()
          .limit(most)
          .forEachOrdered(ranked -> ids.keys.add(seen.key((int) ranked)));
      return ids;
    }
  }

  /** Reads the keys. */
  public static FeatureIds read(ModelInput in) {
    FeatureIds ids = new FeatureIds();
    for (int i = in.readSize(); i > 0; i--) {
      ids.keys.add(in.version() < 3 ? in.readBits() : in.readKey());
    }
    return ids;
  }

  /** Writes the keys. */
  public void write(ModelOutput out) {
    out.writeCount(keys.size());
    IntStream.range(0, keys.size()).map(keys::key).forEach(out::writeKey);
  }

  /**
   * Returns these keys and some more, which come early so that a packed table keeps what they
   * learn.
   */
  public FeatureIds with(FeatureIds more) {
    FeatureIds all = new FeatureIds();
    IntStream.range(0, Math.min(size(), PackedTable.FINEST_ROWS))
        .map(keys::key)
        .forEach(all.keys::add);
    IntStream.range(0, more.size()).map(more.keys::key).forEach(all.keys::add);
    IntStream.range(0, size()).map(keys::key).forEach(all.keys::add);
    return all;
  }

  /** Returns each key's number among other keys, or a negative one. */
  public int[] placesIn(FeatureIds other) {
    return IntStream.range(0, size()).map(keys::key).map(other::find).toArray();
  }

  /** Returns the number of keys. */
  public int size() {
    return keys.size();
  }

  /** Returns a key's number, or a negative one if it has no embedding. */
  public int find(int key) {
    return keys.find(key);
  }
}
