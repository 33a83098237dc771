package org.yicun.internal.learn.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Sequences that one thread runs together. A layer's values are one matrix, with the rows of the
 * first sequence, then those of the second, and so on. No row depends on another sequence.
 *
 * <p>In training, a batch does not sum the gradients of the weights. It keeps the rows that they
 * are sums of, and the {@link Optimizer} adds those of all batches in one fixed order.
 */
public final class Batch {
  private static final float[][] NO_ROWS = {};

  /**
   * The terms of a parameter's gradient.
   *
   * @param inputs for a matrix, the rows that were multiplied by it
   * @param ids for a table, the rows that were looked up for each position
   * @param gradients the gradient of each row that came out
   */
  record Terms(float[][] inputs, List<Sequence> ids, float[][] gradients) {}

  private final List<Sequence> sequences;
  private final List<SplittableRandom> randoms;
  private final RowPool pool;
  private final Kernels kernels;
  private final int[] starts;
  private final Map<Parameter, Terms> terms;

  /** Creates a batch, with a generator for each sequence in training and none otherwise. */
  Batch(List<Sequence> sequences, List<SplittableRandom> randoms, RowPool pool, Kernels kernels) {
    this(sequences, randoms, pool, kernels, new HashMap<>());
    pool.release();
  }

  private Batch(
      List<Sequence> sequences,
      List<SplittableRandom> randoms,
      RowPool pool,
      Kernels kernels,
      Map<Parameter, Terms> terms) {
    this.terms = terms;
    this.sequences = sequences;
    this.randoms = randoms;
    this.pool = pool;
    this.kernels = kernels;
    this.starts = new int[sequences.size() + 1];
    for (int s = 0; s < sequences.size(); s++) {
      starts[s + 1] = starts[s] + sequences.get(s).length();
    }
  }

  /** Returns the same batch as the upper network of a {@link Stack} reads it. */
  Batch above(List<Sequence> upper) {
    return new Batch(upper, randoms, pool, kernels, terms);
  }

  /** Returns the number of sequences. */
  public int size() {
    return sequences.size();
  }

  /** Returns the number of positions in all sequences. */
  public int positions() {
    return starts[size()];
  }

  /** Returns the row of a sequence's first position. */
  public int start(int sequence) {
    return starts[sequence];
  }

  /** Returns the number of a sequence's positions. */
  public int length(int sequence) {
    return starts[sequence + 1] - starts[sequence];
  }

  /** Returns the kernels to compute with. */
  public Kernels kernels() {
    return kernels;
  }

  /** Returns one sequence's rows of a matrix, which are shared and not copied. */
  public float[][] rowsOf(int sequence, float[][] matrix) {
    return Arrays.copyOfRange(matrix, starts[sequence], starts[sequence + 1]);
  }

  /** Lends padded rows of zeros, until the batch is done. */
  public float[][] zeros(int rows, int columns) {
    float[][] zeros = pool.take(rows, columns);
    for (float[] row : zeros) {
      Arrays.fill(row, 0);
    }
    return zeros;
  }

  /** Lends the transpose of the first columns of a matrix. */
  public float[][] transposed(float[][] matrix, int columns) {
    float[][] transposed = zeros(columns, matrix.length);
    transpose(matrix, 0, matrix.length, transposed);
    return transposed;
  }

  /** Copies a range of a matrix's rows into the same range of columns of another. */
  static void transpose(float[][] matrix, int from, int to, float[][] transposed) {
    int i = from;
    for (; i + 4 <= to; i += 4) {
      float[] a = matrix[i];
      float[] b = matrix[i + 1];
      float[] c = matrix[i + 2];
      float[] d = matrix[i + 3];
      for (int j = 0; j < transposed.length; j++) {
        float[] column = transposed[j];
        column[i + 3] = d[j];
        column[i + 2] = c[j];
        column[i + 1] = b[j];
        column[i] = a[j];
      }
    }
    for (; i < to; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = matrix[i][j];
      }
    }
  }

  /** Runs some work, and takes back the rows that were lent to it. */
  public void withScratch(Runnable work) {
    int[] mark = pool.mark();
    work.run();
    pool.release(mark);
  }

  /**
   * Adds the sum of some rows to the gradient of a bias. The rows must be in the order of the
   * sequences and stay unchanged, and a bias gets one call in a batch.
   */
  public void addBiasGradient(Parameter bias, float[][] gradients) {
    keep(bias, new Terms(NO_ROWS, List.of(), gradients));
  }

  /** Adds {@code transpose(inputs) × gradients} to the gradient of a matrix, on the same terms. */
  void addMatrixGradient(Parameter matrix, float[][] inputs, float[][] gradients) {
    keep(matrix, new Terms(inputs, List.of(), gradients));
  }

  /** Adds each position's gradient to that of its features' embeddings, on the same terms. */
  void addTableGradient(Parameter table, List<Sequence> ids, float[][] gradients) {
    keep(table, new Terms(NO_ROWS, ids, gradients));
  }

  private void keep(Parameter parameter, Terms kept) {
    if (terms.put(parameter, kept) != null) {
      throw new IllegalStateException("a parameter got two gradients in one batch");
    }
  }

  Terms terms(Parameter parameter) {
    return Objects.requireNonNull(terms.get(parameter), "a parameter got no gradient");
  }

  boolean isTraining() {
    return !randoms.isEmpty();
  }

  Sequence sequence(int sequence) {
    return sequences.get(sequence);
  }

  /** Returns a sequence's own generator, so that its noise does not depend on its batch. */
  SplittableRandom random(int sequence) {
    return randoms.get(sequence);
  }

  RowPool.Integers integers(int count, int depth, int width) {
    return pool.integers(count, depth, width);
  }

  /** Lends padded rows that hold anything, for a caller that overwrites them. */
  float[][] rows(int rows, int columns) {
    return pool.take(rows, columns);
  }
}
