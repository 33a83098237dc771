package org.yicun.internal.parser;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.PseudoProjective;

/**
 * The part of a dependency model that is neither features nor weights.
 *
 * @param manifest the language and the training settings
 * @param tagsets the tags of the input
 * @param wordClasses which of those tags are verbs and so on
 * @param arcLabels the labels of arcs between two words, which may be pseudo-projective ones
 * @param rootLabel the label of the root, which is not among them
 */
public record Vocabulary(
    Manifest manifest,
    Tagsets tagsets,
    WordClasses wordClasses,
    List<String> arcLabels,
    String rootLabel) {

  private static final int MOST_LABELS = 8000;

  /** Learns the vocabulary of a treebank, whose trees have been prepared for training. */
  public static Vocabulary learn(
      Manifest manifest, Treebank treebank, TrainingWords words, List<Arcs> trees) {
    return new Vocabulary(
        manifest,
        words.tagsets(),
        WordClasses.learn(treebank, words.sentences()),
        Treebank.arcLabels(trees),
        treebank.rootLabel());
  }

  /** Returns this vocabulary with the further tags and labels of another, and with its manifest. */
  public Vocabulary with(Vocabulary more) {
    List<String> labels =
        Stream.concat(arcLabels.stream(), more.arcLabels.stream()).distinct().sorted().toList();
    return new Vocabulary(
        more.manifest, tagsets.with(more.tagsets), wordClasses, labels, rootLabel);
  }

  /** Reads a vocabulary. */
  public static Vocabulary read(ModelInput in) {
    Vocabulary vocabulary =
        new Vocabulary(
            Manifest.read(in),
            Tagsets.read(in),
            WordClasses.read(in),
            in.readStrings(),
            in.readString());
    int labels = vocabulary.arcLabels.size();
    in.require(labels > 0 && labels <= MOST_LABELS, "its number of labels is out of range");
    return vocabulary;
  }

  /** Writes the vocabulary. */
  public void write(ModelOutput out) {
    manifest.write(out);
    tagsets.write(out);
    wordClasses.write(out);
    out.writeStrings(arcLabels);
    out.writeString(rootLabel);
  }

  /** Returns every label that can reach the output, sorted. */
  public List<String> outputLabels() {
    return Stream.concat(arcLabels.stream().map(PseudoProjective::plain), Stream.of(rootLabel))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Returns a number for each arc label and then for the root's, which is the same for labels that
   * differ only in their subtype. A pseudo-projective label is like no other.
   */
  public int[] baseLabelNumbers() {
    Map<String, Integer> numbers = new HashMap<>();
    return Stream.concat(arcLabels.stream(), Stream.of(rootLabel))
        .map(label -> PseudoProjective.plain(label).equals(label) ? label.split(":", -1)[0] : label)
        .mapToInt(base -> numbers.computeIfAbsent(base, unused -> numbers.size()))
        .toArray();
  }

  /** Returns the number of each word's label among the arc labels, and -1 for the root. */
  public int[] labelNumbers(Arcs tree) {
    int[] numbers = new int[tree.size() + 1];
    for (int word = 1; word <= tree.size(); word++) {
      numbers[word] =
          tree.head(word) == 0 ? -1 : Collections.binarySearch(arcLabels, tree.label(word));
    }
    return numbers;
  }
}
