package org.yicun.internal.learn.network;

import java.util.Arrays;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * A matrix of 8-bit weights that are multiplied as integers, in loops that the JIT compiler
 * vectorises without the Vector API. An {@code int} holds the weights of two columns, so one
 * multiplication serves both, and its halves hold their sums.
 *
 * <p>Each column, and each row that is multiplied, is scaled to a length of at most 181 steps. By
 * the Cauchy-Schwarz inequality a sum then fits its 16 bits, and any overflow on the way to it
 * cancels out. The sums are exact, so they depend on no order of addition.
 */
final class IntegerMatrix extends Parameter {
  /** With more rows, a length of 181 leaves each weight too few steps. */
  static final int MOST_ROWS = 512;

  private static final float LONGEST = 181;

  /** Adding this to a small float leaves the nearest integer in the low bits. */
  private static final float ROUNDER = 0x1.8p23f;

  /** So many rows of weights are used for every input in turn, so that they stay cached. */
  private static final int BLOCK = 16;

  /** The weights of the columns 2j and 2j + 1, with rows of zeros up to a multiple of four. */
  private final int[][] pairs;

  private final float[] units;

  private IntegerMatrix(int rows, int columns) {
    super(Kind.MATRIX, rows, columns, false);
    this.pairs = new int[(rows + 3) / 4 * 4][(columns + 1) / 2];
    this.units = new float[columns];
  }

  /** Returns the length in steps that rounding so many values cannot take past the limit. */
  private static float steps(int values) {
    return LONGEST - 0.01f - (float) Math.sqrt(values) / 2;
  }

  /** Quantises a matrix of floats. */
  static IntegerMatrix of(Parameter source) {
    IntegerMatrix matrix = new IntegerMatrix(source.rows(), source.columns());
    float[] squares = new float[source.columns()];
    float[] largest = new float[source.columns()];
    for (float[] row : source.values()) {
      for (int j = 0; j < squares.length; j++) {
        squares[j] += row[j] * row[j];
        largest[j] = Math.max(largest[j], Math.abs(row[j]));
      }
    }
    for (int j = 0; j < squares.length; j++) {
      float byLength = (float) Math.sqrt(squares[j]) / steps(source.rows());
      matrix.units[j] = Math.max(Float.MIN_NORMAL, Math.max(byLength, largest[j] / Byte.MAX_VALUE));
    }
    for (int k = 0; k < source.rows(); k++) {
      for (int j = 0; j < squares.length; j++) {
        matrix.put(k, j, Math.round(source.values()[k][j] / matrix.units[j]));
      }
    }
    return matrix;
  }

  static IntegerMatrix read(ModelInput in, int rows, int columns) {
    in.require(rows <= MOST_ROWS, "a matrix is too large for integers");
    byte[] bytes = in.readBytes();
    in.require(bytes.length == rows * (long) columns, "a matrix does not fit its network");
    IntegerMatrix matrix = new IntegerMatrix(rows, columns);
    for (int k = 0; k < rows; k++) {
      matrix.putRow(k, bytes);
    }
    for (int j = 0; j < columns; j++) {
      matrix.units[j] = in.readFloat();
    }
    return matrix;
  }

  @Override
  void write(ModelOutput out) {
    byte[] bytes = new byte[rows() * columns()];
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] = (byte) integer(at / columns(), at % columns());
    }
    out.writeBytes(bytes);
    for (float unit : units) {
      out.writeFloat(unit);
    }
  }

  private void putRow(int row, byte[] all) {
    int[] own = pairs[row];
    for (int j = 0, at = row * units.length; j < units.length; j++) {
      own[j >> 1] += all[at + j] << ((j & 1) * Short.SIZE);
    }
  }

  private void put(int row, int column, int weight) {
    pairs[row][column / 2] += weight << (column % 2 * Short.SIZE);
  }

  private int integer(int row, int column) {
    int pair = pairs[row][column / 2];
    return column % 2 == 0 ? (short) pair : high(pair);
  }

  /** A negative low half has borrowed one from the high half. */
  private static int high(int pair) {
    return (pair + 0x8000) >> Short.SIZE;
  }

  @Override
  void addRow(Kernels kernels, int row, float[] sum) {
    for (int j = 0; j < units.length; j++) {
      sum[j] += integer(row, j) * units[j];
    }
  }

  @Override
  void addProduct(Batch batch, float[][] input, float[][] output, int count, int columns) {
    int width = (columns + 1) / 2;
    RowPool.Integers scratch = batch.integers(Math.min(count, BLOCK), pairs.length, width);
    float[] inputUnits = new float[BLOCK];
    for (int first = 0; first < count; first += BLOCK) {
      int some = Math.min(BLOCK, count - first);
      for (int i = 0; i < some; i++) {
        inputUnits[i] = quantise(input[first + i], scratch.inputs()[i]);
        Arrays.fill(scratch.sums()[i], 0, width, 0);
      }
      multiply(scratch.inputs(), scratch.sums(), some, width);
      for (int i = 0; i < some; i++) {
        addSums(scratch.sums()[i], inputUnits[i], output[first + i], columns);
      }
    }
  }

  /** Scales a row to its greatest length in steps, and returns the size of a step. */
  private float quantise(float[] row, int[] integers) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int rows = rows();
    int k = 0;
    for (; k + 4 <= rows; k += 4) {
      a += row[k] * row[k];
      b += row[k + 1] * row[k + 1];
      c += row[k + 2] * row[k + 2];
      d += row[k + 3] * row[k + 3];
    }
    for (; k < rows; k++) {
      a += row[k] * row[k];
    }
    float unit = Math.max(1e-12f, (float) Math.sqrt((a + b) + (c + d)) / steps(rows));
    float scale = 1 / unit;
    for (k = 0; k < rows; k++) {
      integers[k] =
          Float.floatToRawIntBits(row[k] * scale + ROUNDER) - Float.floatToRawIntBits(ROUNDER);
    }
    return unit;
  }

  private void multiply(int[][] inputs, int[][] sums, int count, int width) {
    for (int from = 0; from < pairs.length; from += BLOCK) {
      int to = Math.min(from + BLOCK, pairs.length);
      for (int i = 0; i < count; i++) {
        for (int k = from; k < to; k += 4) {
          addFour(sums[i], width, pairs, inputs[i], k);
        }
      }
    }
  }

  /** The JIT compiler vectorises this loop, and none with more rows. */
  private static void addFour(int[] sum, int width, int[][] weights, int[] input, int k) {
    int[] rowA = weights[k];
    int[] rowB = weights[k + 1];
    int[] rowC = weights[k + 2];
    int[] rowD = weights[k + 3];
    int a = input[k];
    int b = input[k + 1];
    int c = input[k + 2];
    int d = input[k + 3];
    for (int j = 0; j < width; j++) {
      sum[j] += a * rowA[j] + b * rowB[j] + c * rowC[j] + d * rowD[j];
    }
  }

  private void addSums(int[] sums, float unit, float[] output, int columns) {
    for (int j = 0; j < columns / 2; j++) {
      output[2 * j] += (short) sums[j] * units[2 * j] * unit;
      output[2 * j + 1] += high(sums[j]) * units[2 * j + 1] * unit;
    }
    if (columns % 2 == 1) {
      output[columns - 1] += (short) sums[columns / 2] * units[columns - 1] * unit;
    }
  }
}
