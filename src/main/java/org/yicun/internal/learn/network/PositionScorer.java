package org.yicun.internal.learn.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An output with a row of scores for each position: softmax heads, or the emissions of a CRF. */
public final class PositionScorer implements Output<PositionScorer.Scores> {

  /** The loss of one sequence. */
  @FunctionalInterface
  public interface Loss {
    /** Replaces the scores of each position by their gradient, and returns the loss. */
    double toGradient(float[][] scores, int[][] targets);
  }

  private final @Nullable Dense hidden;
  private final Dense top;
  private final int hiddenWidth;
  private final int eager;
  private final Loss loss;

  private PositionScorer(@Nullable Dense hidden, int hiddenWidth, Dense top, int eager, Loss loss) {
    this.hidden = hidden;
    this.hiddenWidth = hiddenWidth;
    this.top = top;
    this.eager = eager;
    this.loss = loss;
  }

  /**
   * Returns an output with any loss.
   *
   * @param outputs the number of scores at each position
   * @param eager how many of them, from the first on, are computed for every position outside
   *     training; the others are computed singly, when they are asked for
   */
  public static Factory<Scores> of(int outputs, int eager, Loss loss) {
    return (width, hidden, parameters) -> {
      Dense below = hidden == 0 ? null : new Dense(width, hidden, parameters);
      Dense top = new Dense(hidden == 0 ? width : hidden, outputs, parameters);
      if (eager < outputs) {
        top.prepareSingleOutputs();
      }
      return new PositionScorer(below, hidden, top, eager, loss);
    };
  }

  /** Returns an output of softmax heads with so many classes each, side by side in one row. */
  public static Factory<Scores> softmax(int... classes) {
    int outputs = Arrays.stream(classes).sum();
    return of(outputs, outputs, softmaxLoss(classes));
  }

  /**
   * Returns the loss of such heads. A target is by head and position; a negative one is missing.
   */
  public static Loss softmaxLoss(int... classes) {
    return (scores, targets) -> {
      double loss = 0;
      for (int t = 0; t < scores.length; t++) {
        for (int head = 0, from = 0; head < classes.length; from += classes[head++]) {
          loss += Softmax.crossEntropy(scores[t], from, from + classes[head], targets[head][t]);
        }
      }
      return loss;
    };
  }

  /** The scores of one sequence: log probabilities, but for a constant for each head. */
  public final class Scores {
    private final float[][] inputs;
    private final float[][] rows;
    private final int start;

    private Scores(float[][] inputs, float[][] rows, int start) {
      this.inputs = inputs;
      this.rows = rows;
      this.start = start;
    }

    /** Returns the eager scores of a position, in a padded row that the caller may change. */
    public float[] row(int position) {
      return rows[start + position];
    }

    /** Returns what the scores of a position were computed from, in a padded row. */
    public float[] input(int position) {
      return inputs[start + position];
    }

    /** Returns any one score of a position. */
    public float score(int position, int output) {
      return output < eager ? row(position)[output] : top.output(inputs[start + position], output);
    }
  }

  @Override
  public IntFunction<Scores> score(Batch batch, float[][] states) {
    float[][] inputs = hidden == null ? states : hidden.rectified(batch, states);
    float[][] rows = top.forward(batch, inputs, eager);
    return sequence -> new Scores(inputs, rows, batch.start(sequence));
  }

  @Override
  public double[] learn(
      Batch batch, float[][] states, List<int[][]> targets, float[][] stateGradient) {
    float[][] inputs = hidden == null ? states : hidden.rectified(batch, states);
    float[][] scores = top.forward(batch, inputs);
    double[] losses = new double[batch.size()];
    Arrays.setAll(losses, s -> loss.toGradient(batch.rowsOf(s, scores), targets.get(s)));
    if (hidden == null) {
      top.backward(batch, states, scores, stateGradient);
    } else {
      float[][] gradient = batch.zeros(batch.positions(), hiddenWidth);
      top.backward(batch, inputs, scores, gradient);
      hidden.backwardRectified(batch, states, inputs, gradient, stateGradient);
    }
    return losses;
  }
}
