package org.yicun.internal.parser.highorder;

import java.util.List;
import org.yicun.data.Word;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.parser.Vocabulary;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.PseudoProjective;

/** Scores a first pass by the LAS of each word's most probable head and label, with no search. */
record GreedyScore(Vocabulary vocabulary, List<Sentence> dev) {
  private static final int LONGEST_SENTENCE = 600;

  GreedyScore {
    dev = dev.stream().filter(sentence -> sentence.size() <= LONGEST_SENTENCE).toList();
  }

  /** Returns the score, given the words of the {@link #dev} sentences after a tag reading. */
  double of(FirstPass firstPass, List<List<Word>> words) {
    WordEncoder encoder =
        new WordEncoder(vocabulary.wordClasses(), firstPass.inputs().attributes());
    List<Integer> right =
        firstPass.score(
            words.stream().map(own -> new FirstPass.Input(own, encoder.encode(own))).toList(),
            (i, scores) -> right(scores, dev.get(i).arcs()));
    int all = dev.stream().mapToInt(Sentence::size).sum();
    return 100.0 * right.stream().mapToInt(Integer::intValue).sum() / Math.max(1, all);
  }

  private int right(FirstPass.Scores scores, Arcs gold) {
    int right = 0;
    for (int word = 1; word <= gold.size(); word++) {
      int head = Ranking.best(scores.heads()[word], gold.size() + 1, 1)[0];
      if (head == gold.head(word)
          && (head == 0 || label(scores, head, word).equals(gold.label(word)))) {
        right++;
      }
    }
    return right;
  }

  private String label(FirstPass.Scores scores, int head, int word) {
    List<String> labels = vocabulary.arcLabels();
    return PseudoProjective.plain(
        labels.get(Ranking.best(scores.labels(head, word), labels.size(), 1)[0]));
  }
}
