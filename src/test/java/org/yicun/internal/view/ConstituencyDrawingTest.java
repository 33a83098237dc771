package org.yicun.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.yicun.internal.cli.Run;
import org.yicun.internal.eval.BracketScores;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;

class ConstituencyDrawingTest {
  private static final List<String> LABELS = List.of("S", "NP", "WHADVP", "AVERYLONGCATEGORY");
  private static final List<String> WORDS = List.of("(DT a)", "(NN 中华人民共和国)", "(, ,)", "(CC and)");

  @TempDir Path folder;

  private static Svg draw(String found, String gold) {
    Sentence sentence = Conll.read(found).get(0);
    Card card =
        ConstituencyCards.of(sentence.words(), sentence.requireTree(), Conll.read(gold).get(0));
    return Svg.of(card.picture().standalone());
  }

  private static String randomTree(List<String> words, Random random) {
    if (words.size() == 1 && random.nextBoolean()) {
      return words.get(0);
    }
    StringBuilder tree = new StringBuilder("(" + LABELS.get(random.nextInt(LABELS.size())));
    for (int start = 0; start < words.size(); ) {
      int end = start + 1 + random.nextInt(words.size() - start);
      tree.append(' ').append(randomTree(words.subList(start, end), random));
      start = end;
    }
    return tree + ")";
  }

  @Property(tries = 100, seed = "1")
  void nothingOverlapsAndTheMarksAgreeWithTheScorer(
      @ForAll @IntRange(min = 2, max = 15) int size, @ForAll long seed) {
    Random random = new Random(seed);
    List<String> words = random.ints(size, 0, WORDS.size()).mapToObj(WORDS::get).toList();
    String found = randomTree(words, random);
    String gold = randomTree(words, random);
    Svg svg = draw(found, gold);
    Sentence expected = Conll.read(gold).get(0);
    Tally tally =
        BracketScores.of(
            expected.words(), expected.requireTree(), Conll.read(found).get(0).requireTree());
    long mislabelled = svg.groups("mislabelled").size();

    svg.assertBoxesAreApart("word", "arc");
    assertThat(svg.groups("misplaced").size() + mislabelled)
        .isEqualTo(tally.system() - tally.correct());
    assertThat(svg.groups("gold").size() + mislabelled).isEqualTo(tally.gold() - tally.correct());
  }

  @Property(tries = 100, seed = "2")
  void theLinesOfThePictureSpellTheTree(
      @ForAll @IntRange(min = 2, max = 15) int size, @ForAll long seed) {
    Random random = new Random(seed);
    String tree =
        randomTree(random.ints(size, 0, WORDS.size()).mapToObj(WORDS::get).toList(), random);
    Svg svg = draw(tree, tree);
    List<Element> phrases = svg.groups("arc");

    assertThat(spell(svg, phrases.get(phrases.size() - 1))).isEqualTo("(ROOT " + tree + ")");
  }

  /** Follows each line from a phrase down to the box on whose upper edge it ends. */
  private static String spell(Svg svg, Element node) {
    String text = Svg.child(node, "text").getTextContent();
    if (Svg.child(node, "path") == null) {
      return "(" + node.getLastChild().getTextContent() + " " + text + ")";
    }
    StringBuilder tree = new StringBuilder("(" + text);
    Matcher foot =
        Pattern.compile("M(\\d+) (\\d+)").matcher(Svg.child(node, "path").getAttribute("d"));
    while (foot.find()) {
      Rectangle point =
          new Rectangle(Integer.parseInt(foot.group(1)), Integer.parseInt(foot.group(2)), 1, 1);
      Stream.concat(svg.groups("arc").stream(), svg.groups("word").stream())
          .filter(child -> Svg.box(child).contains(point))
          .forEach(child -> tree.append(' ').append(spell(svg, child)));
    }
    return tree + ")";
  }

  @Test
  void marksWrongPhrasesWrongLabelsAndMissedPhrasesButNotWhatScoringIgnores() {
    Svg svg =
        draw(
            "(S (ADJP (NN a)) (VP (VB b) (ADVP (RP up)) (NP (NN c) (NN d)) (. .)))",
            "(S (NP (NN a)) (VP (VB b) (PRT (RP up)) (QP (NN c)) (NN d)) (. .))");

    assertThat(svg.texts("mislabelled")).containsExactly("ADJP → NP");
    assertThat(svg.texts("misplaced")).containsExactly("× NP");
    assertThat(svg.texts("gold")).containsExactly("QP");
  }

  @Test
  void aPhraseIsACoordinationIfAConjunctionStandsWithinIt() {
    String tree = "(S (CC But) (NP (NN tea) (CC and) (NN jam)) (VP (VBP help)))";

    assertThat(draw(tree, tree).texts("coordination")).containsExactly("NP");
  }

  @Test
  void theCommandDrawsBracketsAndWantsGoldTreesOfTheSameKind() throws IOException {
    String tree = "(S (NP (NNS Birds)) (VP (VBP sing)))";
    Path gold = Files.writeString(folder.resolve("gold.ptb"), tree.replace("VP", "NP"));
    Path arcs =
        Files.writeString(folder.resolve("gold.conllu"), Conll.sentence("Birds/X/2/a sing/X/0/b"));
    Run run = Run.withInput(tree, "view", "--gold", gold);

    assertThat(run.succeeds()).contains("F1 66.67", "1 wrong label");
    assertThat(run.err()).isEmpty();
    Run.withInput(tree, "view", "--gold", arcs)
        .failsWith("gold.conllu:1", "expected a tree in brackets");
  }
}
