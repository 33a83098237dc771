package org.yicun.internal.parser.highorder;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.format.extract.Extractor;
import org.yicun.internal.learn.linear.GrowingWeights;
import org.yicun.internal.step.Search;

/**
 * Online large-margin training (one-best MIRA), averaged. Each step is the smallest change of the
 * weights under which the gold tree beats the decoder's by the loss between them. Finding a step
 * only reads the weights, so several threads may do that at once between two updates.
 */
final class MarginLearner {
  private static final float WRONG_HEAD = 1;
  private static final float WRONG_LABEL = 0.5f;

  /** Bounds a step, so that one odd tree cannot undo much. */
  private static final float LARGEST_STEP = 0.01f;

  /**
   * The change that one sentence asks for.
   *
   * @param loss the loss of the decoder's tree
   * @param entries the weights to change, each with its feature in the high half and its output in
   *     the low half
   * @param counts how much more often each is in the gold tree than in the decoder's
   * @param size the factor of the counts
   */
  record Step(float loss, long[] entries, int[] counts, float size) {}

  /** Adds each labelled arc's loss to its score, so that the decoder finds costly mistakes. */
  private record Loss(int[] heads, int[] goldLabels, int anyLabel) implements LinearScores.Guide {
    @Override
    public int @Nullable [] labels(int head, int dependent) {
      return null;
    }

    @Override
    public void addTo(float[] outputs, int head, int dependent) {
      boolean rightHead = head == heads[dependent];
      outputs[anyLabel] += rightHead ? WRONG_LABEL : WRONG_HEAD;
      outputs[goldLabels[dependent]] -= rightHead ? WRONG_LABEL : 0;
    }

    @Override
    public boolean isSettled(int word) {
      return false;
    }
  }

  private final PartFeatures features;
  private final Search search;
  private final GrowingWeights weights;

  MarginLearner(PartFeatures features, Search search) {
    this.features = features;
    this.search = search;
    this.weights = new GrowingWeights(features.outputs());
  }

  GrowingWeights weights() {
    return weights;
  }

  /** Finds the step for one tree, whose root has label -1. The seed chooses features to hide. */
  Step find(EncodedWords words, int[][] candidates, int[] heads, int[] arcLabels, int seed) {
    int[] labels = Arrays.stream(arcLabels).map(l -> l < 0 ? features.rootLabel() : l).toArray();
    PartFeatures.Extractor extractor = features.new Extractor(words, seed | 1);
    PartScores scores =
        new LinearScores(
            features, extractor, weights, search, new Loss(heads, labels, features.anyLabel()));
    BeamDecoder.Result found =
        new BeamDecoder(new UsableSpans(candidates), scores, search.beam(), false).tree(0);
    float loss = 0;
    for (int word = 1; word < heads.length; word++) {
      boolean rightLabel = found.labels()[word] == labels[word];
      loss += found.heads()[word] != heads[word] ? WRONG_HEAD : rightLabel ? 0 : WRONG_LABEL;
    }
    List<Part> gold = Part.of(heads, labels, features.parts());
    List<Part> wrong = Part.of(found.heads(), found.labels(), features.parts());
    Set<Part> shared = new HashSet<>(gold);
    shared.retainAll(new HashSet<>(wrong));
    LongStream.Builder entries = LongStream.builder();
    double margin = 0;
    for (boolean isGold : new boolean[] {true, false}) {
      for (Part part : isGold ? gold : wrong) {
        if (!shared.contains(part)) {
          margin += (isGold ? 1 : -1) * list(extractor, part, isGold, entries);
        }
      }
    }
    return step(entries.build().sorted().toArray(), loss, margin);
  }

  /** Changes the weights. */
  void take(Step step) {
    for (int i = 0; i < step.entries.length; i++) {
      weights.add((int) (step.entries[i] >> 32), (int) step.entries[i], step.size * step.counts[i]);
    }
    weights.tick();
  }

  /** Lists a part's weights, each output doubled and 1 added if gold, and returns its score. */
  private float list(
      PartFeatures.Extractor extractor, Part part, boolean isGold, LongStream.Builder entries) {
    float[] outputs = new float[features.outputs()];
    for (PartFeatures.Group group : PartFeatures.groupsOf(part.kind())) {
      int count = extractor.extract(group, part.head(), part.dependent(), part.other());
      for (int i = 0; i < count; i++) {
        long key = ((long) extractor.keys()[i] << 32) | (isGold ? 1 : 0);
        entries.add(key | (2L * features.anyLabel()));
        if (group.isLabelled()) {
          entries.add(key | (2L * part.label()));
        }
      }
      weights.addScores(extractor.keys(), count, outputs);
    }
    return outputs[part.label()] + outputs[features.anyLabel()];
  }

  /** Adds up the sorted occurrences of each weight, and keeps those that do not cancel. */
  private static Step step(long[] occurrences, float loss, double margin) {
    long[] entries = new long[occurrences.length];
    int[] counts = new int[occurrences.length];
    int kept = 0;
    double norm = 0;
    for (int i = 0; i < occurrences.length && margin < loss; ) {
      long entry = occurrences[i] & ~1L;
      int count = 0;
      for (; i < occurrences.length && (occurrences[i] & ~1L) == entry; i++) {
        count += occurrences[i] == entry ? -1 : 1;
      }
      if (count != 0) {
        entries[kept] = entry - (int) entry / 2;
        counts[kept++] = count;
        norm += (double) count * count;
      }
    }
    float size = kept == 0 ? 0 : (float) Math.min(LARGEST_STEP, (loss - margin) / norm);
    return new Step(loss, Arrays.copyOf(entries, kept), counts, size);
  }
}
