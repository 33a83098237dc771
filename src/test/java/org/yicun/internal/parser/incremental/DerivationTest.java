package org.yicun.internal.parser.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yicun.internal.parser.transition.TransitionSystems.ARC_EAGER;
import static org.yicun.internal.parser.transition.TransitionSystems.ARC_STANDARD;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.parser.transition.Move;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.tree.Arcs;
import org.yicun.testing.ToyModels;
import org.yicun.testing.Trees;

class DerivationTest {
  private static final List<TransitionSystem> SYSTEMS = List.of(ARC_EAGER, ARC_STANDARD);

  private static Arcs labelled(int[] heads) {
    return Trees.someArcs(heads, 1, "dep", new Random(0));
  }

  /** Names a tree of the words a, b and c by its arcs, each from head to dependent. */
  private static String name(int[] heads) {
    return IntStream.rangeClosed(1, 3)
        .filter(word -> heads[word] != 0)
        .mapToObj(word -> " abc".charAt(heads[word]) + ">" + " abc".charAt(word))
        .collect(Collectors.joining(" "));
  }

  private static List<String> incrementalTrees(TransitionSystem system) {
    return Trees.allProjective(3).stream()
        .filter(heads -> Derivation.ofTree(system, labelled(heads)).isIncremental())
        .map(DerivationTest::name)
        .toList();
  }

  @Test
  void ofTheSevenTreesOfThreeWordsArcStandardBuildsFourIncrementallyAndArcEagerFive() {
    List<String> both = List.of("a>b a>c", "b>a b>c", "b>a c>b", "c>a a>b");
    List<String> rightBranchingChain = List.of("a>b b>c");
    List<String> firstTwoUnrelated = List.of("c>a c>b", "c>b a>c");

    assertThat(Trees.allProjective(3).stream().map(DerivationTest::name))
        .hasSize(7)
        .containsAll(both)
        .containsAll(rightBranchingChain)
        .containsAll(firstTwoUnrelated);
    assertThat(incrementalTrees(ARC_STANDARD)).hasSize(4).containsAll(both);
    assertThat(incrementalTrees(ARC_EAGER))
        .hasSize(5)
        .containsAll(both)
        .containsAll(rightBranchingChain);
  }

  @Test
  void aRightBranchingChainFillsTheStackOfArcStandardButStaysConnectedInArcEager() {
    Arcs chain = labelled(IntStream.rangeClosed(-1, 5).toArray());

    assertThat(Derivation.ofTree(ARC_STANDARD, chain).steps())
        .extracting(DerivationStep::components)
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 5, 4, 3, 2);
    assertThat(Derivation.ofTree(ARC_EAGER, chain).steps())
        .extracting(DerivationStep::components)
        .containsExactly(0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
    assertThat(Derivation.ofTree(ARC_STANDARD, chain).componentsByWord())
        .endsWith(1, 2, 3, 4, 5, 1);
  }

  @Property(tries = 200, seed = "1")
  void theOracleBuildsAProjectiveTreeAsItIs(
      @ForAll @IntRange(min = 1, max = 25) int size, @ForAll long seed) {
    Arcs tree = labelled(Trees.randomProjective(size, new Random(seed)));
    for (TransitionSystem system : SYSTEMS) {
      Derivation derivation = Derivation.ofTree(system, tree);

      assertThat(derivation.tree().heads()).isEqualTo(tree.heads());
      assertThat(derivation.steps()).hasSize(2 * size - 1);
      checkAgainstTheTextbook(derivation);
    }
  }

  @Property(tries = 200, seed = "2")
  void crossingArcsAndLaterRootsAreMovedUntilTheTreeCanBeBuilt(
      @ForAll @IntRange(min = 2, max = 15) int size, @ForAll long seed) {
    Random random = new Random(seed);
    int[] heads = Trees.random(size, random);
    heads[1 + random.nextInt(size)] = 0;
    for (TransitionSystem system : SYSTEMS) {
      Derivation derivation = Derivation.ofTree(system, labelled(heads));

      assertThat(Trees.isTree(derivation.tree().heads())).isTrue();
      assertThat(Trees.hasCrossing(derivation.tree().heads())).isFalse();
      checkAgainstTheTextbook(derivation);
    }
  }

  @Test
  void aParsersOwnStepsAreCountedRightEvenWhereWordsComeBackFromTheStack() {
    Random random = new Random(3);
    Set<Move> seen = EnumSet.noneOf(Move.class);
    for (int size = 1; size <= 60; size++) {
      for (TransitionSystem system : SYSTEMS) {
        TransitionModel model = ToyModels.transition(system);
        List<Word> words = ToyModels.wordSalad(model, size, random);
        Derivation derivation = Derivation.ofParse(model, words);

        assertThat(derivation.tree().toList()).isEqualTo(model.parse(words).toList());
        checkAgainstTheTextbook(derivation);
        derivation.steps().forEach(step -> seen.add(step.move()));
      }
    }
    assertThat(seen).containsExactly(Move.values());
  }

  @Property(tries = 200, seed = "4")
  void arcEagerHasAtEachWordTheComponentsOfTheTreeUpToThatWord(
      @ForAll @IntRange(min = 1, max = 25) int size, @ForAll long seed) {
    Arcs tree = labelled(Trees.randomProjective(size, new Random(seed)));
    int[] eager = Derivation.ofTree(ARC_EAGER, tree).componentsByWord();
    int[] standard = Derivation.ofTree(ARC_STANDARD, tree).componentsByWord();

    for (int word = 1; word <= size; word++) {
      List<Integer> prefix = IntStream.rangeClosed(1, word).boxed().toList();
      assertThat(eager[word]).isEqualTo(components(prefix, tree.toList()));
      assertThat(standard[word]).isBetween(eager[word], word);
    }
  }

  /** Makes the moves on plain lists, and compares every configuration and the arcs. */
  private static void checkAgainstTheTextbook(Derivation derivation) {
    Deque<Integer> stack = new ArrayDeque<>();
    Deque<Integer> buffer = new ArrayDeque<>();
    IntStream.rangeClosed(1, derivation.tree().size()).forEach(buffer::add);
    List<Arc> arcs = new ArrayList<>();
    for (DerivationStep step : derivation.steps()) {
      assertThat(List.of(step.depth(), step.top(), step.next(), step.components()))
          .containsExactly(stack.size(), first(stack), first(buffer), components(stack, arcs));
      switch (step.action(derivation.system())) {
        case "shift" -> stack.push(buffer.pop());
        case "reduce" -> stack.pop();
        case "unshift" -> buffer.push(stack.pop());
        case "left-arc" -> arcs.add(new Arc(first(buffer), stack.pop(), step.arc().label()));
        case "right-arc" -> {
          arcs.add(new Arc(first(stack), first(buffer), step.arc().label()));
          stack.push(buffer.pop());
        }
        case "left-reduce" -> {
          int head = stack.pop();
          arcs.add(new Arc(head, stack.pop(), step.arc().label()));
          stack.push(head);
        }
        case "right-reduce" -> {
          int dependent = stack.pop();
          arcs.add(new Arc(first(stack), dependent, step.arc().label()));
        }
        default -> throw new AssertionError(step);
      }
    }
    assertThat(buffer).isEmpty();
    assertThat(stack).hasSize(1);
    arcs.add(derivation.tree().arc(stack.pop()));
    assertThat(arcs).containsExactlyInAnyOrderElementsOf(derivation.tree().toList());
  }

  private static int first(Deque<Integer> words) {
    return words.isEmpty() ? 0 : words.peek();
  }

  /** Counts the components of the graph over some words, by merging them arc by arc. */
  private static int components(Collection<Integer> words, List<Arc> arcs) {
    Map<Integer, Integer> group = new HashMap<>();
    words.forEach(word -> group.put(word, word));
    for (Arc arc : arcs) {
      if (group.containsKey(arc.head()) && group.containsKey(arc.dependent())) {
        int from = group.get(arc.dependent());
        int to = group.get(arc.head());
        group.replaceAll((word, old) -> old == from ? to : old);
      }
    }
    return new HashSet<>(group.values()).size();
  }
}
