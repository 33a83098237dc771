package org.yicun.internal.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.internal.eval.BracketScores;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.tree.Brackets;

/**
 * How a constituency tree differs from the gold one. Its phrases are numbered from 1.
 *
 * @param wrong the phrases whose words make no gold phrase that is left over
 * @param relabelled the gold label of each phrase that has the right words but another label
 * @param missed the other gold phrases that the tree lacks, outer ones first
 */
record PhraseErrors(Set<Integer> wrong, Map<Integer, String> relabelled, List<Phrase> missed) {
  static final PhraseErrors NONE = new PhraseErrors(Set.of(), Map.of(), List.of());

  /** Compares two trees over the treebank's words. */
  static PhraseErrors of(List<Word> words, Brackets tree, Brackets gold) {
    List<Phrase> missed = new ArrayList<>();
    unmatched(words, gold, tree).forEach(number -> missed.add(gold.phrases().get(number - 1)));
    Set<Integer> wrong = new HashSet<>();
    Map<Integer, String> relabelled = new HashMap<>();
    for (int number : unmatched(words, tree, gold)) {
      Phrase phrase = tree.phrases().get(number - 1);
      Optional<Phrase> sameWords =
          missed.stream()
              .filter(other -> other.first() == phrase.first() && other.last() == phrase.last())
              .findFirst();
      if (sameWords.isPresent()) {
        relabelled.put(number, sameWords.get().label());
        missed.remove(sameWords.get());
      } else {
        wrong.add(number);
      }
    }
    return new PhraseErrors(wrong, relabelled, missed);
  }

  /** Asks the scorer about one more phrase at a time, so that the marks agree with the scores. */
  private static List<Integer> unmatched(List<Word> words, Brackets tree, Brackets other) {
    List<Integer> numbers = new ArrayList<>();
    for (int number = 1; number <= tree.phrases().size(); number++) {
      Brackets start = new Brackets(tree.size(), tree.phrases().subList(0, number));
      Tally tally = BracketScores.of(words, other, start);
      if (tally.system() - tally.correct() > numbers.size()) {
        numbers.add(number);
      }
    }
    return numbers;
  }
}
