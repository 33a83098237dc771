package org.yicun.internal.learn.crf;

import java.util.Arrays;
import org.yicun.internal.learn.PackedWeights;
import org.yicun.internal.store.ModelInput;
import org.yicun.internal.store.ModelOutput;

/** A trained linear-chain CRF. It is immutable. */
public final class Crf {
  private static final int MOST_STATES = 1000;

  private final PackedWeights weights;
  private final double[][] transitions;
  private final double[][] transitionFactors;

  /** Tells which state may follow which. The number of states stands for the start and the end. */
  @FunctionalInterface
  public interface Topology {
    /** Tells whether the second state may follow the first. */
    boolean allows(int from, int to);
  }

  Crf(PackedWeights weights, double[][] transitions) {
    this.weights = weights;
    this.transitions = transitions;
    this.transitionFactors = Lattice.factors(transitions);
  }

  /** Reads a CRF that was trained with the same states and topology. */
  public static Crf read(ModelInput in, int states, Topology topology) {
    in.require(in.readCount(MOST_STATES) == states, "its number of states is wrong");
    double[][] transitions = new double[states + 1][states + 1];
    for (int from = 0; from <= states; from++) {
      for (int to = 0; to <= states; to++) {
        transitions[from][to] =
            topology.allows(from, to) ? in.readFloat() : Double.NEGATIVE_INFINITY;
      }
    }
    return new Crf(PackedWeights.read(in, states), transitions);
  }

  /** Writes the CRF. */
  public void write(ModelOutput out) {
    out.writeCount(transitions.length - 1);
    Arrays.stream(transitions)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .forEach(score -> out.writeFloat((float) score));
    weights.write(out);
  }

  /** Scores a sequence of at least one position, from each one's feature keys. It spoils them. */
  public Lattice lattice(int[][] keys) {
    int states = transitions.length - 1;
    double[][] emissions = new double[keys.length][states];
    float[] scores = new float[states];
    for (int t = 0; t < keys.length; t++) {
      Arrays.fill(scores, 0);
      weights.addScores(keys[t], keys[t].length, scores);
      Arrays.setAll(emissions[t], s -> scores[s]);
    }
    return new Lattice(emissions, transitions, transitionFactors);
  }
}
