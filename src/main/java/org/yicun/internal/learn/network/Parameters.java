package org.yicun.internal.learn.network;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.yicun.internal.learn.network.Parameter.Kind;
import org.yicun.internal.modelfile.ModelInput;

/** Makes the parameters of a network in the order in which its layers ask, which is the file's. */
public final class Parameters {
  private static final float EMBEDDING_RANGE = 0.1f;

  private interface Maker {
    Parameter make(Kind kind, int rows, int columns, float range);
  }

  private final Maker maker;
  private final List<Parameter> made = new ArrayList<>();

  private Parameters(Maker maker) {
    this.maker = maker;
  }

  /** Makes random weights, to be trained. */
  static Parameters random(SplittableRandom random) {
    return new Parameters(
        (kind, rows, columns, range) -> {
          Parameter parameter = new Parameter(kind, rows, columns, true);
          parameter.randomize(range, random);
          return parameter;
        });
  }

  /** Reads the weights from a model file. */
  static Parameters read(ModelInput in, Arithmetic arithmetic) {
    return new Parameters(
        (kind, rows, columns, range) -> {
          if (arithmetic == Arithmetic.INTEGER && kind != Kind.BIAS) {
            return kind == Kind.MATRIX
                ? IntegerMatrix.read(in, rows, columns)
                : PackedTable.read(in, rows, columns);
          }
          in.requireBytes((long) rows * (columns + 1));
          Parameter parameter = new Parameter(kind, rows, columns, true);
          parameter.read(in);
          return parameter;
        });
  }

  /** Returns one row that starts at zero. Its gradient goes to {@link Batch#addBiasGradient}. */
  public Parameter bias(int columns) {
    return add(Kind.BIAS, 1, columns, 0);
  }

  /** Returns a matrix that starts uniform between minus and plus the range. */
  Parameter matrix(int rows, int columns, double range) {
    return add(Kind.MATRIX, rows, columns, (float) range);
  }

  /** Returns a table of embeddings. */
  Parameter table(int rows, int columns) {
    return add(Kind.TABLE, rows, columns, EMBEDDING_RANGE);
  }

  List<Parameter> all() {
    return List.copyOf(made);
  }

  private Parameter add(Kind kind, int rows, int columns, float range) {
    Parameter parameter = maker.make(kind, rows, columns, range);
    made.add(parameter);
    return parameter;
  }
}
