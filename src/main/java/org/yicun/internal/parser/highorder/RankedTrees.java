package org.yicun.internal.parser.highorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.yicun.data.Word;
import org.yicun.internal.parser.ParseInput;
import org.yicun.internal.parser.highorder.LongSentences.Piece;
import org.yicun.internal.parser.highorder.SentenceChart.Settings;
import org.yicun.internal.step.Search;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Constraints;

/**
 * Finds the trees that follow a sentence's best one. They come from a search with a beam wider than
 * their number, which is repeated with less pruning until there are enough or nothing is pruned.
 */
final class RankedTrees {
  /** Divided by the number of trees, this is the pruning threshold of the first search. */
  private static final float THRESHOLD = 0.005f;

  /** The labels of an arc in the first two searches, at the least. */
  private static final int LABELS = 5;

  /** The heads of a word in the search with all labels, which alone gives most sentences enough. */
  private static final int HEADS = 3;

  /** Trees that turn out alike are made up for by doubling the beam, up to this. */
  private static final int WIDEST_BEAM = 640;

  /** Searches one piece. */
  @FunctionalInterface
  interface Charts {
    /** Returns the trees of the last cell, the best first. */
    List<ChartTree> trees(List<Word> words, Arcs fixed, Settings settings);
  }

  /** One tree for each of the first pieces. */
  private record Choice(List<ChartTree> trees, double score) {}

  /** A choice and a tree of the next piece. */
  private record Extension(Choice before, ChartTree tree, double score) {
    Choice choice() {
      List<ChartTree> trees = new ArrayList<>(before.trees);
      trees.add(tree);
      return new Choice(trees, score);
    }
  }

  /** A tree as the caller will see it, comparable by its content. */
  private record Key(List<Integer> heads, List<String> labels) {}

  private final ParseInput input;
  private final List<Piece> pieces;
  private final Charts charts;
  private final Function<List<ChartTree>, ChartTree> join;

  /** Takes a function that makes the sentence's tree from one tree of each piece. */
  RankedTrees(
      ParseInput input,
      List<Piece> pieces,
      Charts charts,
      Function<List<ChartTree>, ChartTree> join) {
    this.input = input;
    this.pieces = pieces;
    this.charts = charts;
    this.join = join;
  }

  /** Returns so many trees that differ from the best and from each other. */
  List<ChartTree> after(ChartTree best, int wanted, Settings usual) {
    List<ChartTree> found = List.of();
    List<Settings> searches = searches(usual, wanted + 1);
    int beam = Math.max(usual.beam(), wanted + wanted / 2 + 2);
    for (int level = 0; level < searches.size() && found.size() < wanted; ) {
      List<Choice> choices = combine(searches.get(level).withBeam(beam));
      List<ChartTree> distinct = distinct(best, choices, wanted);
      found = distinct.size() > found.size() ? distinct : found;
      if (choices.size() == beam && 2 * beam <= WIDEST_BEAM) {
        beam *= 2;
      } else {
        level++;
      }
    }
    return found;
  }

  /** Returns searches that prune less and less. */
  private static List<Settings> searches(Settings usual, int trees) {
    Search search = usual.search();
    int labels = Math.max(search.labels(), LABELS);
    Search wider = search.with(null, Math.max(search.firstLabels(), labels), labels, null);
    Search all = search.with(null, Search.LIMIT, Search.LIMIT, 0);
    return List.of(
        usual.with(wider, Pruning.at(THRESHOLD / trees)),
        usual.with(wider, Pruning.at(THRESHOLD / trees / 1000)),
        usual.with(all.with(null, null, null, HEADS), Pruning.NONE),
        usual.with(all, Pruning.NONE));
  }

  /** Returns the best ways to take one tree from each piece, as many as the beam. */
  private List<Choice> combine(Settings settings) {
    List<Choice> choices = List.of(new Choice(List.of(), 0));
    for (int p = 0; p < pieces.size(); p++) {
      Piece piece = pieces.get(p);
      List<ChartTree> trees =
          charts.trees(piece.words(), pinned(piece, p == pieces.size() - 1), settings);
      List<Extension> extensions = new ArrayList<>();
      for (int i = 0; i < choices.size(); i++) {
        // Ranks i and j come after all (i + 1)(j + 1) - 1 pairs of ranks that are no worse.
        for (int j = 0; j < trees.size() && (i + 1) * (j + 1) <= settings.beam(); j++) {
          double score = choices.get(i).score + trees.get(j).score();
          extensions.add(new Extension(choices.get(i), trees.get(j), score));
        }
      }
      extensions.sort(Comparator.comparingDouble(Extension::score).reversed());
      choices = extensions.stream().limit(settings.beam()).map(Extension::choice).toList();
    }
    return choices;
  }

  /**
   * Returns a piece's fixed arcs, with its best tree's arc for each word that a given arc will take
   * over afterwards, since trees that differ only there end up alike. A later piece holds this
   * one's root, so that stays too.
   */
  private Arcs pinned(Piece piece, boolean isLast) {
    Arcs best = piece.best().arcs();
    Arcs pinned = Arcs.none(best.size());
    for (int place = 1; place <= best.size(); place++) {
      int word = piece.positions()[place - 1];
      if (input.given().head(word) != Arcs.NO_HEAD || (best.head(place) == 0 && !isLast)) {
        boolean labelIsFree = input.given().label(word).isEmpty();
        pinned.set(place, best.head(place), labelIsFree ? Arcs.NO_LABEL : best.label(place));
      }
    }
    return Constraints.of(pinned).searchArcs();
  }

  private List<ChartTree> distinct(ChartTree best, List<Choice> choices, int wanted) {
    Set<Key> seen = new HashSet<>(List.of(key(best)));
    // Joining may change labels to keep the rule of one subject and object, and with them the
    // score.
    return choices.stream()
        .map(choice -> join.apply(choice.trees))
        .sorted(Comparator.comparingDouble(ChartTree::score).reversed())
        .filter(tree -> seen.add(key(tree)))
        .limit(wanted)
        .toList();
  }

  private Key key(ChartTree tree) {
    Arcs arcs = input.restore(tree.arcs());
    return new Key(Arrays.stream(arcs.heads()).boxed().toList(), Arrays.asList(arcs.labels()));
  }
}
