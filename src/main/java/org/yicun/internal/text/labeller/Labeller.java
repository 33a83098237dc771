package org.yicun.internal.text.labeller;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.learn.crf.Crf;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * A CRF, to whose scores a network may add its own. The two are trained apart and err in different
 * places, so together they do better than either. It is immutable.
 */
public final class Labeller {
  /** A path that is so far behind the best one is given up. */
  private static final double BEAM = 10;

  private final WindowFeatures features;
  private final int states;
  private final Crf crf;
  private final @Nullable LabellerNetwork network;

  Labeller(Task task, WindowFeatures features, Crf crf, @Nullable LabellerNetwork network) {
    this.features = features;
    this.states = task.states().count();
    this.crf = crf;
    this.network = network;
  }

  /** Reads a labeller that was trained for the same task. */
  public static Labeller read(ModelInput in, Task task) {
    return new Labeller(
        task,
        new WindowFeatures(in.readStrings(), task.properties()),
        Crf.read(in, task.states(), task.topology()),
        in.readCount(1) == 0 ? null : LabellerNetwork.read(in, task));
  }

  /** Writes the labeller. */
  public void write(ModelOutput out) {
    features.write(out);
    crf.write(out);
    out.writeCount(network == null ? 0 : 1);
    if (network != null) {
      network.write(out);
    }
  }

  /** Tells whether any feature reads a property. */
  public boolean reads(Enum<?> property) {
    return features.reads(property) || (network != null && network.features().reads(property));
  }

  /** Returns the checksum of the outside vectors that the tables must have, or empty. */
  public String encoderChecksum() {
    return network == null ? "" : network.network().encoderChecksum();
  }

  /** Returns the best state of each position, of which there must be one. */
  public int[] label(PropertyTable table, Crf.Evidence evidence) {
    return network == null
        ? bestPath(table, evidence)
        : label(List.of(table), i -> evidence).get(0);
  }

  /** Does the same for several tables, which is faster. The evidence is by their index. */
  public List<int[]> label(List<PropertyTable> tables, IntFunction<Crf.Evidence> evidence) {
    if (network == null) {
      return IntStream.range(0, tables.size())
          .mapToObj(i -> bestPath(tables.get(i), evidence.apply(i)))
          .toList();
    }
    return network.score(
        tables,
        (i, ofNetwork) -> {
          Crf.Evidence given = evidence.apply(i);
          return bestPath(
              tables.get(i),
              (position, scores) -> {
                float[] row = ofNetwork.row(position);
                for (int s = 0; s < scores.length; s++) {
                  scores[s] += row[s];
                }
                given.addTo(position, scores);
              });
        });
  }

  /** The scores of each state at each position, which can be searched more than once. */
  public final class Scores {
    private static final int[] NO_KEYS = {};

    private final int length;
    private final float[] values;

    private Scores(int length) {
      this.length = length;
      this.values = new float[length * states];
    }

    /** Adds scores from a position on. */
    public void add(int position, float[] more) {
      for (int i = 0; i < more.length; i++) {
        values[position * states + i] += more[i];
      }
    }

    /** Returns the best states under some further evidence. */
    public int[] bestPath(Crf.Evidence evidence) {
      return crf.bestPath(
          length,
          position -> NO_KEYS,
          (position, scores) -> {
            for (int s = 0; s < scores.length; s++) {
              scores[s] = values[position * states + s];
            }
            evidence.addTo(position, scores);
          },
          BEAM);
    }
  }

  /** Returns the CRF's scores of a table, with some evidence. */
  public Scores scoreByCrf(PropertyTable table, Crf.Evidence evidence) {
    Scores kept = new Scores(table.length());
    bestPath(
        table,
        (position, scores) -> {
          evidence.addTo(position, scores);
          for (int s = 0; s < states; s++) {
            kept.values[position * states + s] = (float) scores[s];
          }
        });
    return kept;
  }

  /** Returns the network's scores of each table, position by position, or none if there is none. */
  public List<float[]> scoreByNetwork(List<PropertyTable> tables) {
    if (network == null || tables.isEmpty()) {
      return Collections.nCopies(tables.size(), new float[0]);
    }
    return network.score(
        tables,
        (i, scores) -> {
          float[] values = new float[tables.get(i).length() * states];
          for (int position = 0; position * states < values.length; position++) {
            System.arraycopy(scores.row(position), 0, values, position * states, states);
          }
          return values;
        });
  }

  private int[] bestPath(PropertyTable table, Crf.Evidence evidence) {
    return crf.bestPath(table.length(), features.over(table), evidence, BEAM);
  }
}
