package org.yicun.internal.parser.constituency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.ToyTrees;

class BinarizationTest {
  private static List<Action> derive(Sentence sentence, Direction direction) {
    return Binarization.derive(
        HeadedTree.of(sentence.tree(), sentence.words(), HeadRules.collins()), direction);
  }

  private static void assertUndone(Sentence sentence) {
    for (Direction direction : Direction.values()) {
      assertThat(Binarization.undo(derive(sentence, direction), sentence.size(), direction))
          .isEqualTo(sentence.tree());
    }
  }

  @Test
  void headTakesItsLeftSiblingsFirst() {
    Sentence sentence = ToyTrees.read("(S (NP (NNS Birds)) (VP (VBP sing)) (. .))").get(0);
    assertThat(derive(sentence, Direction.FORWARD))
        .map(action -> action.kind() + action.label() + (action.partial() ? "*" : ""))
        .containsExactly(
            "SHIFT", "UNARYNP", "SHIFT", "UNARYVP", "RIGHTS*", "SHIFT", "LEFTS", "FINISH");
  }

  @Property(tries = 300, seed = "1")
  void undoingGivesTheOriginalTree(
      @ForAll @IntRange(min = 1, max = 25) int size, @ForAll long seed) {
    assertUndone(ToyTrees.read(ToyTrees.random(size, new Random(seed))).get(0));
  }

  @Test
  void veryDeepTreeDoesNotOverflowTheStack() {
    Sentence deep = ToyTrees.read("(S (NN a) ".repeat(30_000) + ")".repeat(30_000)).get(0);
    assertUndone(deep);
    assertThat(ToyTrees.model().arcs(deep.tree(), deep.words()).count()).isEqualTo(30_000);
  }
}
