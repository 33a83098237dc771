package org.yicun.internal.learn.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yicun.data.YicunException;
import org.yicun.internal.learn.Parallel;
import org.yicun.internal.learn.network.Parameter.Kind;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * Adam with decoupled weight decay and gradient clipping. The weights are cut into fixed blocks,
 * and one thread sums a block's gradient over the sequences in their order. So the result depends
 * neither on the number of threads nor on how the sequences were shared out among batches.
 */
final class Optimizer {
  private static final int BLOCK_ROWS = 96;
  private static final int TABLE_BLOCKS = 4;

  /** A gradient is scaled down if its norm is over so many times the usual one. */
  private static final double CLIP = 2;

  /** The weight of each step in the running mean of the norm. */
  private static final double NORM_UPDATE = 0.05;

  private final List<State> states = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private double usualNorm;

  Optimizer(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      State state = new State(parameter);
      states.add(state);
      if (parameter.kind() == Kind.TABLE) {
        for (int part = 0; part < TABLE_BLOCKS; part++) {
          blocks.add(new TableBlock(state, part));
        }
      } else {
        for (int from = 0; from < parameter.rows(); from += BLOCK_ROWS) {
          blocks.add(new DenseBlock(state, from, Math.min(from + BLOCK_ROWS, parameter.rows())));
        }
      }
      if (parameter.kind() == Kind.MATRIX) {
        parameter.transpose();
      }
    }
  }

  /** Sums the gradient that some batches hold, and returns its norm. */
  double collect(List<Batch> batches, Parallel parallel) {
    double[] squares = new double[blocks.size()];
    parallel.run(squares.length, b -> squares[b] = blocks.get(b).collect(batches));
    double total = 0;
    for (double square : squares) {
      total += square;
    }
    return Math.sqrt(total);
  }

  /** Returns the gradient of the parameter at an index, as {@link #collect} left it. */
  float[][] gradient(int parameter) {
    return states.get(parameter).gradient;
  }

  /** Takes one step down the gradient that some batches hold. */
  void step(List<Batch> batches, float rate, float decay, Parallel parallel) {
    double norm = collect(batches, parallel);
    if (!Double.isFinite(norm)) {
      throw new YicunException("training failed: the network's gradient is not finite");
    }
    double clipped = usualNorm == 0 ? norm : Math.min(norm, CLIP * usualNorm);
    usualNorm = usualNorm == 0 ? norm : usualNorm + NORM_UPDATE * (clipped - usualNorm);
    float scale = clipped < norm ? (float) (clipped / norm) : 1;
    Kernels kernels = batches.get(0).kernels();
    parallel.run(blocks.size(), b -> blocks.get(b).update(kernels, scale, rate, 1 - rate * decay));
  }

  /** Writes the exact weights, and all else that the next step depends on. */
  void write(ModelOutput out) {
    long bits = Double.doubleToLongBits(usualNorm);
    out.writeCount((int) (bits >>> Integer.SIZE));
    out.writeCount((int) bits);
    for (float[] row : savedRows()) {
      for (float value : row) {
        out.writeFloat(value);
      }
    }
  }

  /** Restores what an optimizer of the same parameters wrote. */
  void read(ModelInput in) {
    usualNorm =
        Double.longBitsToDouble(
            ((long) in.readBits() << Integer.SIZE) | Integer.toUnsignedLong(in.readBits()));
    for (float[] row : savedRows()) {
      for (int j = 0; j < row.length; j++) {
        row[j] = in.readFloat();
      }
    }
    states.stream()
        .map(state -> state.parameter)
        .filter(p -> p.kind() == Kind.MATRIX)
        .forEach(Parameter::transpose);
  }

  private List<float[]> savedRows() {
    List<float[]> rows = new ArrayList<>();
    for (State state : states) {
      for (float[][] matrix : List.of(state.parameter.values(), state.mean, state.square)) {
        rows.addAll(Arrays.asList(matrix));
      }
    }
    return rows;
  }

  /** A parameter with its gradient and Adam's two running means. */
  private static final class State {
    final Parameter parameter;
    final float[][] gradient;
    final float[][] mean;
    final float[][] square;

    State(Parameter parameter) {
      int length = Kernels.padded(parameter.columns());
      this.parameter = parameter;
      this.gradient = new float[parameter.rows()][length];
      this.mean = new float[parameter.rows()][length];
      this.square = new float[parameter.rows()][length];
    }
  }

  /** The rows of a parameter that one task looks after. */
  private abstract static class Block {
    final State state;
    final int columns;

    /** The first so many of these rows have a gradient. */
    final int[] rows;

    int count;

    Block(State state, int[] rows) {
      this.state = state;
      this.columns = state.parameter.columns();
      this.rows = rows;
    }

    abstract void addGradient(List<Batch> batches, Kernels kernels);

    /** Sums the gradient, and returns its squared norm. */
    double collect(List<Batch> batches) {
      Kernels kernels = batches.get(0).kernels();
      addGradient(batches, kernels);
      float[] squares = new float[Kernels.padded(columns)];
      for (int i = 0; i < count; i++) {
        kernels.addSquares(squares, state.gradient[rows[i]], columns);
      }
      double total = 0;
      for (int j = 0; j < columns; j++) {
        total += squares[j];
      }
      return total;
    }

    void update(Kernels kernels, float scale, float rate, float keep) {
      float[][] weights = state.parameter.values();
      for (int i = 0; i < count; i++) {
        int row = rows[i];
        kernels.adam(
            weights[row],
            state.gradient[row],
            state.mean[row],
            state.square[row],
            columns,
            scale,
            rate,
            keep);
      }
      if (state.parameter.kind() == Kind.MATRIX) {
        state.parameter.transpose(rows[0], rows[0] + count);
      }
    }
  }

  /** A range of the rows of a matrix, or a bias. */
  private static final class DenseBlock extends Block {
    DenseBlock(State state, int from, int to) {
      super(state, IntStream.range(from, to).toArray());
      count = rows.length;
    }

    @Override
    void addGradient(List<Batch> batches, Kernels kernels) {
      float[][] gradients = joined(batches, Batch.Terms::gradients);
      if (state.parameter.kind() == Kind.BIAS) {
        for (float[] row : gradients) {
          kernels.addScaled(state.gradient[0], row, 1, columns);
        }
      } else {
        float[][] inputs = joined(batches, Batch.Terms::inputs);
        kernels.addTransposedProduct(
            inputs, gradients, state.gradient, rows[0], rows[0] + count, columns);
      }
    }

    private float[][] joined(List<Batch> batches, Function<Batch.Terms, float[][]> part) {
      float[][] joined = {};
      for (Batch batch : batches) {
        float[][] more = part.apply(batch.terms(state.parameter));
        joined = Arrays.copyOf(joined, joined.length + more.length);
        System.arraycopy(more, 0, joined, joined.length - more.length, more.length);
      }
      return joined;
    }
  }

  /** Every few rows of a table of embeddings. Only those that a step looked up are updated. */
  private static final class TableBlock extends Block {
    private final int part;
    private final boolean[] listed;

    TableBlock(State state, int part) {
      super(state, new int[state.parameter.rows() / TABLE_BLOCKS + 1]);
      this.part = part;
      this.listed = new boolean[rows.length];
    }

    @Override
    void addGradient(List<Batch> batches, Kernels kernels) {
      while (count > 0) {
        listed[rows[--count] / TABLE_BLOCKS] = false;
      }
      for (Batch batch : batches) {
        Batch.Terms terms = batch.terms(state.parameter);
        int start = 0;
        for (Sequence sequence : terms.ids()) {
          add(sequence, terms.gradients(), start, kernels);
          start += sequence.length();
        }
      }
    }

    private void add(Sequence sequence, float[][] gradients, int start, Kernels kernels) {
      int[] ids = sequence.ids();
      for (int at = 0; at < ids.length; at++) {
        int id = ids[at];
        if (id >= 0 && id % TABLE_BLOCKS == part) {
          if (!listed[id / TABLE_BLOCKS]) {
            listed[id / TABLE_BLOCKS] = true;
            rows[count++] = id;
          }
          kernels.addScaled(
              state.gradient[id], gradients[start + at / sequence.slots()], 1, columns);
        }
      }
    }
  }
}
