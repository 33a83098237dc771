package org.yicun.internal.parser.highorder;

import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.format.extract.Extractor;
import org.yicun.internal.learn.linear.PackedWeights;
import org.yicun.internal.learn.linear.WeightList;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.step.Search;

/** The paper's model, equation 1: the features of each kind of part, and their weights. */
record LinearModel(PartFeatures features, PackedWeights weights) {
  static LinearModel read(ModelInput in, int arcLabels) {
    PartFeatures features = PartFeatures.read(in, arcLabels);
    return new LinearModel(features, PackedWeights.read(in, features.outputs()));
  }

  void write(ModelOutput out) {
    features.write(out);
    weights.write(out);
  }

  /** Returns the model that scores every part as zero. */
  LinearModel withoutWeights() {
    return new LinearModel(features, PackedWeights.of(new WeightList(features.outputs())));
  }

  /** Returns the scores of one sentence's parts, which are computed as they are asked for. */
  LinearScores scores(EncodedWords words, Search search, LinearScores.Guide guide) {
    return new LinearScores(features, features.new Extractor(words, 0), weights, search, guide);
  }
}
