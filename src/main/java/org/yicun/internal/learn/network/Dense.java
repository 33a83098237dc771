package org.yicun.internal.learn.network;

/** An affine layer. */
public final class Dense {
  private final Parameter weights;
  private final Parameter bias;

  /** Creates a layer. */
  public Dense(int inputs, int outputs, Parameters parameters) {
    this.weights = parameters.matrix(inputs, outputs, Math.sqrt(6.0 / (inputs + outputs)));
    this.bias = parameters.bias(outputs);
  }

  /** Returns the output for each row. */
  public float[][] forward(Batch batch, float[][] input) {
    return forward(batch, input, weights.columns());
  }

  /** Returns the first so many outputs for each row. */
  float[][] forward(Batch batch, float[][] input, int outputs) {
    float[][] output = batch.rows(input.length, outputs);
    forward(batch, input, output, outputs);
    return output;
  }

  /** Puts the output for each row into rows that the caller has. */
  public void forward(Batch batch, float[][] input, float[][] output) {
    forward(batch, input, output, weights.columns());
  }

  private void forward(Batch batch, float[][] input, float[][] output, int outputs) {
    for (float[] row : output) {
      System.arraycopy(bias.values()[0], 0, row, 0, row.length);
    }
    weights.addProduct(batch, input, output, input.length, outputs);
  }

  /** Returns the output for each row, with negative values set to zero. */
  public float[][] rectified(Batch batch, float[][] input) {
    float[][] output = forward(batch, input);
    for (float[] row : output) {
      batch.kernels().rectify(row, weights.columns());
    }
    return output;
  }

  /** Prepares for {@link #output}, which reads the weights by column. */
  void prepareSingleOutputs() {
    weights.transpose();
  }

  /** Returns one output for one row, which may differ from the whole row's in the last bits. */
  float output(float[] input, int output) {
    float[] column = weights.transposed()[output];
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int k = 0; k < weights.rows(); k += 4) {
      a += input[k] * column[k];
      b += input[k + 1] * column[k + 1];
      c += input[k + 2] * column[k + 2];
      d += input[k + 3] * column[k + 3];
    }
    return bias.values()[0][output] + ((a + b) + (c + d));
  }

  /**
   * Records the gradient of the weights, and adds to that of the input. The input and the output's
   * gradient must stay unchanged from then on.
   */
  public void backward(
      Batch batch, float[][] input, float[][] outputGradient, float[][] inputGradient) {
    backward(batch, input, outputGradient);
    batch
        .kernels()
        .addProduct(
            outputGradient,
            weights.transposed(),
            inputGradient,
            input.length,
            weights.columns(),
            weights.rows());
  }

  /** Records the gradient of the weights, for an input that is not learned. */
  void backward(Batch batch, float[][] input, float[][] outputGradient) {
    batch.addMatrixGradient(weights, input, outputGradient);
    batch.addBiasGradient(bias, outputGradient);
  }

  /** Does what {@link #backward} does, for an output that came from {@link #rectified}. */
  public void backwardRectified(
      Batch batch,
      float[][] input,
      float[][] output,
      float[][] outputGradient,
      float[][] inputGradient) {
    for (int row = 0; row < output.length; row++) {
      batch.kernels().rectifyGradient(output[row], outputGradient[row], weights.columns());
    }
    backward(batch, input, outputGradient, inputGradient);
  }
}
