package org.yicun.internal.parser;

import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ParsedTree;

/**
 * Corrects a parser's confidences for sentences that Yicun cut and tagged itself. A parser is
 * calibrated on a treebank's words, but from plain text an arc is also wrong where a word or a
 * sentence was cut wrongly. The evidence is part of the model format.
 */
public record TextCalibrator(Calibrator calibrator) {
  /** Changes no confidence. */
  public static final TextCalibrator NONE = new TextCalibrator(Calibrator.RAW);

  private static final int EVIDENCE = 6;

  /** Reads what {@link #write} wrote. A file from before format 3 has none, and nothing is read. */
  public static TextCalibrator read(ModelInput in) {
    return in.version() < 3 ? NONE : new TextCalibrator(Calibrator.read(in, EVIDENCE));
  }

  /** Writes the weights. */
  public void write(ModelOutput out) {
    calibrator.write(out);
  }

  /** Returns a tree with its confidences corrected. Those of 0 and 1 are given, and stay. */
  ParsedTree apply(ParsedTree tree) {
    float[] own = tree.confidence();
    if (own == null || !calibrator.isFitted()) {
      return tree;
    }
    float[][] evidence = evidence(tree.arcs(), own);
    float[] corrected = own.clone();
    for (int word = 1; word < own.length; word++) {
      corrected[word] =
          own[word] == 0 || own[word] == 1 ? own[word] : calibrator.probability(evidence[word]);
    }
    return new ParsedTree(tree.arcs(), corrected);
  }

  /** Returns the evidence about each word's arc. A wrong cut shows in the doubt around it. */
  public static float[][] evidence(Arcs tree, float[] confidence) {
    int size = tree.size();
    float sentenceDoubt = 0;
    for (int word = 1; word <= size; word++) {
      sentenceDoubt += (1 - confidence[word]) / size;
    }
    float[][] evidence = new float[size + 1][];
    for (int word = 1; word <= size; word++) {
      int head = tree.head(word);
      float before = word == 1 ? 0 : 1 - confidence[word - 1];
      float after = word == size ? 0 : 1 - confidence[word + 1];
      evidence[word] =
          new float[] {
            Calibrator.logit(confidence[word]),
            5 * sentenceDoubt,
            before + after,
            head == 0 ? 0 : 2 - 2 * confidence[head],
            head == 0 ? 1 : 0,
            Math.abs(head - word) == 1 ? 1 : 0
          };
    }
    return evidence;
  }
}
