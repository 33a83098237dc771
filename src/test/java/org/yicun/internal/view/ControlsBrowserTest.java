package org.yicun.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_RIGHT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.yicun.testing.Conll;

/** The page's search, its controls and its marks. */
class ControlsBrowserTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String BIRDS = Conll.sentence("Birds/NOUN/2/nsubj sing/VERB/0/root");
  private static final String LONG =
      Conll.sentence("a/X/0/root" + " word/X/1/dep".repeat(60) + " last/X/1/dep");
  private static final String TOKENS =
      """
      # text = Vai ao mar
      1\tVai\tir\tVERB\t_\tMood=Ind\t0\troot\t0:root\tConfidence=0.990
      2-3\tao\t_\t_\t_\t_\t_\t_\t_\t_
      2\ta\t_\tADP\t_\t_\t4\tcase\t4:case\t_
      3\to\t_\tDET\t_\t_\t4\tdet\t4:det\t_
      4\tmar\tmar\tNOUN\t_\tNumber=Sing\t1\tobl\t1:obl:a\tConfidence=0.410

      """;
  private static final String SHOWN = ".sentence:not([hidden]) > header a";
  private static final String HIT_WORDS = ".sentence:not([hidden]) .word.hit text:not(.tag)";
  private static final String SCROLLED = "document.querySelector('figure').scrollLeft";

  @TempDir Path folder;

  private Path gold(String text) throws IOException {
    return Files.writeString(folder.resolve("gold"), text);
  }

  private static String withConfidence(String sentence, double value) {
    return sentence.replace("\t_\n", "\tConfidence=" + value + "\n");
  }

  @Test
  void searchFindsWordsAsTheHeadingSpellsThem() {
    String commented =
        "# text = I don’t\n" + Conll.sentence("I/PRON/2/nsubj do/AUX/0/root n’t/PART/2/advmod");
    String unspaced =
        Conll.sentence("Al/X/0/root -/X/1/punct Qaeda/X/1/flat fell/X/1/dep")
            .replaceAll("(root|punct)\t_\t_", "$1\t_\tSpaceAfter=No");
    BROWSER.view(folder, commented + unspaced + TOKENS);

    BROWSER.search("don't");
    assertThat(BROWSER.texts(HIT_WORDS)).containsExactly("do", "n’t");
    BROWSER.search("al-qaeda");
    assertThat(BROWSER.texts(HIT_WORDS)).containsExactly("Al", "-", "Qaeda");
    BROWSER.search("ao");
    assertThat(BROWSER.texts(HIT_WORDS)).containsExactly("a", "o");
    assertThat(BROWSER.texts("figure .token")).containsExactly("ao");
    BROWSER.search("obl:a");
    assertThat(BROWSER.texts("figure .enhanced.hit")).containsExactly("obl:a");
  }

  @Test
  void searchFindsGoldLabels() throws IOException {
    String right = "a/X/2/nmod:poss b/X/0/root c/X/2/iobj d/X/3/xcomp";
    String found = "a/X/2/nmod b/X/0/root c/X/2/obj d/X/2/dep";
    BROWSER.view(
        folder, BIRDS + Conll.sentence(found), "--gold", gold(BIRDS + Conll.sentence(right)));

    BROWSER.search("iobj xcomp nmod:poss");
    assertThat(BROWSER.texts(SHOWN)).containsExactly("2");
    assertThat(BROWSER.texts("#s2 .hit")).containsExactlyInAnyOrder("nmod", "obj→ iobj", "xcomp");

    String phrases = "(S (NP (NN a)) (VP (VB b) (PP (IN c))))\n";
    BROWSER.view(folder, "(S (ADJP (NN a)) (VP (VB b) (IN c)))", "--gold", gold(phrases));
    BROWSER.search("np pp");
    assertThat(BROWSER.texts(".hit")).containsExactly("ADJP→ NP", "PP");
  }

  @Test
  void afterBackThePageFollowsItsControls() throws IOException {
    String wrong = withConfidence(BIRDS.replace("nsubj", "obj"), 0.9);
    String input =
        wrong
            + BIRDS
            + withConfidence(wrong.replace("Confidence=0.9", "_"), 0.1)
            + LONG.replace("dep", "x");
    BROWSER.view(folder, input, "--gold", gold(BIRDS.repeat(3) + LONG));
    BROWSER.search("birds");
    List.of("#errors-only", "#by-doubt", "#fit").forEach(box -> BROWSER.element(box).click());
    BROWSER.evaluate("window.isOld = true");
    BROWSER.leaveAndReturn();

    assertThat(BROWSER.evaluate("window.isOld")).isNull();
    assertThat(BROWSER.element("#by-doubt").isSelected()).isTrue();
    assertThat(BROWSER.texts(SHOWN)).containsExactly("3", "1");
    assertThat(BROWSER.texts("main.fit")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1200, 375})
  void aFittedTreeStaysReadableAndTypingMovesNoControl(int width) {
    BROWSER.setWidth(width);
    BROWSER.view(folder, LONG + BIRDS.repeat(1200));
    String places =
        "[...document.querySelectorAll('#controls > :not(output)')].map(e => JSON.stringify(e.getBoundingClientRect()))";
    List<String> before = BROWSER.list(places);
    BROWSER.element("#fit").click();

    assertThat(BROWSER.number("document.querySelector('figure .arc text').getScreenCTM().a * 12"))
        .isBetween(8.9, 11.0);
    for (String query : List.of("i", "zz", "last")) {
      BROWSER.search(query);
      assertThat(BROWSER.list(places)).as(query).isEqualTo(before);
    }
    assertThat(BROWSER.number("document.querySelector('.hit').getBoundingClientRect().right"))
        .isBetween(0.0, (double) width);
    assertThat(BROWSER.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
    BROWSER.search("");
    assertThat(BROWSER.number(SCROLLED)).isZero();
  }

  @Test
  void aTreeThatWasHiddenInBetweenIsScrolledBackToo() {
    BROWSER.view(folder, LONG + BIRDS);
    BROWSER.search("last");
    assertThat(BROWSER.number(SCROLLED)).isPositive();
    BROWSER.press("x");
    BROWSER.search("");

    assertThat(BROWSER.number(SCROLLED)).isZero();
  }

  @Test
  void theRightArrowStepsThroughTheFirstSentenceInTheSortedOrder() {
    BROWSER.view(folder, withConfidence(BIRDS, 0.9) + withConfidence(BIRDS, 0.1));
    BROWSER.element("#by-doubt").click();
    BROWSER.press(ARROW_RIGHT);

    assertThat(BROWSER.texts(".stepping > header a")).containsExactly("2");
  }

  @Test
  void miscutWordsAreMarkedWithoutColour() throws IOException {
    Path gold = gold(Conll.sentence("New/X/2/flat York/X/0/root wins/X/2/dep"));
    BROWSER.view(folder, Conll.sentence("NewYork/X/0/root wins/X/1/dep"), "--gold", gold);

    assertThat(BROWSER.texts("figure .miscut text")).containsExactly("NewYork", "× X");
    assertThat(BROWSER.element("figure .miscut rect").getCssValue("stroke-dasharray"))
        .isNotEqualTo("none");
    assertThat(BROWSER.element("#legend").getText()).contains("cuts differently");
  }

  @Test
  void theKeyboardAloneReachesTheDetailsOfEveryWord() {
    BROWSER.view(folder, TOKENS + LONG);
    for (int i = 0; i < 12 && BROWSER.texts(".word:focus").isEmpty(); i++) {
      BROWSER.press(Keys.TAB);
    }

    assertThat(BROWSER.element("#details").getText())
        .isEqualTo("lemma ir · Mood=Ind — root, confidence 0.990");
    BROWSER.press(ARROW_RIGHT, ARROW_RIGHT, ARROW_RIGHT, ARROW_RIGHT);
    assertThat(BROWSER.element("#details").getText())
        .isEqualTo("lemma mar · Number=Sing — obl, confidence 0.410");
    assertThat(BROWSER.element("#stepper").isDisplayed()).isFalse();
    BROWSER.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.END);
    assertThat(BROWSER.texts(".word:focus text:not(.tag)")).containsExactly("last");
    assertThat(
            BROWSER.evaluate("document.activeElement.getBoundingClientRect().right < innerWidth"))
        .isEqualTo(true);
  }

  @Test
  void thePageOfASearchMarksTheMatchesAndScrollsToThem() {
    String request = "pattern { H -[dep|E:obl:a]-> D; D [form=last|mar] }";
    BROWSER.open("search", folder.resolve("hits.html"), LONG + BIRDS + TOKENS, request);

    assertThat(BROWSER.texts("figure .word.match .tag"))
        .containsExactly("H: X", "D: X", "H: VERB", "D: NOUN");
    assertThat(BROWSER.texts("figure .arc.match")).containsExactly("dep", "obl:a");
    assertThat(BROWSER.texts(".id")).containsExactly("<stdin>: 1", "<stdin>: 3");
    BROWSER.open("search", folder.resolve("hits.html"), LONG, "pattern { D [form=last] }");
    assertThat(BROWSER.number(SCROLLED)).isPositive();
  }

  @Test
  void aPictureHasThePagesStylesWithoutAStyleSheet() throws IOException {
    Path gold = gold(TOKENS.replace("\t4\tdet", "\t1\tdet").replace("\tcase\t", "\tmark\t"));
    String input = TOKENS.replace("\tobl\t", "\tconj\t");
    String styles =
        """
        [...document.querySelectorAll('svg[role] > g > :not(title)')].map(getComputedStyle).map(style =>
          ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'font-size', 'font-weight', 'font-style',
            'text-anchor', 'text-decoration-line'].map(name => style.getPropertyValue(name)).join(' '))
          .map(style => style.replace(/ 1[46]px /, ' '))
        """;
    BROWSER.command(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "light"))));
    BROWSER.view(folder, input, "--gold", gold);
    List<String> onPage = BROWSER.list(styles);
    Path picture = folder.resolve("tree.svg");
    BROWSER.open("view", picture, input, "--gold", gold);

    assertThat(BROWSER.list(styles)).hasSizeGreaterThan(30).isEqualTo(onPage);
    assertThat(Files.readString(picture)).doesNotContain("<style", "<tspan");
  }
}
