package org.yicun.internal.learn.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * Two networks that learn as one. The upper one reads the lower one's states beside features of its
 * own, and has one more position, the first, where the state is zero. Once trained, the lower one
 * also runs alone.
 *
 * @param <L> the lower network's scores
 * @param <U> the upper network's scores
 */
public final class Stack<L, U> extends Trainable<Stack<L, U>> {
  /** The width of the upper network's embeddings. The kernels pad nothing at this width. */
  public static final int UPPER_EMBEDDING = Kernels.PADDING;

  private final Network<L> lower;
  private final Network<U> upper;

  Stack(Network<L> lower, Network<U> upper) {
    if (upper.shape().embedding() != UPPER_EMBEDDING) {
      throw new IllegalArgumentException(
          "the upper embeddings must be " + UPPER_EMBEDDING + " wide");
    }
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the network that reads the input. */
  public Network<L> lower() {
    return lower;
  }

  /** Returns the network that reads the other's states. */
  public Network<U> upper() {
    return upper;
  }

  @Override
  double[] learn(Batch batch, List<Example> examples, float dropout, float featureDropout) {
    int width = lower.width();
    Network<L>.Pass below = lower.new Pass(batch, dropout, featureDropout);
    double[] losses = below.learnOutput(examples);
    List<Example> upperExamples =
        examples.stream().map(e -> Objects.requireNonNull(e.above()).get()).toList();
    List<Sequence> inputs = new ArrayList<>();
    for (int s = 0; s < batch.size(); s++) {
      float[] states = new float[(batch.length(s) + 1) * width];
      for (int t = 0; t < batch.length(s); t++) {
        System.arraycopy(below.states[batch.start(s) + t], 0, states, (t + 1) * width, width);
      }
      inputs.add(upperExamples.get(s).input().with(states));
    }
    Batch upperBatch = batch.above(inputs);
    Network<U>.Pass above = upper.new Pass(upperBatch, dropout, featureDropout);
    double[] upperLosses = above.learnOutput(upperExamples);
    float[][] gradient = above.backward();
    for (int s = 0; s < batch.size(); s++) {
      losses[s] += upperLosses[s];
      for (int t = 0; t < batch.length(s); t++) {
        float[] from = gradient[upperBatch.start(s) + t + 1];
        float[] to = below.stateGradient[batch.start(s) + t];
        for (int j = 0; j < width; j++) {
          to[j] += from[UPPER_EMBEDDING + j];
        }
      }
    }
    below.backward();
    return losses;
  }

  @Override
  List<Parameter> parameters() {
    return Stream.concat(lower.parameters().stream(), upper.parameters().stream()).toList();
  }

  @Override
  long multiplications(int positions) {
    return lower.multiplications(positions) + upper.multiplications(positions);
  }

  @Override
  public void write(ModelOutput out) {
    lower.write(out);
    upper.write(out);
  }

  @Override
  Stack<L, U> readAlike(ModelInput in) {
    return new Stack<>(lower.readAlike(in), upper.readAlike(in));
  }

  @Override
  public String encoderChecksum() {
    return lower.encoderChecksum();
  }
}
