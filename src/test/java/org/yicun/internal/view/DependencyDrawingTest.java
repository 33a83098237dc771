package org.yicun.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.testing.Conll;
import org.yicun.testing.Trees;

class DependencyDrawingTest {
  private static final List<String> FORMS =
      List.of("I", "a", "международный", "中华人民共和国", "の", "Wow");
  private static final List<String> LABELS =
      List.of("cc", "obj", "nsubj:pass", "compound:lvc:long");
  private static final Pattern ARCH =
      Pattern.compile("M(\\d+) (\\d+)V(\\d+)q.*H(\\d+)q(-?\\d+) .*");

  private static Svg draw(String found, String gold) {
    Sentence sentence = Conll.read(Conll.sentence(found)).get(0);
    Arcs expected = Conll.read(Conll.sentence(gold)).get(0).arcs();
    return draw(sentence, expected, List.of());
  }

  private static Svg draw(Sentence sentence, Arcs gold, List<Arc> enhanced) {
    DependencyDiagram diagram =
        new DependencyDiagram(sentence, sentence.arcs(), gold, null, enhanced, Hits.NONE);
    return Svg.of(DependencyDrawing.draw(diagram).standalone());
  }

  private static Svg draw(int[] heads, int[] goldHeads, Random random) {
    List<Word> words = new ArrayList<>();
    Arcs arcs = Arcs.none(heads.length - 1);
    Arcs gold = arcs.copy();
    for (int word = 1; word < heads.length; word++) {
      words.add(Word.of(FORMS.get(random.nextInt(FORMS.size())), "X"));
      arcs.set(word, heads[word], LABELS.get(random.nextInt(LABELS.size())));
      gold.set(word, goldHeads[word], LABELS.get(random.nextInt(LABELS.size())));
    }
    return draw(Sentence.of("", 0, words).withArcs(arcs), gold, List.of());
  }

  /** Returns the leg at the head, the top and the leg at the dependent, short of the corners. */
  private static List<Line2D> lines(Element arc) {
    Matcher path = ARCH.matcher(Svg.child(arc, "path").getAttribute("d"));
    assertThat(path.matches()).isTrue();
    int[] n = IntStream.rangeClosed(1, 5).map(i -> Integer.parseInt(path.group(i))).toArray();
    int to = n[3] + n[4];
    return List.of(
        new Line2D.Float(n[0], n[1], n[0], n[2]),
        new Line2D.Float(n[0], n[2], to, n[2]),
        new Line2D.Float(to, n[1], to, n[2]));
  }

  private static List<Element> arches(Svg svg) {
    return svg.groups("arc").stream().filter(arc -> Svg.number(arc, "data-head") != 0).toList();
  }

  @Property(tries = 100, seed = "1")
  void everyArcJoinsItsTwoWordsAndNoLabelOrWordCoversAnother(
      @ForAll @IntRange(min = 1, max = 20) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Svg svg = draw(Trees.random(size, random), Trees.random(size, random), random);
    List<Rectangle> words = svg.boxes("word");

    svg.assertBoxesAreApart("word", "arc");
    assertThat(svg.groups("arc")).hasSize(size + svg.groups("gold").size());
    for (Element arc : arches(svg)) {
      assertThat(nearest(words, lines(arc).get(0))).isEqualTo(Svg.number(arc, "data-head"));
      assertThat(nearest(words, lines(arc).get(2))).isEqualTo(Svg.number(arc, "data-word"));
    }
  }

  private static int nearest(List<Rectangle> words, Line2D leg) {
    List<Double> distances =
        words.stream()
            .map(box -> Math.max(box.getMinX() - leg.getX1(), leg.getX1() - box.getMaxX()))
            .toList();
    return distances.indexOf(Collections.min(distances)) + 1;
  }

  @Property(tries = 100, seed = "2")
  void theLinesOfAProjectiveTreeNeverCross(
      @ForAll @IntRange(min = 3, max = 20) int size, @ForAll long seed) {
    Random random = new Random(seed);
    int[] heads = Trees.randomProjective(size, random);
    List<List<Line2D>> arcs =
        arches(draw(heads, heads, random)).stream().map(DependencyDrawingTest::lines).toList();

    for (int i = 1; i < arcs.size(); i++) {
      List<Line2D> earlier = arcs.subList(0, i).stream().flatMap(List::stream).toList();
      assertThat(arcs.get(i)).noneMatch(line -> earlier.stream().anyMatch(line::intersectsLine));
    }
  }

  @Property(tries = 50, seed = "3")
  void aWordMayHaveSeveralEnhancedArcsAndNoneCoversAnother(
      @ForAll @IntRange(min = 2, max = 12) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Sentence sentence =
        Conll.read(Conll.sentence("broadest/X/0/root" + " broadest/X/1/dep".repeat(size - 1)))
            .get(0);
    List<Arc> enhanced =
        Stream.generate(
                () ->
                    new Arc(
                        1 + random.nextInt(size),
                        1 + random.nextInt(size),
                        LABELS.get(random.nextInt(LABELS.size()))))
            .limit(2L * size)
            .filter(arc -> arc.head() != arc.dependent())
            .distinct()
            .toList();
    Svg svg = draw(sentence, sentence.arcs(), enhanced);
    List<Rectangle> words = svg.boxes("word");

    svg.assertBoxesAreApart("word", "arc");
    assertThat(svg.groups("enhanced"))
        .map(
            arc ->
                new Arc(
                    nearest(words, lines(arc).get(0)),
                    nearest(words, lines(arc).get(2)),
                    Svg.child(arc, "text").getTextContent()))
        .containsExactlyInAnyOrderElementsOf(enhanced);
  }

  @Test
  void wrongHeadsAndLabelsAreMarkedInTextAndSubtypesDoNotCount() {
    Svg svg =
        draw(
            "my/X/2/nmod cat/X/3/obj sat/X/0/root down/X/2/advmod",
            "my/X/2/nmod:poss cat/X/3/nsubj sat/X/0/root down/X/3/compound");

    assertThat(svg.texts("mislabelled")).containsExactly("obj → nsubj");
    assertThat(svg.texts("misplaced")).containsExactly("× advmod");
    assertThat(svg.texts("gold")).containsExactly("compound");
    assertThat(svg.boxes("gold").get(0).y).isGreaterThan(svg.boxes("word").get(0).y);
  }

  @Test
  void coordinationMarksItsArcsAndItsConjuncts() {
    String tree = "tea/X/4/nsubj and/X/3/cc jam/X/1/conj:and help/X/0/root";
    Svg svg = draw(tree, tree);

    assertThat(svg.texts("coordination")).containsExactlyInAnyOrder("cc", "conj:and");
    assertThat(svg.texts("conjunct")).containsExactly("tea", "jam");
  }

  @Test
  void drawsArcsThatMakeNoTree() {
    String broken = "a/X/2/dep b/X/1/dep c/X/3/itself d/X e/X/0/root f/X/0/root";
    Svg svg = draw(broken, broken);

    assertThat(svg.groups("arc")).hasSize(5);
    svg.assertBoxesAreApart("word", "arc");
  }

  @Test
  void aHanOrKanaCharacterIsOneEmWideAndAHalfWidthOneHalf() {
    assertThat(Stream.of("依存", "カナ", "𠮷野", "ｶﾅｶﾅ").map(text -> Typesetting.width(text, 10)))
        .containsOnly(20);
    assertThat(Typesetting.width("e\u0301", 10)).isEqualTo(Typesetting.width("e", 10));
  }
}
