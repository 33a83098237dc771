package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.learn.Parallel;
import org.yicun.internal.learn.network.Example;
import org.yicun.internal.learn.network.Examples;
import org.yicun.internal.learn.network.FeatureIds;
import org.yicun.internal.learn.network.Sequence;
import org.yicun.internal.modelfile.OutsideVectors;

/**
 * Training sentences, packed so that millions of words fit in the heap. They are added first, and
 * can be read once {@link #finish} has numbered their features and targets.
 */
final class TaggedExamples implements Examples {
  private final int slots;
  private final List<int[]> features = new ArrayList<>();

  /** For each word, the number of its annotation among the distinct ones. */
  private final List<int[]> annotations = new ArrayList<>();

  private final Map<Annotation, Integer> distinct = new HashMap<>();

  /** The lemma rule of each word, if the network learns those. */
  private final List<int[]> rules = new ArrayList<>();

  private final @Nullable ToIntFunction<Word> ruleOf;

  /** The forms are kept only until an encoder has read them. */
  private final List<List<String>> forms = new ArrayList<>();

  private final @Nullable OutsideVectors encoder;
  private float[][] vectors = new float[0][];
  private int[][] targets = new int[0][];

  TaggedExamples(
      int slots, @Nullable ToIntFunction<Word> ruleOf, @Nullable OutsideVectors encoder) {
    this.ruleOf = ruleOf;
    this.slots = slots;
    this.encoder = encoder;
  }

  /** Adds a sentence, in pieces if it is very long, and counts its features. */
  void add(List<Word> words, List<Annotation> taught, WordKeys keys, FeatureIds.Counter counter) {
    for (List<Word> piece : TaggerModel.pieces(words)) {
      int[] found = keys.of(piece);
      Arrays.stream(found).forEach(counter::add);
      features.add(found);
      if (ruleOf != null) {
        rules.add(piece.stream().mapToInt(ruleOf).toArray());
      }
      if (encoder != null) {
        forms.add(piece.stream().map(Word::form).toList());
      }
    }
    for (List<Annotation> piece : TaggerModel.pieces(taught)) {
      annotations.add(
          piece.stream()
              .mapToInt(a -> distinct.computeIfAbsent(a, k -> distinct.size()))
              .toArray());
    }
  }

  Set<Annotation> distinctAnnotations() {
    return distinct.keySet();
  }

  void finish(FeatureIds ids, TagInventory inventory, int threads) {
    features.forEach(keys -> Arrays.setAll(keys, i -> ids.find(keys[i])));
    targets = new int[distinct.size()][];
    distinct.forEach((annotation, number) -> targets[number] = inventory.targets(annotation));
    OutsideVectors source = encoder;
    if (source != null) {
      vectors = new float[forms.size()][];
      try (Parallel parallel = new Parallel(threads)) {
        parallel.run(forms.size(), i -> vectors[i] = source.of(forms.get(i)));
      }
      forms.clear();
    }
  }

  Sequence input(int index) {
    return new Sequence(slots, features.get(index), encoder == null ? null : vectors[index]);
  }

  @Override
  public int size() {
    return features.size();
  }

  @Override
  public int length(int index) {
    return annotations.get(index).length;
  }

  @Override
  public Example get(int index, SplittableRandom random) {
    int[] words = annotations.get(index);
    int[][] byOutput = new int[targets[0].length + (ruleOf == null ? 0 : 2)][words.length];
    for (int word = 0; word < words.length; word++) {
      for (int output = 0; output < targets[0].length; output++) {
        byOutput[output][word] = targets[words[word]][output];
      }
    }
    if (ruleOf != null) {
      byOutput[targets[0].length] = rules.get(index);
    }
    return new Example(input(index), byOutput);
  }
}
