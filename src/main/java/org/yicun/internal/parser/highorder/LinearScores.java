package org.yicun.internal.parser.highorder;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.learn.linear.Weights;
import org.yicun.internal.parser.highorder.PartFeatures.Group;
import org.yicun.internal.step.Search;

/** Scores the parts of one sentence with the linear model, and prunes each arc's labels. */
final class LinearScores implements PartScores {
  /**
   * What is known from outside the linear model: the first pass in parsing, the loss in training.
   */
  interface Guide {
    /** Returns the labels that an arc between two words may have, or null for all. */
    int @Nullable [] labels(int head, int dependent);

    /**
     * Adds to the score of each label of an arc, in an array laid out like the weights' outputs.
     */
    void addTo(float[] outputs, int head, int dependent);

    /** Answers {@link PartScores#isSettled}. */
    boolean isSettled(int word);
  }

  private static final float[] ZERO = {0};

  private final PartFeatures features;
  private final PartFeatures.Extractor extractor;
  private final Weights weights;
  private final Search search;
  private final Guide guide;
  private final int[] rootLabel;
  private final float[] outputs;

  /** Unigram features see one word and the direction, so many arcs share their scores. */
  private final float[] @Nullable [] unigrams;

  LinearScores(
      PartFeatures features,
      PartFeatures.Extractor extractor,
      Weights weights,
      Search search,
      Guide guide) {
    this.features = features;
    this.extractor = extractor;
    this.weights = weights;
    this.search = search;
    this.guide = guide;
    this.rootLabel = new int[] {features.rootLabel()};
    this.outputs = new float[features.outputs()];
    this.unigrams = new float[(extractor.size() + 1) * 6][];
  }

  @Override
  public Parts parts() {
    return features.parts();
  }

  @Override
  public boolean isSettled(int word) {
    return guide.isSettled(word);
  }

  @Override
  public Labelled single(int head, int dependent) {
    int[] allowed = head == 0 ? rootLabel : guide.labels(head, dependent);
    boolean settled = isSettled(dependent);
    if (settled && allowed != null && allowed.length == 1) {
      return new Labelled(allowed, ZERO);
    }
    setUnigrams(head, dependent);
    int[] first = firstLabels(allowed);
    add(Group.PAIR, head, dependent, head, outputs);
    if (!settled) {
      add(Group.ARC, head, dependent, head, outputs);
      add(Group.BETWEEN, head, dependent, head, outputs);
    }
    guide.addTo(outputs, head, dependent);
    return best(first, outputs[features.anyLabel()], search.labels());
  }

  /** Returns the terms of equation 1 that depend on an arc's label, for every label. */
  float[] labelScores(int head, int dependent, int[] children) {
    setUnigrams(head, dependent);
    add(Group.PAIR, head, dependent, head, outputs);
    guide.addTo(outputs, head, dependent);
    for (int i = 0; i < children.length; i++) {
      if (parts().hasGrandchild(dependent, children, i)) {
        add(Group.LABELLED_GRANDCHILD, head, dependent, children[i], outputs);
      }
    }
    return Arrays.copyOf(outputs, features.rootLabel());
  }

  private void setUnigrams(int head, int dependent) {
    float[] ofHead = unigram(Group.HEAD, head, dependent);
    float[] ofDependent = unigram(Group.DEPENDENT, head, dependent);
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = ofHead[i] + ofDependent[i];
    }
  }

  /** Equation 2, on the unigram scores in the outputs. */
  private int[] firstLabels(int @Nullable [] allowed) {
    if (allowed == null) {
      return Ranking.best(outputs, features.rootLabel(), search.firstLabels());
    }
    return allowed.length <= search.firstLabels()
        ? allowed
        : best(allowed, 0, search.firstLabels()).labels();
  }

  /** Equation 3: keeps the labels with the highest outputs, to which the arc's score is added. */
  private Labelled best(int[] among, float arcScore, int count) {
    float[] scores = new float[among.length];
    for (int i = 0; i < among.length; i++) {
      scores[i] = outputs[among[i]] + arcScore;
    }
    int[] labels = Ranking.best(scores, among.length, count);
    float[] kept = new float[labels.length];
    for (int i = 0; i < labels.length; i++) {
      kept[i] = scores[labels[i]];
      labels[i] = among[labels[i]];
    }
    return new Labelled(labels, kept);
  }

  private float[] unigram(Group group, int head, int dependent) {
    int slot =
        (group == Group.HEAD ? 6 * head : 6 * dependent + 3)
            + PartTemplates.direction(head, dependent);
    float[] scores = unigrams[slot];
    if (scores == null) {
      scores = new float[outputs.length];
      add(group, head, dependent, head, scores);
      unigrams[slot] = scores;
    }
    return scores;
  }

  @Override
  public float sibling(int head, int inner, int dependent) {
    outputs[features.anyLabel()] = 0;
    add(Group.SIBLING, head, dependent, inner, outputs);
    return outputs[features.anyLabel()];
  }

  @Override
  public float[] grandchild(int head, int child, int grandchild, int[] labels) {
    boolean settled = parts() == Parts.ALL && isSettled(child) && isSettled(grandchild);
    if (settled && labels.length == 1) {
      return ZERO;
    }
    Arrays.fill(outputs, 0);
    if (!settled) {
      add(Group.GRANDCHILD, head, child, grandchild, outputs);
    }
    add(Group.LABELLED_GRANDCHILD, head, child, grandchild, outputs);
    float[] scores = new float[labels.length];
    for (int i = 0; i < labels.length; i++) {
      scores[i] = outputs[labels[i]] + outputs[features.anyLabel()];
    }
    return scores;
  }

  private void add(Group group, int head, int dependent, int third, float[] scores) {
    weights.addScores(extractor.keys(), extractor.extract(group, head, dependent, third), scores);
  }
}
