package org.yicun.internal.learn.network;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.learn.Parallel;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * The state of one run of a {@link NetworkTrainer}. Every random choice follows from the seed, the
 * epoch and the step, so a checkpoint needs no generator's state.
 */
final class TrainingRun<T extends Trainable<T>> {
  /** The share of the run over which the rate rises. */
  private static final double WARM_UP = 0.03;

  private final NetworkTrainer<?> trainer;
  private final NetworkTrainer.Settings settings;
  private final Progress progress;
  private final @Nullable ToDoubleFunction<T> devScore;
  private final Schedule schedule;
  private final T network;
  private final Optimizer optimizer;
  private final TrainingCheckpoint checkpoint;
  private final List<RowPool> pools = new ArrayList<>();

  private int epoch = 1;
  private int step;
  private float loss;
  private float bestScore = -Float.MAX_VALUE;
  private @Nullable T best;

  TrainingRun(
      NetworkTrainer<?> trainer,
      T network,
      Examples gold,
      Examples silver,
      @Nullable ToDoubleFunction<T> devScore,
      Duration checkpointInterval) {
    this.trainer = trainer;
    this.settings = trainer.settings();
    this.progress = trainer.progress();
    this.devScore = devScore;
    this.schedule = new Schedule(gold, silver, settings.epochs(), settings.stepPositions());
    this.network = network;
    this.optimizer = new Optimizer(network.parameters());
    this.checkpoint =
        new TrainingCheckpoint(
            trainer.options().checkpoints(),
            trainer.name(),
            () -> fingerprint(gold.size()),
            checkpointInterval,
            progress);
  }

  T run() {
    ModelInput saved = checkpoint.resume();
    if (saved != null) {
      read(saved);
    }
    try (Parallel parallel = new Parallel(trainer.options().threads())) {
      while (epoch <= settings.epochs()) {
        runEpoch(parallel);
        checkpoint.offer(epoch > settings.epochs(), this::write);
      }
    }
    return best == null ? quantized() : best;
  }

  private void runEpoch(Parallel parallel) {
    String title = trainer.name() + ", epoch " + epoch + " of " + settings.epochs();
    List<int[]> steps = schedule.steps(epoch, trainer.random(epoch, -1));
    progress.start(title, steps.size() - step);
    while (step < steps.size()) {
      double done = schedule.done(epoch, (step + 0.5) / steps.size());
      learn(
          steps.get(step),
          (float) (settings.rate() * Math.min(done / WARM_UP, 1 - done)),
          parallel);
      step++;
      progress.step();
      checkpoint.offer(false, this::write);
    }
    long positions = steps.stream().flatMapToInt(Arrays::stream).mapToLong(schedule::length).sum();
    String report = String.format(Locale.ROOT, "%s: loss %.4f", title, loss / positions);
    if (devScore != null) {
      T candidate = quantized();
      float score = (float) devScore.applyAsDouble(candidate);
      report += String.format(Locale.ROOT, ", dev %.2f", score);
      if (score >= bestScore) {
        bestScore = score;
        best = candidate;
      }
    }
    progress.note(report);
    epoch++;
    step = 0;
    loss = 0;
  }

  /** Takes one step, with the examples shared out among the threads in consecutive batches. */
  private void learn(int[] examples, float rate, Parallel parallel) {
    SplittableRandom source = trainer.random(epoch, step);
    List<SplittableRandom> randoms = Arrays.stream(examples).mapToObj(e -> source.split()).toList();
    int positions = Arrays.stream(examples).map(schedule::length).sum();
    Kernels kernels = KernelChoice.TRAINING.forWork(3 * network.multiplications(positions));
    int[] bounds = schedule.batchBounds(examples, parallel.threads());
    Batch[] batches = new Batch[bounds.length - 1];
    while (pools.size() < batches.length) {
      pools.add(new RowPool());
    }
    double[] losses = new double[examples.length];
    parallel.run(
        batches.length,
        b -> {
          int from = bounds[b];
          int to = bounds[b + 1];
          List<Sequence> inputs = new ArrayList<>();
          List<Example> drawn = new ArrayList<>();
          for (int i = from; i < to; i++) {
            Example example = schedule.get(examples[i], randoms.get(i));
            inputs.add(example.input());
            drawn.add(example);
          }
          batches[b] = new Batch(inputs, randoms.subList(from, to), pools.get(b), kernels);
          double[] own =
              network.learn(batches[b], drawn, settings.dropout(), settings.featureDropout());
          System.arraycopy(own, 0, losses, from, own.length);
        });
    optimizer.step(List.of(batches), rate, settings.weightDecay(), parallel);
    loss += (float) Arrays.stream(losses).sum();
  }

  private T quantized() {
    ModelOutput out = new ModelOutput();
    network.write(out);
    byte[] bytes = out.toByteArray();
    return network.readAlike(new ModelInput(trainer.name(), bytes, 0, bytes.length));
  }

  private String fingerprint(int goldSize) {
    long digest = 0;
    for (int i = 0; i < schedule.size(); i++) {
      Example example = schedule.get(i, new SplittableRandom(i));
      digest = Hashing.combine(digest, Arrays.hashCode(example.input().ids()));
      digest = Hashing.combine(digest, Arrays.deepHashCode(example.targets()));
      if (example.above() != null) {
        digest = Hashing.combine(digest, Arrays.deepHashCode(example.above().get().targets()));
      }
    }
    return List.of(
            trainer.shape(),
            network.parameters().stream().map(Parameter::columns).toList(),
            network.encoderChecksum(),
            settings,
            trainer.options().seed(),
            devScore != null,
            goldSize,
            digest)
        .toString();
  }

  private void write(ModelOutput out) {
    out.writeCount(epoch);
    out.writeCount(step);
    out.writeFloat(loss);
    optimizer.write(out);
    out.writeCount(best == null ? 0 : 1);
    if (best != null) {
      best.write(out);
    }
  }

  /** The best network is scored again, since the held-out data may have changed. */
  private void read(ModelInput in) {
    epoch = in.readCount(settings.epochs() + 1);
    step = in.readCount(Integer.MAX_VALUE);
    loss = in.readFloat();
    optimizer.read(in);
    if (in.readCount(1) == 1 && devScore != null) {
      best = network.readAlike(in);
      bestScore = (float) devScore.applyAsDouble(best);
    }
    in.requireEnd();
  }
}
