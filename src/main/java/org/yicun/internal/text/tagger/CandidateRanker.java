package org.yicun.internal.text.tagger;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.yicun.internal.learn.Shuffle;
import org.yicun.internal.learn.linear.KeyIndex;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/** A log-linear model that chooses among candidates, each of which has its own feature keys. */
final class CandidateRanker {
  private static final int PASSES = 6;
  private static final float RATE = 0.15f;
  private static final float FEATURE_DROPOUT = 0.2f;

  /** Weights are stored as multiples of this, and those under two steps are dropped. */
  private static final float STEP = 1 / 16f;

  /** The keys of each candidate of one choice, and the index of the right candidate. */
  record Choice(int[][] keys, int right) {}

  private final KeyIndex features;
  private final int[] weights;

  private CandidateRanker(KeyIndex features, int[] weights) {
    this.features = features;
    this.weights = weights;
  }

  /** Trains by AdaGrad with feature dropout. The choices' keys are overwritten. */
  static CandidateRanker train(List<Choice> choices, long seed) {
    KeyIndex seen = new KeyIndex();
    for (Choice choice : choices) {
      for (int[] keys : choice.keys) {
        Arrays.setAll(keys, i -> seen.add(keys[i]));
      }
    }
    float[] weights = new float[seen.size()];
    float[] squares = new float[seen.size()];
    SplittableRandom random = new SplittableRandom(seed);
    for (int pass = 0; pass < PASSES; pass++) {
      for (int i : Shuffle.indices(choices.size(), random)) {
        learn(choices.get(i), weights, squares, random);
      }
    }
    KeyIndex kept = new KeyIndex();
    int[] rounded = new int[weights.length];
    for (int feature = 0; feature < weights.length; feature++) {
      int weight = Math.round(weights[feature] / STEP);
      if (Math.abs(weight) > 1) {
        rounded[kept.add(seen.key(feature))] = weight;
      }
    }
    return new CandidateRanker(kept, Arrays.copyOf(rounded, kept.size()));
  }

  private static void learn(Choice choice, float[] weights, float[] sums, SplittableRandom random) {
    boolean[] dropped = new boolean[choice.keys[0].length];
    for (int f = 0; f < dropped.length; f++) {
      dropped[f] = random.nextFloat() < FEATURE_DROPOUT;
    }
    double[] scores = new double[choice.keys.length];
    for (int c = 0; c < scores.length; c++) {
      for (int f = 0; f < dropped.length; f++) {
        scores[c] += dropped[f] ? 0 : weights[choice.keys[c][f]];
      }
    }
    double best = Arrays.stream(scores).max().orElseThrow();
    double total = 0;
    for (int c = 0; c < scores.length; c++) {
      scores[c] = StrictMath.exp(scores[c] - best);
      total += scores[c];
    }
    for (int c = 0; c < scores.length; c++) {
      float gradient = (float) (scores[c] / total - (c == choice.right ? 1 : 0));
      for (int f = 0; f < dropped.length && Math.abs(gradient) > 1e-3f; f++) {
        int feature = choice.keys[c][f];
        if (!dropped[f]) {
          sums[feature] += gradient * gradient;
          weights[feature] -= RATE * gradient / (float) Math.sqrt(0.05f + sums[feature]);
        }
      }
    }
  }

  /** Returns a candidate's score, which is its log probability but for a constant. */
  float score(int[] keys) {
    int score = 0;
    for (int key : keys) {
      int feature = features.find(key);
      score += feature == KeyIndex.MISSING ? 0 : weights[feature];
    }
    return score * STEP;
  }

  static CandidateRanker read(ModelInput in) {
    KeyIndex features = new KeyIndex();
    int[] weights = new int[in.readSize()];
    for (int feature = 0; feature < weights.length; feature++) {
      in.require(features.add(in.readBits()) == feature, "a feature has two weights");
      weights[feature] = in.readSigned();
    }
    return new CandidateRanker(features, weights);
  }

  void write(ModelOutput out) {
    out.writeCount(weights.length);
    for (int feature = 0; feature < weights.length; feature++) {
      out.writeCount(features.key(feature));
      out.writeSigned(weights[feature]);
    }
  }
}
