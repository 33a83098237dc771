package org.yicun.internal.parser.highorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.parser.Vocabulary;
import org.yicun.internal.step.Search;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.PseudoProjective;

/** One search over one sentence: prunes by the first pass, decodes, and reads off the trees. */
final class SentenceChart {
  /**
   * A sentence after the first pass.
   *
   * @param fixed arcs that some projective tree holds
   * @param first the first pass's scores, which are valid only in its callback
   */
  record Scored(EncodedWords words, Arcs fixed, FirstPass.Scores first) {}

  /**
   * How to search.
   *
   * @param search the numbers of heads and labels
   * @param beam the spans in each cell, which may be more than a {@link Search} allows
   * @param firstPassWeight the weight of the first pass's log probabilities in a tree's score
   */
  record Settings(Search search, int beam, Pruning pruning, float firstPassWeight) {
    Settings with(Search other, Pruning looser) {
      return new Settings(other, beam, looser, firstPassWeight);
    }

    Settings withBeam(int spans) {
      return new Settings(search, spans, pruning, firstPassWeight);
    }
  }

  private final Vocabulary vocabulary;
  private final Arcs fixed;
  private final FirstPass.Scores first;
  private final Pruning pruning;
  private final float firstPassWeight;
  private final int[][] heads;

  /** For each word and each of its heads, the first pass's log probabilities of the labels. */
  private final float[][] @Nullable [] labelRows;

  private final LinearScores scores;
  private final BeamDecoder decoder;

  /** The vocabulary's base label numbers, or null if no evidence is wanted. */
  private final int @Nullable [] bases;

  SentenceChart(
      Vocabulary vocabulary,
      LinearModel linear,
      Scored sentence,
      Settings settings,
      int @Nullable [] bases) {
    Search search = settings.search();
    this.vocabulary = vocabulary;
    this.fixed = sentence.fixed();
    this.first = sentence.first();
    this.pruning = search.heads() == 0 ? Pruning.NONE : settings.pruning();
    this.firstPassWeight = settings.firstPassWeight();
    this.bases = bases;
    UsableSpans usable =
        new UsableSpans(
            CandidateHeads.of(first.heads(), fixed.heads(), search.heads(), pruning.headFloor()));
    this.heads = usable.heads();
    this.labelRows = new float[heads.length][][];
    Arrays.setAll(labelRows, word -> new float[heads[word].length][]);
    this.scores = linear.scores(sentence.words(), search, new FirstPassGuide());
    this.decoder = new BeamDecoder(usable, scores, settings.beam(), bases != null);
  }

  /** Returns the heads that pruning left each word. */
  int[][] heads() {
    return heads;
  }

  /** Returns the best tree. */
  ChartTree best() {
    return tree(decoder.tree(0));
  }

  /**
   * Returns so many of the trees in the last cell, the best first. They stay valid after the first
   * pass's callback, since the label scores of each arc are computed now, in its best tree.
   */
  List<ChartTree> detachedTrees(int most) {
    Map<Integer, float[]> known = new HashMap<>();
    List<ChartTree> trees = new ArrayList<>();
    for (int rank = 0; rank < Math.min(most, decoder.trees()); rank++) {
      BeamDecoder.Result found = decoder.tree(rank);
      ChartTree tree = tree(found);
      float[][] ofLabels = new float[heads.length][];
      for (int word = 1; word < heads.length; word++) {
        int dependent = word;
        ofLabels[word] =
            known.computeIfAbsent(
                found.heads()[word] * heads.length + word,
                arc -> tree.labelScores().apply(dependent));
      }
      trees.add(new ChartTree(tree.arcs(), tree.score(), tree.evidence(), word -> ofLabels[word]));
    }
    return trees;
  }

  private ChartTree tree(BeamDecoder.Result found) {
    Arcs encoded = Arcs.none(fixed.size());
    for (int word = 1; word <= fixed.size(); word++) {
      int head = found.heads()[word];
      String label =
          head == 0 ? vocabulary.rootLabel() : vocabulary.arcLabels().get(found.labels()[word]);
      // A fixed arc stays where it is, even if its label says that it was lifted.
      encoded.set(word, head, isFixed(word) ? PseudoProjective.plain(label) : label);
    }
    Arcs tree = PseudoProjective.decode(encoded);
    return new ChartTree(
        tree,
        found.score(),
        bases != null ? evidence(found, tree, bases) : new float[fixed.size() + 1][],
        word -> scores.labelScores(found.heads()[word], word, children(found.heads(), word)));
  }

  private static int[] children(int[] tree, int word) {
    return IntStream.range(1, tree.length).filter(child -> tree[child] == word).toArray();
  }

  private float[][] evidence(BeamDecoder.Result found, Arcs tree, int[] bases) {
    double[] ofHead = new double[fixed.size() + 1];
    double[] ofArc = new double[fixed.size() + 1];
    for (int word = 1; word <= fixed.size(); word++) {
      int head = found.heads()[word];
      ofHead[word] = isFixed(word) ? 1 : StrictMath.exp(first.heads()[word][head]);
      ofArc[word] =
          head == 0 || !fixed.label(word).isEmpty()
              ? ofHead[word]
              : ofHead[word] * ofBase(labelRow(head, word), found.labels()[word], bases);
    }
    return ArcEvidence.of(found.heads(), tree, ofHead, ofArc, decoder.margins(found, bases));
  }

  /** Returns the probability of a label with any subtype. */
  private static double ofBase(float[] logProbabilities, int label, int[] bases) {
    double sum = 0;
    for (int other = 0; other < logProbabilities.length; other++) {
      if (bases[other] == bases[label]) {
        sum += StrictMath.exp(logProbabilities[other]);
      }
    }
    return sum;
  }

  private float[] labelRow(int head, int dependent) {
    int rank = Arrays.binarySearch(heads[dependent], head);
    float[] row = labelRows[dependent][rank];
    if (row == null) {
      row = Arrays.copyOf(first.labels(head, dependent), vocabulary.arcLabels().size());
      labelRows[dependent][rank] = row;
    }
    return row;
  }

  private boolean isFixed(int word) {
    return fixed.head(word) != Arcs.NO_HEAD;
  }

  /** Prunes labels by the first pass, and adds its log probabilities to the linear scores. */
  private final class FirstPassGuide implements LinearScores.Guide {
    private final int labelCount = vocabulary.arcLabels().size();
    private final int[] kept = new int[labelCount];

    @Override
    public int @Nullable [] labels(int head, int dependent) {
      String label = fixed.label(dependent);
      int given = label.isEmpty() ? -1 : vocabulary.arcLabels().indexOf(label);
      if (given >= 0) {
        return new int[] {given};
      }
      return pruning.prunesLabels() ? probableLabels(head, dependent) : null;
    }

    /** Returns the labels above the floor, or else the most probable one. */
    private int[] probableLabels(int head, int dependent) {
      float[] ofHeads = first.heads()[dependent];
      float bestHead = Float.NEGATIVE_INFINITY;
      for (int other : heads[dependent]) {
        bestHead = Math.max(bestHead, ofHeads[other]);
      }
      float floor = pruning.labelFloor() + bestHead - ofHeads[head];
      float[] ofLabels = labelRow(head, dependent);
      int count = 0;
      for (int label = 0; label < labelCount; label++) {
        if (ofLabels[label] > floor) {
          kept[count++] = label;
        }
      }
      return count == 0 ? Ranking.best(ofLabels, labelCount, 1) : Arrays.copyOf(kept, count);
    }

    @Override
    public void addTo(float[] outputs, int head, int dependent) {
      outputs[outputs.length - 1] += firstPassWeight * first.heads()[dependent][head];
      if (head != 0) {
        float[] ofLabels = labelRow(head, dependent);
        for (int label = 0; label < labelCount; label++) {
          outputs[label] += firstPassWeight * ofLabels[label];
        }
      }
    }

    /** Leaving out a score changes the rounding, which a format 1 model's trees must not feel. */
    @Override
    public boolean isSettled(int word) {
      return pruning.prunesLabels() && heads[word].length == 1;
    }
  }
}
