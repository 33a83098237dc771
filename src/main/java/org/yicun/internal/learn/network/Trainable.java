package org.yicun.internal.learn.network;

import java.util.List;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/** What a {@link TrainingRun} trains: a network or a stack of two. */
abstract class Trainable<T> {

  /** Returns the weights, in the order of a checkpoint. */
  abstract List<Parameter> parameters();

  /** Returns about how many multiplications it takes to score so many positions. */
  abstract long multiplications(int positions);

  /** Leaves the gradient of a batch's loss in the batch, and returns the loss of each sequence. */
  abstract double[] learn(Batch batch, List<Example> examples, float dropout, float featureDropout);

  /** Writes the sizes and the quantised weights. */
  public abstract void write(ModelOutput out);

  /** Reads what was written by one with the same features and outputs. */
  abstract T readAlike(ModelInput in);

  /** Returns the checksum of the outside vectors that it reads, or empty. */
  public abstract String encoderChecksum();
}
