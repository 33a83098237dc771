package org.yicun.internal.learn.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.yicun.internal.learn.Parallel;

/** Compares the gradient of every parameter of a network with finite differences of its loss. */
public final class GradientCheck {
  private static final float DELTA = 0.001f;

  private final Trainable<?> network;
  private final List<Example> examples;

  private GradientCheck(Trainable<?> network, List<Example> examples) {
    this.network = network;
    this.examples = examples;
  }

  /** Checks a network with dropout, which reads the toy vectors if the examples have any. */
  public static void run(Shape shape, Output.Factory<?> output, List<Example> examples) {
    SplittableRandom random = new SplittableRandom(1);
    Standardizer standardizer =
        examples.get(0).input().vectors() == null
            ? Standardizer.NONE
            : Standardizer.learn(new ToyVectors(), Examples.of(examples));
    run(new Network<>(shape, standardizer, output, Parameters.random(random)), examples, random);
  }

  static void run(Trainable<?> network, List<Example> examples, SplittableRandom random) {
    network.parameters().forEach(parameter -> parameter.randomize(0.8f, random));
    new GradientCheck(network, examples).compare(random);
  }

  private void compare(SplittableRandom random) {
    Optimizer optimizer = new Optimizer(network.parameters());
    Batch batch = batch();
    loss(batch);
    try (Parallel parallel = new Parallel(1)) {
      optimizer.collect(List.of(batch), parallel);
    }
    for (int p = 0; p < network.parameters().size(); p++) {
      Parameter parameter = network.parameters().get(p);
      double error = 0;
      double norm = 0;
      for (int trial = 0; trial < 20; trial++) {
        int row = random.nextInt(parameter.rows());
        int column = random.nextInt(parameter.columns());
        float[] values = parameter.values()[row];
        float value = values[column];
        values[column] = value + DELTA;
        double above = loss(batch());
        values[column] = value - DELTA;
        double numerical = (above - loss(batch())) / (2 * DELTA);
        values[column] = value;
        error += Math.abs(numerical - optimizer.gradient(p)[row][column]);
        norm += Math.abs(numerical);
      }
      assertThat(norm).as("parameter %d matters", p).isGreaterThan(0.02);
      assertThat(error / norm).as("parameter %d", p).isLessThan(0.03);
    }
  }

  private Batch batch() {
    return new Batch(
        examples.stream().map(Example::input).toList(),
        IntStream.range(0, examples.size()).mapToObj(SplittableRandom::new).toList(),
        new RowPool(),
        new Kernels(true));
  }

  private double loss(Batch batch) {

    return Arrays.stream(network.learn(batch, examples, 0.2f, 0.2f)).sum();
  }
}
