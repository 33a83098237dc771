package org.yicun.internal.parser.constituency;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.feature.TemplateFile;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.format.BracketWriter;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.parser.TrainingWords;
import org.yicun.internal.sentence.Sentence;

/** The training trees, with the grammar that they give and their derivations in each direction. */
final class TrainingSet {
  private static final BestFirstSearch SEARCH = new BestFirstSearch(8, 5);

  /** The share of draws that take a tagger's version of a sentence, where there is one. */
  private static final double TAGGED_SHARE = 0.3;

  private final long taggedDigest;
  private final List<Sentence> sentences;
  private final TrainingWords words;
  private final Grammar grammar;
  private final List<HeadedTree> trees = new ArrayList<>();
  private final SortedSet<String> arcLabels = new TreeSet<>();
  private final Map<Direction, List<int[]>> derivations = new EnumMap<>(Direction.class);

  TrainingSet(List<Sentence> source, TrainingOptions common, HeadRules rules) {
    this(source, List.of(), common, rules);
  }

  /** Also takes the same sentences with a tagger's tags, or none. */
  TrainingSet(
      List<Sentence> source, List<Sentence> tagged, TrainingOptions common, HeadRules rules) {
    sentences = source;
    words = new TrainingWords(PennTags.withUniversal(source), tagged, TAGGED_SHARE, common);
    List<String> templates = templates(List.of("base", "spans", "context", "characters"), common);
    taggedDigest = digest(0, tagged);
    grammar =
        new Grammar(
            words.tagsets(),
            WordClasses.learn(words.sentences(), null),
            rules,
            new Actions(categories(source)),
            new StateFeatures(templates),
            SEARCH);
    for (int i = 0; i < source.size(); i++) {
      HeadedTree tree = grammar.withHeads(source.get(i).requireTree(), words.sentences().get(i));
      trees.add(tree);
      tree.arcs(source.get(i).size()).toList().forEach(arc -> arcLabels.add(arc.label()));
      for (Direction direction : Direction.values()) {
        derivations
            .computeIfAbsent(direction, unused -> new ArrayList<>())
            .add(grammar.derive(tree, direction));
      }
    }
  }

  /** Returns the feature templates of some groups, but for those that the options leave out. */
  List<String> templates(List<String> groups, TrainingOptions common) {
    return new TemplateFile(TrainingSet.class, "templates.txt")
        .select(groups, common.leftOut(words.tagsets()), true);
  }

  private static Set<String> categories(List<Sentence> sentences) {
    Set<String> categories = new HashSet<>();
    for (Sentence sentence : sentences) {
      sentence.requireTree().phrases().forEach(phrase -> categories.add(phrase.label()));
      if (categories.size() > Actions.MOST_CATEGORIES) {
        throw sentence.error(
            "the treebank is over the limit of " + Actions.MOST_CATEGORIES + " categories");
      }
    }
    return categories;
  }

  int size() {
    return sentences.size();
  }

  List<Sentence> sentences() {
    return sentences;
  }

  TrainingWords words() {
    return words;
  }

  Grammar grammar() {
    return grammar;
  }

  /** Returns each sentence's actions. One action with its state is one sample. */
  List<int[]> derivations(Direction direction) {
    return Objects.requireNonNull(derivations.get(direction));
  }

  /** Returns the labels of the arcs that the head rules find in the trees, sorted. */
  List<String> arcLabels() {
    return List.copyOf(arcLabels);
  }

  /** Learns the n-gram model of the extended derivations. */
  ActionNgrams ngrams(Direction direction, int order) {
    List<int[]> sequences =
        IntStream.range(0, size())
            .mapToObj(
                i ->
                    grammar.extend(
                        derivations(direction).get(i), words.sentences().get(i), direction))
            .toList();
    return ActionNgrams.learn(order, grammar.symbolCount(), sequences);
  }

  HeadDrivenModel headDrivenModel() {
    return HeadDrivenModel.learn(
        trees, i -> grammar.input(words.sentences().get(i), Direction.FORWARD).words());
  }

  /** Returns a digest of the trees and the grammar. */
  long digest() {
    return digest(grammar.digest() + taggedDigest, sentences);
  }

  private static long digest(long start, List<Sentence> sentences) {
    long digest = start;
    for (Sentence sentence : sentences) {
      String text = BracketWriter.write(sentence.words(), sentence.requireTree());
      digest = Hashing.combine(digest, Hashing.of(text));
    }
    return digest;
  }
}
