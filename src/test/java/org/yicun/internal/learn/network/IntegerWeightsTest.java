package org.yicun.internal.learn.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

class IntegerWeightsTest {
  private static final Kernels KERNELS = new Kernels(true);

  private static Parameter random(Parameter.Kind kind, int rows, int columns) {
    Parameter parameter = new Parameter(kind, rows, columns, true);
    Random random = new Random(rows);
    for (float[] row : parameter.values()) {
      for (int j = 0; j < columns; j++) {
        row[j] = (float) random.nextGaussian();
      }
    }
    return parameter;
  }

  private static ModelInput file(Parameter parameter) {
    ModelOutput out = new ModelOutput();
    parameter.packed().write(out);
    byte[] bytes = out.toByteArray();
    return new ModelInput("test", bytes, 0, bytes.length);
  }

  private static float[][] product(Parameter matrix, float[][] input) {
    float[][] output = new float[input.length][Kernels.padded(matrix.columns())];
    Batch batch = new Batch(List.of(), List.of(), new RowPool(), KERNELS);
    matrix.addProduct(batch, input, output, input.length, matrix.columns());
    return output;
  }

  private static double relativeError(float[][] exact, float[][] rounded) {
    double error = 0;
    double size = 0;
    for (int i = 0; i < exact.length; i++) {
      for (int j = 0; j < exact[i].length; j++) {
        error += Math.pow(exact[i][j] - rounded[i][j], 2);
        size += Math.pow(exact[i][j], 2);
      }
    }
    return Math.sqrt(error / size);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 5", "130, 64", "512, 33"})
  void productIsNearThatOfFloats(int rows, int columns) {
    Parameter matrix = random(Parameter.Kind.MATRIX, rows, columns);
    float[][] input = random(Parameter.Kind.MATRIX, 37, rows).values();
    assertThat(
            relativeError(
                product(matrix, input),
                product(IntegerMatrix.read(file(matrix), rows, columns), input)))
        .isLessThan(0.06);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 50, 256, 512})
  void inputAlongAColumnDoesNotOverflow(int rows) {
    Parameter matrix = random(Parameter.Kind.MATRIX, rows, 6);
    float[][] input = new float[12][Kernels.padded(rows)];
    for (int i = 0; i < input.length; i++) {
      for (int k = 0; k < rows; k++) {
        input[i][k] = matrix.values()[k][i / 2] * (i % 2 == 0 ? 1000 : -1000);
      }
    }
    assertThat(relativeError(product(matrix, input), product(matrix.packed(), input)))
        .isLessThan(0.02);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.06", "3000, 0.22", "17000, 0.4"})
  void frequentRowsOfATableAreTheMostExact(int first, double bound) {
    Parameter table = random(Parameter.Kind.TABLE, 17_100, 37);
    Parameter packed = PackedTable.read(file(table), table.rows(), table.columns());
    float[][] rows = new float[100][Kernels.padded(table.columns())];
    for (int i = 0; i < rows.length; i++) {
      packed.addRow(KERNELS, first + i, rows[i]);
    }
    assertThat(relativeError(Arrays.copyOfRange(table.values(), first, first + 100), rows))
        .isBetween(bound / 3, bound);
  }
}
