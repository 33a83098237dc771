package org.yicun.internal.learn.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * Summed embeddings and optional outside vectors, bidirectional LSTM layers, and an output that a
 * task supplies. Once trained it is immutable, and any number of threads may run it at once.
 *
 * @param <S> the scores of one sequence
 */
public final class Network<S> extends Trainable<Network<S>> {
  /** A batch of about so many positions stays in the processor's cache. */
  private static final int BATCH_POSITIONS = 256;

  /** Long sequences go in batches of this many all the same, as the kernels are fastest so. */
  private static final int BATCH_MULTIPLE = 4;

  /** No batch of several sequences has more positions. */
  private static final int MOST_BATCH_POSITIONS = 4096;

  /** A pool that a very long sequence has made larger is left to the garbage collector. */
  private static final long MOST_POOLED_FLOATS = 1 << 22;

  /**
   * Takes the scores of a sequence.
   *
   * @param <S> the scores
   * @param <R> what is made of them
   */
  @FunctionalInterface
  public interface Reader<S, R> {
    /** Reads the scores of the sequence at an index, which are valid only during the call. */
    R read(int index, S scores);
  }

  private final Shape shape;
  private final int below;
  private final Arithmetic arithmetic;
  private final Output.Factory<S> factory;
  private final Standardizer standardizer;
  private final InputLayer input;
  private final List<Lstm> lstms = new ArrayList<>();
  private final Output<S> output;
  private final List<Parameter> parameters;
  private final long multiplications;
  private final Queue<RowPool> pools = new ConcurrentLinkedQueue<>();

  /** Builds a network to train. */
  Network(Shape shape, Standardizer standardizer, Output.Factory<S> factory, Parameters source) {
    this(shape, 0, null, standardizer, factory, source);
  }

  /** Builds the upper network of a stack to train, over states of a width. */
  Network(Shape shape, int below, Output.Factory<S> factory, Parameters source) {
    this(shape, below, null, Standardizer.NONE, factory, source);
  }

  /** Without an arithmetic, it will be written with the best that its sizes allow. */
  private Network(
      Shape shape,
      int below,
      @Nullable Arithmetic arithmetic,
      Standardizer standardizer,
      Output.Factory<S> factory,
      Parameters source) {
    this.shape = shape;
    this.below = below;
    this.factory = factory;
    this.standardizer = standardizer;
    this.input = new InputLayer(shape, below, standardizer, source);
    for (int layer = 0; layer < shape.layers(); layer++) {
      lstms.add(new Lstm(widthBelow(layer), shape.size(), false, source));
      lstms.add(new Lstm(widthBelow(layer), shape.size(), true, source));
    }
    this.output = factory.create(2 * shape.size(), shape.hidden(), source);
    this.parameters = source.all();
    long weights = 0;
    int depth = 0;
    for (Parameter parameter : parameters) {
      if (parameter.kind() == Parameter.Kind.MATRIX) {
        weights += (long) parameter.rows() * parameter.columns();
        depth = Math.max(depth, parameter.rows());
      }
    }
    this.multiplications = weights;
    this.arithmetic =
        Objects.requireNonNullElse(
            arithmetic, depth <= IntegerMatrix.MOST_ROWS ? Arithmetic.INTEGER : Arithmetic.FUSED);
  }

  /** Reads a network with embeddings for so many features. */
  public static <S> Network<S> read(ModelInput in, int features, Output.Factory<S> output) {
    return read(in, features, 0, output);
  }

  /** Reads the upper network of a {@link Stack}, over states of a width. */
  public static <S> Network<S> read(
      ModelInput in, int features, int below, Output.Factory<S> output) {
    Shape shape = Shape.read(in, features);
    Arithmetic arithmetic = Arithmetic.values()[in.readCount(Arithmetic.values().length - 1)];
    return new Network<>(
        shape, below, arithmetic, Standardizer.read(in), output, Parameters.read(in, arithmetic));
  }

  @Override
  Network<S> readAlike(ModelInput in) {
    return read(in, shape.features(), below, factory);
  }

  /** Reads a network of format 1, which stores one size for all widths and leaves out the rest. */
  public static <S> Network<S> readFormat1(
      ModelInput in, int features, int layers, boolean hasHidden, Output.Factory<S> output) {
    int size = in.readBits();
    Shape shape = new Shape(features, size, size, layers, hasHidden ? size : 0);
    return new Network<>(
        shape,
        0,
        Arithmetic.UNFUSED,
        Standardizer.NONE,
        output,
        Parameters.read(in, Arithmetic.UNFUSED));
  }

  @Override
  public void write(ModelOutput out) {
    shape.write(out);
    out.writeCount(arithmetic.ordinal());
    standardizer.write(out);
    parameters.forEach(p -> (arithmetic == Arithmetic.INTEGER ? p.packed() : p).write(out));
  }

  /** Returns a network that starts from these weights, and can be trained. */
  Network<S> grown(Growth<S> growth) {
    Shape larger =
        new Shape(
            growth.features().length,
            shape.embedding(),
            shape.size(),
            shape.layers(),
            shape.hidden());
    Network<S> grown =
        new Network<>(
            larger,
            below,
            null,
            standardizer,
            growth.output(),
            Parameters.random(new SplittableRandom(0)));
    growth.copy(parameters, grown.parameters);
    return grown;
  }

  /** Returns the sizes. */
  public Shape shape() {
    return shape;
  }

  /** Returns the width of a position's state in the last layer. */
  public int width() {
    return 2 * shape.size();
  }

  @Override
  public String encoderChecksum() {
    return standardizer.checksum();
  }

  /**
   * Scores sequences in batches of like length, and returns what the reader makes of each, in the
   * order of the sequences. The scores of a sequence do not depend on the others.
   */
  public <R> List<R> run(List<Sequence> sequences, Reader<S, R> reader) {
    long[] byLength = new long[sequences.size()];
    Arrays.setAll(byLength, i -> ((long) sequences.get(i).length() << Integer.SIZE) | i);
    Arrays.sort(byLength);
    List<R> results = new ArrayList<>(Collections.nCopies(sequences.size(), null));
    RowPool pool = pools.poll();
    pool = pool == null ? new RowPool() : pool;
    for (int from = 0, to = 0; from < byLength.length; from = to) {
      List<Sequence> members = new ArrayList<>();
      int positions = 0;
      while (to < byLength.length
          && hasRoom(members.size(), positions, sequences.get((int) byLength[to]))) {
        members.add(sequences.get((int) byLength[to++]));
        positions += members.get(members.size() - 1).length();
      }
      Batch batch =
          new Batch(members, List.of(), pool, arithmetic.kernels(multiplications(positions)));
      IntFunction<S> scores = output.score(batch, states(batch));
      for (int s = 0; s < members.size(); s++) {
        int place = s;
        int index = (int) byLength[from + s];
        batch.withScratch(() -> results.set(index, reader.read(index, scores.apply(place))));
      }
    }
    if (pool.floats() <= MOST_POOLED_FLOATS) {
      pools.add(pool);
    }
    return results;
  }

  private static boolean hasRoom(int members, int positions, Sequence next) {
    return members == 0
        || (positions + next.length() <= MOST_BATCH_POSITIONS
            && (positions < BATCH_POSITIONS || members % BATCH_MULTIPLE != 0));
  }

  private float[][] states(Batch batch) {
    float[][] states = input.forward(batch, 0).output();
    for (int layer = 0; layer < shape.layers(); layer++) {
      float[][] below = states;
      float[][] above = batch.zeros(batch.positions(), 2 * shape.size());
      for (Lstm lstm : directions(layer)) {
        batch.withScratch(() -> lstm.forward(batch, below, above));
      }
      states = above;
    }
    return states;
  }

  @Override
  double[] learn(Batch batch, List<Example> examples, float dropout, float featureDropout) {
    Pass pass = new Pass(batch, dropout, featureDropout);
    double[] losses = pass.learnOutput(examples);
    pass.backward();
    return losses;
  }

  /** A forward pass in training, with what its backward pass needs. */
  final class Pass {
    /** The last layer's states, after dropout. */
    final float[][] states;

    /** The gradient of those states so far. */
    final float[][] stateGradient;

    private final Batch batch;
    private final InputLayer.Trace embedded;
    private final List<Dropout> masks = new ArrayList<>();
    private final List<Lstm.Trace> traces = new ArrayList<>();

    Pass(Batch batch, float dropout, float featureDropout) {
      this.batch = batch;
      this.embedded = input.forward(batch, featureDropout);
      masks.add(new Dropout(batch, shape.embedding(), dropout));
      float[][] rows = masks.get(0).apply(embedded.output());
      for (int layer = 0; layer < shape.layers(); layer++) {
        float[][] above = batch.zeros(batch.positions(), width());
        for (Lstm lstm : directions(layer)) {
          traces.add(lstm.forward(batch, rows, above));
        }
        masks.add(new Dropout(batch, width(), dropout));
        rows = masks.get(layer + 1).apply(above);
      }
      this.states = rows;
      this.stateGradient = batch.zeros(batch.positions(), width());
    }

    double[] learnOutput(List<Example> examples) {
      return output.learn(
          batch, states, examples.stream().map(Example::targets).toList(), stateGradient);
    }

    /** Returns the gradient of the first layer's input. */
    float[][] backward() {
      float[][] gradient = stateGradient;
      for (int layer = shape.layers() - 1; layer >= 0; layer--) {
        masks.get(layer + 1).apply(gradient);
        float[][] lower = batch.zeros(batch.positions(), widthBelow(layer));
        for (int i = 2 * layer; i < 2 * layer + 2; i++) {
          lstms.get(i).backward(batch, traces.get(i), gradient, lower);
        }
        gradient = lower;
      }
      input.backward(batch, embedded, masks.get(0).apply(gradient));
      return gradient;
    }
  }

  @Override
  long multiplications(int positions) {
    return positions * multiplications;
  }

  /** Returns the embeddings. */
  Parameter table() {
    return input.table();
  }

  @Override
  List<Parameter> parameters() {
    return parameters;
  }

  private List<Lstm> directions(int layer) {
    return lstms.subList(2 * layer, 2 * layer + 2);
  }

  private int widthBelow(int layer) {
    return layer == 0 ? shape.embedding() + below : 2 * shape.size();
  }
}
