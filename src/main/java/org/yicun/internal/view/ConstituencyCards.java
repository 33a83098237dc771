package org.yicun.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.internal.eval.BracketScores;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Brackets;
import org.yicun.internal.view.Card.Kind;
import org.yicun.internal.view.Card.Labels;

/** Makes the cards of constituency trees. */
public final class ConstituencyCards {
  private ConstituencyCards() {}

  /** Returns the card of a tree, marked against the tree of a gold sentence if there is one. */
  public static Card of(List<Word> words, Brackets tree, @Nullable Sentence gold) {
    List<String> own = labels(tree);
    List<String> expected = gold == null ? List.of() : labels(gold.requireTree());
    Labels labels = new Labels(own, expected.stream().distinct().toList());
    int phrases = Math.max(own.size(), expected.size());
    if (words.size() > Card.MOST_WORDS || phrases > Card.MOST_PHRASES) {
      boolean wrong = gold != null && !matches(tree, gold);
      return Card.tooLong(
          Kind.CONSTITUENCY, words, labels, wrong ? List.of("wrong or missed phrases") : List.of());
    }
    PhraseErrors marks =
        gold == null ? PhraseErrors.NONE : PhraseErrors.of(gold.words(), tree, gold.requireTree());
    List<String> errors = new ArrayList<>();
    Card.remark(errors, marks.wrong().size(), "wrong phrase");
    Card.remark(errors, marks.relabelled().size(), "wrong label");
    Card.remark(errors, marks.missed().size(), "missed phrase");
    Picture picture = ConstituencyDrawing.draw(words, tree, marks);
    return new Card(Kind.CONSTITUENCY, words, labels, picture, errors, List.of(), null, null);
  }

  private static List<String> labels(Brackets tree) {
    return tree.phrases().stream().map(Phrase::label).toList();
  }

  private static boolean matches(Brackets tree, Sentence gold) {
    Tally tally = BracketScores.of(gold.words(), gold.requireTree(), tree);
    return tally.correct() == tally.gold() && tally.correct() == tally.system();
  }
}
