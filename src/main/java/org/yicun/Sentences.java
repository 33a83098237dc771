package org.yicun;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.yicun.data.Arc;
import org.yicun.data.DependencyTree;
import org.yicun.data.ParsedSentence;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/** Turns the lists of words that the public classes take into the sentences of an analysis. */
final class Sentences {
  private Sentences() {}

  /** Returns a copy of a sentence with some arcs, and fails if it is too long to parse. */
  static Sentence of(List<Word> words, Collection<Arc> arcs) {
    Limits.checkLength(words.size());
    return Sentence.of("", 0, words).withArcs(Arcs.of(words.size(), arcs));
  }

  /**
   * Returns the sentences of a treebank that is in memory, which messages call by their numbers.
   */
  static List<Sentence> ofTrees(List<DependencyTree> trees, String name) {
    List<Sentence> sentences = new ArrayList<>();
    for (int i = 0; i < trees.size(); i++) {
      DependencyTree tree = trees.get(i);
      if (!tree.words().isEmpty()) {
        sentences.add(
            Sentence.of(name + " tree " + (i + 1), 0, tree.words())
                .withArcs(Arcs.of(tree.words().size(), tree.arcs())));
      }
    }
    if (sentences.isEmpty()) {
      throw new YicunException("there is no " + name + " tree that has words");
    }
    return sentences;
  }

  /** Returns sentences as users see them. */
  static List<ParsedSentence> wrap(List<Sentence> sentences) {
    return sentences.stream().<ParsedSentence>map(AnalysedSentence::new).toList();
  }

  /** Returns copies of sentences without arcs, having checked them all before any is parsed. */
  static List<Sentence> of(List<List<Word>> sentences) {
    return sentences.stream().map(words -> of(words, List.of())).toList();
  }
}
