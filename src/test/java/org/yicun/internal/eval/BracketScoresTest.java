package org.yicun.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.ToyTrees;

class BracketScoresTest {
  private static List<Long> counts(String gold, String system) {
    Sentence expected = ToyTrees.read(gold).get(0);
    Tally tally =
        BracketScores.of(expected.words(), expected.tree(), ToyTrees.read(system).get(0).tree());
    return List.of(tally.gold(), tally.system(), tally.correct());
  }

  @Test
  void bracketNeedsItsLabelAndBothEnds() {
    assertThat(
            counts(
                "(S (NP (DT a) (NN b)) (VP (VB c) (NP (NN d))))",
                "(S (NP (DT a)) (VP (NN b) (VB c) (PP (NN d))) )"))
        .containsExactly(4L, 4L, 1L);
  }

  @Test
  void punctuationIsKnownByTheTreebanksTagAndDoesNotCount() {
    assertThat(
            counts(
                "(S (NP (NN a) (, ,)) (VP (VB c)) (X (. .)))",
                "(TOP (S (NP (NN a)) (VP (NN ,) (VB c))) (NN .))"))
        .containsExactly(3L, 3L, 3L);
  }

  @Test
  void particleIsAnAdverbPhraseAndDoubleBracketsCountTwice() {
    assertThat(counts("(VP (VB go) (PRT (RP on)))", "(VP (VP (VB go) (ADVP (RP on))))"))
        .containsExactly(2L, 3L, 2L);
  }
}
