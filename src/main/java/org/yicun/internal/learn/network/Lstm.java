package org.yicun.internal.learn.network;

import java.util.Arrays;

/**
 * One direction of a bidirectional LSTM layer. Step t takes the t-th position of every sequence in
 * the batch at once, so that the recurrent weights too are used in a matrix product.
 */
final class Lstm {

  /**
   * The rows of a forward pass, by position. Outside training a sequence has one cell and one
   * output, which each step overwrites.
   */
  record Trace(float[][] input, float[][] gates, float[][] cells, float[][] outputs) {}

  private final int size;
  private final boolean reversed;
  private final Dense fromInput;
  private final Parameter recurrent;

  Lstm(int inputs, int size, boolean reversed, Parameters parameters) {
    this.size = size;
    this.reversed = reversed;
    this.fromInput = new Dense(inputs, 4 * size, parameters);
    this.recurrent = parameters.matrix(size, 4 * size, Math.sqrt(1.0 / size));
  }

  /** Fills this direction's half of the layer's output. */
  Trace forward(Batch batch, float[][] input, float[][] layerOutput) {
    float[][] gates = fromInput.forward(batch, input);
    float[][] cells = stateRows(batch);
    float[][] outputs = stateRows(batch);
    float[] zeros = batch.zeros(1, size)[0];
    int[] rows = new int[batch.size()];
    float[][] left = new float[batch.size()][];
    float[][] sum = new float[batch.size()][];
    for (int step = 0, active; (active = rowsAt(batch, step, rows)) > 0; step++) {
      if (step > 0) {
        for (int i = 0; i < active; i++) {
          left[i] = outputs[before(rows[i])];
          sum[i] = gates[rows[i]];
        }
        recurrent.addProduct(batch, left, sum, active, 4 * size);
      }
      for (int i = 0; i < active; i++) {
        int row = rows[i];
        float[] previous = step == 0 ? zeros : cells[before(row)];
        batch.kernels().lstm(gates[row], previous, cells[row], outputs[row], size);
        System.arraycopy(outputs[row], 0, layerOutput[row], offset(), size);
      }
    }
    return new Trace(input, gates, cells, outputs);
  }

  /** Records the gradients of the weights, and adds to that of the input. */
  void backward(Batch batch, Trace trace, float[][] layerGradient, float[][] inputGradient) {
    float[][] gates = trace.gates();
    float[][] outputGradients = batch.rows(batch.positions(), size);
    for (int row = 0; row < batch.positions(); row++) {
      System.arraycopy(layerGradient[row], offset(), outputGradients[row], 0, size);
    }
    float[][] cellGradients = rowForEachSequence(batch);
    float[][] previousOutputs = new float[batch.positions()][];
    float[] zeros = batch.zeros(1, size)[0];
    int[] rows = new int[batch.size()];
    float[][] left = new float[batch.size()][];
    float[][] sum = new float[batch.size()][];
    for (int step = longest(batch) - 1; step >= 0; step--) {
      int active = rowsAt(batch, step, rows);
      for (int i = 0; i < active; i++) {
        int row = rows[i];
        float[] previous = step == 0 ? zeros : trace.cells()[before(row)];
        batch
            .kernels()
            .lstmGradient(
                gates[row],
                previous,
                trace.cells()[row],
                outputGradients[row],
                cellGradients[row],
                size);
        previousOutputs[row] = step == 0 ? zeros : trace.outputs()[before(row)];
        left[i] = gates[row];
        sum[i] = step == 0 ? zeros : outputGradients[before(row)];
      }
      if (step > 0) {
        batch.kernels().addProduct(left, recurrent.transposed(), sum, active, 4 * size, size);
      }
    }
    batch.addMatrixGradient(recurrent, previousOutputs, gates);
    fromInput.backward(batch, trace.input(), gates, inputGradient);
  }

  private float[][] stateRows(Batch batch) {
    return batch.isTraining() ? batch.rows(batch.positions(), size) : rowForEachSequence(batch);
  }

  /** Returns a matrix in which all positions of a sequence share one row of zeros. */
  private float[][] rowForEachSequence(Batch batch) {
    float[][] own = batch.zeros(batch.size(), size);
    float[][] shared = new float[batch.positions()][];
    for (int s = 0; s < own.length; s++) {
      Arrays.fill(shared, batch.start(s), batch.start(s + 1), own[s]);
    }
    return shared;
  }

  /** Lists the rows that a step reads, one for each sequence that is long enough. */
  private int rowsAt(Batch batch, int step, int[] rows) {
    int active = 0;
    for (int s = 0; s < batch.size(); s++) {
      if (step < batch.length(s)) {
        rows[active++] = reversed ? batch.start(s + 1) - 1 - step : batch.start(s) + step;
      }
    }
    return active;
  }

  private static int longest(Batch batch) {
    int longest = 0;
    for (int s = 0; s < batch.size(); s++) {
      longest = Math.max(longest, batch.length(s));
    }
    return longest;
  }

  private int before(int row) {
    return reversed ? row + 1 : row - 1;
  }

  private int offset() {
    return reversed ? size : 0;
  }
}
