package org.yicun.internal.parser.highorder;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.yicun.internal.feature.Buckets;
import org.yicun.internal.learn.network.Batch;
import org.yicun.internal.learn.network.Dense;
import org.yicun.internal.learn.network.Kernels;
import org.yicun.internal.learn.network.Output;
import org.yicun.internal.learn.network.Parameter;
import org.yicun.internal.learn.network.Parameters;
import org.yicun.internal.learn.network.Softmax;

/**
 * The top of the first pass: a bilinear score for each head, with a bias for its distance, and a
 * classifier with one hidden layer for each arc's label. Position 0 of a sequence is the root.
 *
 * <p>The targets are two rows by position: the heads, and the numbers of the labels. A negative
 * label is not learned from.
 */
final class FirstPassOutput implements Output<FirstPass.Scores> {
  private static final int DISTANCES = 2 * Buckets.distance(Integer.MAX_VALUE) + 2;

  private final int size;
  private final int labels;
  private final Dense asHead;
  private final Dense asDependent;
  private final Dense query;
  private final Parameter distances;
  private final Dense labelFromHead;
  private final Dense labelFromDependent;
  private final Dense labelScores;

  private FirstPassOutput(int width, int size, int labels, Parameters parameters) {
    if (size == 0) {
      throw new IllegalArgumentException("the first pass has no hidden layer");
    }
    this.size = size;
    this.labels = labels;
    this.asHead = new Dense(width, size, parameters);
    this.asDependent = new Dense(width, size, parameters);
    this.query = new Dense(size, size, parameters);
    this.distances = parameters.bias(DISTANCES);
    this.labelFromHead = new Dense(width, size, parameters);
    this.labelFromDependent = new Dense(width, size, parameters);
    this.labelScores = new Dense(size, labels, parameters);
  }

  /** Returns the output for so many labels. */
  static Factory<FirstPass.Scores> of(int labels) {
    return (width, hidden, parameters) -> new FirstPassOutput(width, hidden, labels, parameters);
  }

  @Override
  public IntFunction<FirstPass.Scores> score(Batch batch, float[][] states) {
    Pass pass = new Pass(batch, states);
    return sequence -> new SentenceScores(pass, sequence);
  }

  @Override
  public double[] learn(
      Batch batch, float[][] states, List<int[][]> targets, float[][] stateGradient) {
    Pass pass = new Pass(batch, states);
    double[] losses = new double[batch.size()];
    pass.learnHeads(targets, losses, stateGradient);
    pass.learnLabels(targets, losses, stateGradient);
    return losses;
  }

  private static int distance(int head, int dependent) {
    return head == 0
        ? 0
        : 2 * Buckets.distance(Math.abs(head - dependent)) + (head < dependent ? 0 : 1);
  }

  /** The layers that read single words, applied to a batch. */
  private final class Pass {
    private final Batch batch;
    private final Kernels kernels;
    private final float[][] states;
    private final float[][] heads;
    private final float[][] dependents;
    private final float[][] queries;
    private final float[][] labelHeads;
    private final float[][] labelDependents;

    Pass(Batch batch, float[][] states) {
      this.batch = batch;
      this.kernels = batch.kernels();
      this.states = states;
      this.heads = asHead.rectified(batch, states);
      this.dependents = asDependent.rectified(batch, states);
      this.queries = query.forward(batch, dependents);
      this.labelHeads = labelFromHead.forward(batch, states);
      this.labelDependents = labelFromDependent.forward(batch, states);
    }

    /** Returns the score of each head for each word of a sentence. */
    float[][] headScores(int sentence) {
      int length = batch.length(sentence);
      float[][] scores = batch.zeros(length, length);
      float[][] columns = batch.transposed(batch.rowsOf(sentence, heads), size);
      kernels.addProduct(batch.rowsOf(sentence, queries), columns, scores, length, size, length);
      float[] biases = distances.values()[0];
      for (int word = 1; word < length; word++) {
        for (int head = 0; head < length; head++) {
          scores[word][head] += biases[distance(head, word)];
        }
        scores[word][word] = Float.NEGATIVE_INFINITY;
      }
      Arrays.fill(scores[0], 0);
      return scores;
    }

    /** Fills a row with the hidden layer of the label classifier, for two rows of the batch. */
    void labelInput(int head, int dependent, float[] hidden) {
      System.arraycopy(labelHeads[head], 0, hidden, 0, size);
      kernels.addScaled(hidden, labelDependents[dependent], 1, size);
      kernels.rectify(hidden, size);
    }

    void learnHeads(List<int[][]> targets, double[] losses, float[][] stateGradient) {
      float[][] queryGradient = batch.zeros(batch.positions(), size);
      float[][] headGradient = batch.zeros(batch.positions(), size);
      float[][] dependentGradient = batch.zeros(batch.positions(), size);
      float[][] distanceGradient = batch.zeros(batch.size(), DISTANCES);
      for (int i = 0; i < batch.size(); i++) {
        int s = i;
        int length = batch.length(s);
        batch.withScratch(
            () -> {
              float[][] scores = headScores(s);
              losses[s] += toGradient(scores, targets.get(s)[0], distanceGradient[s]);
              kernels.addProduct(
                  scores,
                  batch.rowsOf(s, heads),
                  batch.rowsOf(s, queryGradient),
                  length,
                  length,
                  size);
              kernels.addTransposedProduct(
                  scores, batch.rowsOf(s, queries), batch.rowsOf(s, headGradient), 0, length, size);
            });
      }
      batch.addBiasGradient(distances, distanceGradient);
      query.backward(batch, dependents, queryGradient, dependentGradient);
      asHead.backwardRectified(batch, states, heads, headGradient, stateGradient);
      asDependent.backwardRectified(batch, states, dependents, dependentGradient, stateGradient);
    }

    private double toGradient(float[][] scores, int[] gold, float[] distanceGradient) {
      double loss = 0;
      for (int word = 1; word < scores.length; word++) {
        loss += Softmax.crossEntropy(scores[word], 0, scores.length, gold[word]);
        for (int head = 0; head < scores.length; head++) {
          distanceGradient[distance(head, word)] += scores[word][head];
        }
      }
      return loss;
    }

    void learnLabels(List<int[][]> targets, double[] losses, float[][] stateGradient) {
      float[][] hidden = batch.zeros(batch.positions(), size);
      int[] headRows = new int[batch.positions()];
      for (int s = 0; s < batch.size(); s++) {
        for (int word = 0, row = batch.start(s); word < batch.length(s); word++, row++) {
          headRows[row] = batch.start(s) + (word == 0 ? 0 : targets.get(s)[0][word]);
          labelInput(headRows[row], row, hidden[row]);
        }
      }
      float[][] scores = labelScores.forward(batch, hidden);
      for (int s = 0; s < batch.size(); s++) {
        for (int word = 0, row = batch.start(s); word < batch.length(s); word++, row++) {
          int label = headRows[row] == batch.start(s) ? -1 : targets.get(s)[1][word];
          losses[s] += Softmax.crossEntropy(scores[row], 0, labels, label);
        }
      }
      float[][] hiddenGradient = batch.zeros(batch.positions(), size);
      float[][] headGradient = batch.zeros(batch.positions(), size);
      labelScores.backward(batch, hidden, scores, hiddenGradient);
      for (int row = 0; row < hidden.length; row++) {
        kernels.rectifyGradient(hidden[row], hiddenGradient[row], size);
        kernels.addScaled(headGradient[headRows[row]], hiddenGradient[row], 1, size);
      }
      labelFromHead.backward(batch, states, headGradient, stateGradient);
      labelFromDependent.backward(batch, states, hiddenGradient, stateGradient);
    }
  }

  private final class SentenceScores implements FirstPass.Scores {
    private final Pass pass;
    private final int start;
    private final float[][] heads;
    private final float[][] hidden;
    private final float[][] labelRow;

    SentenceScores(Pass pass, int sentence) {
      this.pass = pass;
      this.start = pass.batch.start(sentence);
      this.heads = pass.headScores(sentence);
      this.hidden = pass.batch.zeros(1, size);
      this.labelRow = pass.batch.zeros(1, labels);
      for (int word = 1; word < heads.length; word++) {
        Softmax.logProbabilities(heads[word], 0, heads.length);
        Arrays.fill(heads[word], heads.length, heads[word].length, Float.NEGATIVE_INFINITY);
      }
    }

    @Override
    public float[][] heads() {
      return heads;
    }

    @Override
    public float[] labels(int head, int dependent) {
      pass.labelInput(start + head, start + dependent, hidden[0]);
      labelScores.forward(pass.batch, hidden, labelRow);
      Softmax.logProbabilities(labelRow[0], 0, labels);
      return labelRow[0];
    }
  }
}
