package org.yicun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.DependencyTree;
import org.yicun.data.ParsedSentence;
import org.yicun.data.ScoredTree;
import org.yicun.data.Word;
import org.yicun.data.WordNode;
import org.yicun.data.WordSpan;
import org.yicun.internal.format.Confidences;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.tree.ParsedTree;

/** Shows a sentence to users of the Java API. */
final class AnalysedSentence implements ParsedSentence {
  private final Sentence sentence;
  private final List<SurfaceToken> places;
  private @Nullable WalkableTree walkable;

  /** Wraps a sentence that has words. */
  AnalysedSentence(Sentence sentence) {
    this.sentence = sentence;
    this.places = sentence.wordTokens();
  }

  /** Returns what one of Yicun's own sentences wraps. */
  static Sentence unwrap(ParsedSentence sentence) {
    if (sentence instanceof AnalysedSentence own) {
      return own.sentence;
    }
    throw new IllegalArgumentException("only Yicun implements ParsedSentence");
  }

  @Override
  public DependencyTree tree() {
    return treeOf(sentence);
  }

  /** Returns the tree of a sentence, and fails if a word has no head. */
  static DependencyTree treeOf(Sentence sentence) {
    if (sentence.arcs().count() < sentence.size()) {
      Treebank.checkTree(sentence);
    }
    return new DependencyTree(sentence.words(), sentence.arcs().toList());
  }

  private synchronized WalkableTree walkable() {
    if (walkable == null) {
      walkable = new WalkableTree(sentence, places);
    }
    return walkable;
  }

  @Override
  public List<WordNode> nodes() {
    return walkable().nodes();
  }

  @Override
  public WordNode node(int word) {
    return nodes().get(index(word));
  }

  @Override
  public WordNode root() {
    return walkable().root();
  }

  @Override
  public List<WordSpan> nounChunks() {
    return walkable().nounChunks();
  }

  @Override
  public List<ScoredTree> scoredTrees() {
    return scoredTreesOf(sentence);
  }

  /** Returns those of a sentence's trees in which every word has a head and a confidence. */
  static List<ScoredTree> scoredTreesOf(Sentence sentence) {
    List<ScoredTree> scored = new ArrayList<>();
    for (ParsedTree tree :
        sentence.parses().isEmpty()
            ? List.of(new ParsedTree(sentence.arcs(), Confidences.of(sentence)))
            : sentence.parses()) {
      float[] confidence = tree.confidence();
      if (confidence != null && tree.arcs().count() == sentence.size()) {
        double[] values =
            IntStream.rangeClosed(1, sentence.size())
                .mapToDouble(word -> confidence[word])
                .toArray();
        if (Arrays.stream(values).noneMatch(Double::isNaN)) {
          scored.add(
              new ScoredTree(new DependencyTree(sentence.words(), tree.arcs().toList()), values));
        }
      }
    }
    return List.copyOf(scored);
  }

  @Override
  public List<Word> words() {
    return sentence.words();
  }

  @Override
  public String language() {
    return sentence.language();
  }

  @Override
  public String text() {
    return sentence.text();
  }

  @Override
  public int begin() {
    return begin(1);
  }

  @Override
  public int begin(int word) {
    return places.get(index(word)).begin();
  }

  @Override
  public int end() {
    return end(sentence.size());
  }

  @Override
  public int end(int word) {
    return places.get(index(word)).end();
  }

  private int index(int word) {
    if (word < 1 || word > sentence.size()) {
      throw new IndexOutOfBoundsException(
          "there is no word " + word + ": words are numbered from 1 to " + sentence.size());
    }
    return word - 1;
  }

  /** Returns the sentence in CoNLL-U. */
  @Override
  public String toString() {
    return Format.CONLLU.toText(sentence);
  }
}
