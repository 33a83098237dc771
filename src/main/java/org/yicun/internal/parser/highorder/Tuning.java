package org.yicun.internal.parser.highorder;

import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.parser.Calibrator;
import org.yicun.internal.parser.TextCalibrator;
import org.yicun.internal.parser.UniqueRelations;

/**
 * What a model holds beside its two sets of weights.
 *
 * @param firstPassWeight the weight of the first pass's log probabilities in a tree's score
 * @param threshold the probability below which heads and labels are pruned; see {@link Pruning#at}
 * @param rule the relations that a head has at most once
 * @param calibrator gives the confidences
 * @param ofText corrects them for plain text
 */
record Tuning(
    float firstPassWeight,
    float threshold,
    UniqueRelations rule,
    Calibrator calibrator,
    TextCalibrator ofText) {

  /** Reads all but the weight, which format 1 has too and keeps in another place. */
  static Tuning read(ModelInput in, float firstPassWeight) {
    if (in.version() == 1) {
      return new Tuning(
          firstPassWeight, 0, UniqueRelations.NONE, Calibrator.RAW, TextCalibrator.NONE);
    }
    float threshold = in.readFloat();
    in.require(threshold >= 0 && threshold < 1, "its pruning threshold is no probability");
    return new Tuning(
        firstPassWeight,
        threshold,
        UniqueRelations.read(in),
        Calibrator.read(in, ArcEvidence.SIZE),
        TextCalibrator.read(in));
  }

  /** Writes what {@link #read} reads. */
  void write(ModelOutput out) {
    out.writeFloat(threshold);
    rule.write(out);
    calibrator.write(out);
    ofText.write(out);
  }

  Tuning withWeight(float weight) {
    return new Tuning(weight, threshold, rule, calibrator, ofText);
  }

  Tuning withThreshold(float probability) {
    return new Tuning(firstPassWeight, probability, rule, calibrator, ofText);
  }

  Tuning with(Calibrator fitted) {
    return new Tuning(firstPassWeight, threshold, rule, fitted, ofText);
  }

  Tuning with(TextCalibrator fitted) {
    return new Tuning(firstPassWeight, threshold, rule, calibrator, fitted);
  }
}
