package org.yicun.internal.learn.network;

import java.util.SplittableRandom;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * A matrix of weights, in padded rows of floats. The subclasses hold a trained one in fewer bits,
 * and have no {@link #values}.
 */
public sealed class Parameter permits IntegerMatrix, PackedTable {
  private static final int SMALLEST_EXPONENT = -40;

  /** How a parameter is used, which decides how its gradient is collected. */
  enum Kind {
    /** Rows are multiplied by it. */
    MATRIX,
    /** Its one row is added to others. */
    BIAS,
    /** A few of its rows are looked up. */
    TABLE
  }

  private final Kind kind;
  private final int rows;
  private final int columns;
  private final float[][] values;
  private float[][] transposed = {};

  Parameter(Kind kind, int rows, int columns, boolean hasValues) {
    this.kind = kind;
    this.rows = rows;
    this.columns = columns;
    this.values = new float[hasValues ? rows : 0][Kernels.padded(columns)];
  }

  /** Returns the weights. */
  public float[][] values() {
    return values;
  }

  Kind kind() {
    return kind;
  }

  int rows() {
    return rows;
  }

  int columns() {
    return columns;
  }

  /** Adds a row of weights to a padded row. */
  void addRow(Kernels kernels, int row, float[] sum) {
    kernels.addScaled(sum, values[row], 1, columns);
  }

  /** Adds the product of the first so many inputs and the first so many columns to the outputs. */
  void addProduct(Batch batch, float[][] input, float[][] output, int count, int width) {
    batch.kernels().addProduct(input, values, output, count, rows, width);
  }

  /** Returns the same weights as a network with integer arithmetic holds them. */
  Parameter packed() {
    if (values.length < rows) {
      return this;
    }
    return switch (kind) {
      case MATRIX -> IntegerMatrix.of(this);
      case TABLE -> PackedTable.of(this);
      case BIAS -> this;
    };
  }

  /** Returns the weights as {@link #transpose} last left them. */
  float[][] transposed() {
    return transposed;
  }

  /** Makes the transposed copy, which passing a gradient backwards needs. */
  void transpose() {
    transposed = new float[columns][Kernels.padded(rows())];
    float[][] floats = values;
    if (values.length < rows) {
      floats = new float[rows][Kernels.padded(columns)];
      for (int row = 0; row < rows; row++) {
        addRow(KernelChoice.SCORING.plain(), row, floats[row]);
      }
    }
    Batch.transpose(floats, 0, rows, transposed);
  }

  /** Brings the transposed copy up to date with a range of rows. */
  void transpose(int from, int to) {
    Batch.transpose(values, from, to, transposed);
  }

  void randomize(float range, SplittableRandom random) {
    for (float[] row : values) {
      for (int j = 0; j < columns; j++) {
        row[j] = (2 * random.nextFloat() - 1) * range;
      }
    }
  }

  void read(ModelInput in) {
    for (float[] row : values) {
      int exponent = in.readSigned();
      in.require(exponent >= SMALLEST_EXPONENT && exponent <= 0, "a weight is out of range");
      float unit = Math.scalb(1f, exponent);
      for (int j = 0; j < columns; j++) {
        row[j] = in.readByte() * unit;
      }
    }
  }

  /** Writes a byte for each weight. A row's unit is a power of two, so reading loses no more. */
  void write(ModelOutput out) {
    for (float[] row : values) {
      float largest = 0;
      for (int j = 0; j < columns; j++) {
        largest = Math.max(largest, Math.abs(row[j]));
      }
      int exponent = Math.max(SMALLEST_EXPONENT, Math.min(0, Math.getExponent(largest) - 6));
      float units = Math.scalb(1f, -exponent);
      out.writeSigned(exponent);
      for (int j = 0; j < columns; j++) {
        out.writeByte(Math.max(-127, Math.min(127, Math.round(row[j] * units))));
      }
    }
  }
}
