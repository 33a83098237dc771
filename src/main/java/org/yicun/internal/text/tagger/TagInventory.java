package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * The combinations of UPOS, XPOS and features that a treebank has, and the network's outputs for
 * them: one softmax for UPOS, one for XPOS, and one for each morphological feature, whose first
 * class is the feature's absence. A word gets the combination with the highest sum of scores, so
 * its layers always agree.
 */
final class TagInventory {
  /** The target of an output that a word does not teach. */
  static final int NO_TARGET = -1;

  private static final int FIRST_FEATURE = 2;

  /** A FEATS string, with the outputs that it sets and the place of each value among the scores. */
  private record Bundle(String text, int[] outputs, int[] places) {}

  /** A pair of tags, with their places among the scores and the bundles that may go with it. */
  private record Choice(TagPair tags, int upos, int xpos, Bundle[] bundles) {}

  private final SortedMap<TagPair, List<String>> combinations;
  private final List<List<String>> classes = new ArrayList<>();
  private final List<String> featureNames;
  private final int[] starts;
  private final Map<String, Bundle> bundles = new HashMap<>();
  private final Choice[] choices;
  private final Map<String, Choice[]> byUpos;
  private final Map<String, Choice[]> byXpos;

  private TagInventory(SortedMap<TagPair, List<String>> combinations) {
    this.combinations = combinations;
    classes.add(combinations.keySet().stream().map(TagPair::upos).distinct().sorted().toList());
    classes.add(combinations.keySet().stream().map(TagPair::xpos).distinct().sorted().toList());
    List<String> texts = combinations.values().stream().flatMap(List::stream).distinct().toList();
    SortedMap<String, SortedSet<String>> values = new TreeMap<>();
    for (String text : texts) {
      split(text)
          .forEach(
              (name, value) ->
                  values.computeIfAbsent(name, key -> new TreeSet<>(List.of(""))).add(value));
    }
    this.featureNames = List.copyOf(values.keySet());
    values.values().forEach(sorted -> classes.add(List.copyOf(sorted)));
    this.starts = new int[classes.size() + 1];
    for (int output = 0; output < classes.size(); output++) {
      starts[output + 1] = starts[output] + classes.get(output).size();
    }
    texts.forEach(text -> bundles.put(text, bundle(text)));
    this.choices =
        combinations.entrySet().stream()
            .map(
                entry ->
                    new Choice(
                        entry.getKey(),
                        classOf(0, entry.getKey().upos()),
                        starts[1] + classOf(1, entry.getKey().xpos()),
                        entry.getValue().stream().map(bundles::get).toArray(Bundle[]::new)))
            .toArray(Choice[]::new);
    this.byUpos = groupedBy(TagPair::upos);
    this.byXpos = groupedBy(TagPair::xpos);
  }

  private Map<String, Choice[]> groupedBy(Function<TagPair, String> layer) {
    return Arrays.stream(choices)
        .collect(
            Collectors.groupingBy(
                choice -> layer.apply(choice.tags),
                HashMap::new,
                Collectors.collectingAndThen(
                    Collectors.toList(), own -> own.toArray(Choice[]::new))));
  }

  /**
   * Collects the combinations of some annotations, of which one must have a UPOS that is not null.
   * Tags that were never seen with features may take those of any word with their UPOS.
   */
  static TagInventory learn(Collection<Annotation> annotations) {
    SortedMap<TagPair, SortedSet<String>> ofPair = new TreeMap<>(TagPair.ORDER);
    Map<String, SortedSet<String>> ofUpos = new TreeMap<>();
    for (Annotation word : annotations) {
      if (word.upos() != null) {
        List<String> features = word.features() == null ? List.of() : List.of(word.features());
        ofUpos.computeIfAbsent(word.upos(), key -> new TreeSet<>()).addAll(features);
        if (word.xpos() != null) {
          TagPair pair = new TagPair(word.upos(), word.xpos());
          ofPair.computeIfAbsent(pair, key -> new TreeSet<>()).addAll(features);
        }
      }
    }
    SortedMap<TagPair, List<String>> combinations = new TreeMap<>(TagPair.ORDER);
    ofUpos.forEach(
        (upos, features) -> {
          List<String> fallback = features.isEmpty() ? List.of("") : List.copyOf(features);
          int before = combinations.size();
          ofPair.forEach(
              (pair, own) -> {
                if (pair.upos().equals(upos)) {
                  combinations.put(pair, own.isEmpty() ? fallback : List.copyOf(own));
                }
              });
          if (combinations.size() == before) {
            combinations.put(new TagPair(upos, ""), fallback);
          }
        });
    return new TagInventory(combinations);
  }

  /**
   * Maps each feature's name to its item, such as {@code Case=Nom}; a bare item is its own name.
   */
  private static Map<String, String> split(String features) {
    Map<String, String> items = new TreeMap<>();
    for (String item : features.split("\\|", -1)) {
      if (!item.isEmpty()) {
        items.merge(item.split("=", 2)[0], item, (first, second) -> first + "|" + second);
      }
    }
    return items;
  }

  private Bundle bundle(String text) {
    Map<String, String> items = split(text);
    int[] outputs = new int[items.size()];
    int[] places = new int[items.size()];
    int i = 0;
    for (Map.Entry<String, String> item : items.entrySet()) {
      outputs[i] = FIRST_FEATURE + Collections.binarySearch(featureNames, item.getKey());
      places[i] = starts[outputs[i]] + classOf(outputs[i], item.getValue());
      i++;
    }
    return new Bundle(text, outputs, places);
  }

  private int classOf(int output, @Nullable String value) {
    return value == null
        ? NO_TARGET
        : Math.max(NO_TARGET, Collections.binarySearch(classes.get(output), value));
  }

  /** Returns the number of classes of each output. */
  int[] outputSizes() {
    return classes.stream().mapToInt(List::size).toArray();
  }

  /** Returns the number of classes of all outputs together. */
  int width() {
    return starts[classes.size()];
  }

  /** Returns the place among the {@link #pairs} of the one with the highest score. */
  int bestPair(float[] scores) {
    int best = 0;
    for (int i = 1; i < choices.length; i++) {
      best = score(choices[i], scores) > score(choices[best], scores) ? i : best;
    }
    return best;
  }

  /** Returns a distinct name for each class of each output. */
  Stream<String> classNames() {
    return IntStream.range(0, classes.size())
        .boxed()
        .flatMap(
            output -> {
              String name =
                  output < FIRST_FEATURE
                      ? "layer " + output
                      : featureNames.get(output - FIRST_FEATURE);
              return classes.get(output).stream().map(value -> name + "\t" + value);
            });
  }

  /** Returns the combinations, as the annotations that would give them. */
  List<Annotation> annotations() {
    List<Annotation> all = new ArrayList<>();
    combinations.forEach(
        (pair, own) ->
            own.forEach(features -> all.add(new Annotation(pair.upos(), pair.xpos(), features))));
    return all;
  }

  /** Returns the pair at a place. */
  TagPair pair(int place) {
    return choices[place].tags;
  }

  /** Returns the number of combinations. */
  int size() {
    return Arrays.stream(choices).mapToInt(choice -> choice.bundles.length).sum();
  }

  /**
   * Returns a word's class in each output and then its combination; any may be {@link #NO_TARGET}.
   */
  int[] targets(Annotation word) {
    int[] targets = new int[classes.size() + 1];
    targets[0] = classOf(0, word.upos());
    targets[1] = classOf(1, word.xpos());
    Bundle bundle = word.features() == null ? null : bundles.get(word.features());
    if (bundle == null) {
      Arrays.fill(targets, FIRST_FEATURE, targets.length, NO_TARGET);
      return targets;
    }
    for (int i = 0; i < bundle.outputs.length; i++) {
      targets[bundle.outputs[i]] = bundle.places[i] - starts[bundle.outputs[i]];
    }
    targets[classes.size()] = combinationOf(word, bundle);
    return targets;
  }

  private int combinationOf(Annotation word, Bundle bundle) {
    int before = 0;
    for (Choice choice : choices) {
      if (choice.tags.upos().equals(word.upos()) && choice.tags.xpos().equals(word.xpos())) {
        int index = Arrays.asList(choice.bundles).indexOf(bundle);
        return index < 0 ? NO_TARGET : before + index;
      }
      before += choice.bundles.length;
    }
    return NO_TARGET;
  }

  /** Sums the outputs' scores into a score for each combination. */
  void scoreCombinations(float[] scores, float[] sums) {
    int next = 0;
    for (Choice choice : choices) {
      float tags = score(choice, scores);
      for (Bundle bundle : choice.bundles) {
        sums[next++] = tags + score(bundle, scores);
      }
    }
  }

  /** Passes the gradient of those sums back to the outputs. */
  void addGradient(float[] ofSums, float[] ofScores) {
    int next = 0;
    for (Choice choice : choices) {
      for (Bundle bundle : choice.bundles) {
        float gradient = ofSums[next++];
        if (gradient != 0) {
          ofScores[choice.upos] += gradient;
          ofScores[choice.xpos] += gradient;
          for (int i = 0; i < bundle.places.length; i++) {
            ofScores[bundle.places[i]] += gradient;
            ofScores[starts[bundle.outputs[i]]] -= gradient;
          }
        }
      }
    }
  }

  /** Returns each combination as a word, in the order of their scores. */
  List<Word> analyses() {
    Word bare = Word.of("_", null, null);
    return Arrays.stream(choices)
        .flatMap(c -> Arrays.stream(c.bundles).map(bundle -> c.tags.complete(bare, bundle.text)))
        .toList();
  }

  List<TagPair> pairs() {
    return List.copyOf(combinations.keySet());
  }

  boolean hasFeatures() {
    return !featureNames.isEmpty();
  }

  /**
   * Fills in what a word lacks. The search keeps to the word's own tags if the treebank has them.
   *
   * @param scores the scores of all outputs' classes one after another
   */
  Word complete(Word word, float[] scores) {
    Choice[] allowed = word.upos() == null && word.xpos() == null ? choices : agreeingWith(word);
    Choice best = allowed[0];
    for (Choice choice : allowed) {
      best = score(choice, scores) > score(best, scores) ? choice : best;
    }
    Bundle bestBundle = bestBundle(best, scores);
    float bestScore = score(best, scores) + score(bestBundle, scores);
    float ceiling = bundleCeiling(scores);
    for (Choice choice : allowed) {
      if (score(choice, scores) + ceiling > bestScore) {
        Bundle bundle = bestBundle(choice, scores);
        float score = score(choice, scores) + score(bundle, scores);
        if (score > bestScore) {
          best = choice;
          bestBundle = bundle;
          bestScore = score;
        }
      }
    }
    return best.tags.complete(word, bestBundle.text);
  }

  private Choice[] agreeingWith(Word word) {
    Choice[] ofUpos = byUpos.get(word.upos());
    Choice[] ofXpos = byXpos.get(word.xpos());
    if (ofUpos == null || ofXpos == null) {
      return ofUpos != null ? ofUpos : ofXpos != null ? ofXpos : choices;
    }
    for (Choice choice : ofXpos) {
      if (choice.tags.upos().equals(word.upos())) {
        return new Choice[] {choice};
      }
    }
    return ofUpos;
  }

  private static float score(Choice choice, float[] scores) {
    return scores[choice.upos] + scores[choice.xpos];
  }

  /** Returns by how much a bundle's score exceeds that of having no features. */
  private float score(Bundle bundle, float[] scores) {
    float sum = 0;
    for (int i = 0; i < bundle.places.length; i++) {
      sum += scores[bundle.places[i]] - scores[starts[bundle.outputs[i]]];
    }
    return sum;
  }

  /** Returns a score that no bundle exceeds. */
  private float bundleCeiling(float[] scores) {
    float sum = 0;
    for (int output = FIRST_FEATURE; output < classes.size(); output++) {
      float gain = 0;
      for (int place = starts[output] + 1; place < starts[output + 1]; place++) {
        gain = Math.max(gain, scores[place] - scores[starts[output]]);
      }
      sum += gain;
    }
    return sum;
  }

  private Bundle bestBundle(Choice choice, float[] scores) {
    Bundle best = choice.bundles[0];
    float bestScore = Float.NEGATIVE_INFINITY;
    for (Bundle bundle : choice.bundles) {
      float score = score(bundle, scores);
      if (score > bestScore) {
        best = bundle;
        bestScore = score;
      }
    }
    return best;
  }

  static TagInventory read(ModelInput in) {
    SortedMap<TagPair, List<String>> combinations = new TreeMap<>(TagPair.ORDER);
    for (int i = in.readSize(); i > 0; i--) {
      TagPair pair = TagPair.read(in);
      List<String> features = in.readStrings();
      in.require(!features.isEmpty(), "a tag has no features");
      combinations.put(pair, features);
    }
    in.require(!combinations.isEmpty(), "it has no tags");
    return new TagInventory(combinations);
  }

  void write(ModelOutput out) {
    out.writeCount(combinations.size());
    combinations.forEach(
        (pair, features) -> {
          pair.write(out);
          out.writeStrings(features);
        });
  }
}
