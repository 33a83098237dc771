package org.yicun.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_LEFT;
import static org.openqa.selenium.Keys.ARROW_RIGHT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.yicun.testing.Conll;

class PageBrowserTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String ENGLISH =
      Conll.sentence(
          "She/PRON/2/nsubj sold/VERB/0/root my/PRON/5/nmod:poss old/ADJ/5/amod car/NOUN/2/obj");
  private static final String CHINESE =
      Conll.sentence("苹果/NOUN/0/root 和/CCONJ/3/cc 香蕉/NOUN/1/conj");
  private static final String JAPANESE =
      Conll.sentence("コンピューター/NOUN/3/obj を/ADP/1/case 買っ/VERB/0/root た/AUX/3/aux");
  private static final String SHOWN = ".sentence:not([hidden]) > header a";

  @TempDir Path folder;

  /** Returns the stack with its components in brackets, the buffer, the action and the count. */
  private static String step() {
    return String.join(
        " | ",
        BROWSER.list(
            """
            [[...document.querySelectorAll('.component')]
                .map(c => `[${[...c.children].map(word => word.textContent).join(' ')}]`).join(''),
              ...['buffer', 'action', 'components'].map(id =>
                [...document.getElementById(id).childNodes].map(n => n.textContent).join(' '))]
            """));
  }

  @Test
  void wordsAndLabelsFitTheirBoxesInEveryScript() {
    String wide =
        Conll.sentence("WWW.MOM/X/0/root illicit/X/1/flat:foreign 中华人民共和国/X/1/conj ｶﾀｶﾅ/X/1/cc");
    BROWSER.view(folder, ENGLISH + CHINESE + JAPANESE + wide);

    List<String> slack =
        BROWSER.list(
            """
            [...document.querySelectorAll('figure text:not(.tag)')].map(text =>
              text.parentNode.querySelector('rect').width.baseVal.value - text.getComputedTextLength())
            """);
    assertThat(slack)
        .hasSize(32)
        .map(Double::valueOf)
        .allMatch(pixels -> pixels > 0 && pixels < 40);
    assertThat(
            BROWSER.list(
                "[...document.querySelectorAll('figure svg')].map(s => s.getAttribute('lang'))"))
        .containsExactly("null", "zh", "ja", "ja");
  }

  @Test
  void doubtfulArcsAreMarkedGiveTheirNumberAndSortTheSentences() {
    String sure = "# text = Go on!\n1\tGo\tgo\tVERB\t_\tMood=Imp\t0\troot\t_\tConfidence=0.990\n\n";
    BROWSER.view(folder, sure + sure.replace("0.990", "0.410"));

    assertThat(BROWSER.texts("h2")).containsExactly("Go on!", "Go on!");
    assertThat(BROWSER.texts("figure .doubtful text")).containsExactly("root ?");
    BROWSER.evaluate(
        "document.querySelector('#s2 .word rect').dispatchEvent(new MouseEvent('mouseover', {bubbles: true}))");
    assertThat(BROWSER.element("#details").getText())
        .isEqualTo("lemma go · Mood=Imp — root, confidence 0.410");
    BROWSER.element("#by-doubt").click();
    assertThat(BROWSER.texts(SHOWN)).containsExactly("2", "1");
    BROWSER.element("#by-doubt").click();
    assertThat(BROWSER.texts(SHOWN)).containsExactly("1", "2");
  }

  @Test
  void wideTreeCanBeFittedToTheWindow() {
    BROWSER.view(folder, Conll.sentence("first/X/0/root" + " another/X/1/dep".repeat(17)));
    String overflows = "(f => f.scrollWidth > f.clientWidth)(document.querySelector('figure'))";

    assertThat(BROWSER.evaluate(overflows)).isEqualTo(true);
    BROWSER.element("#fit").click();
    assertThat(BROWSER.evaluate(overflows)).isEqualTo(false);
  }

  @Test
  void theArrowKeysStepThroughAParse() {
    BROWSER.view(folder, ENGLISH);

    BROWSER.press(ARROW_RIGHT);
    assertThat(step()).isEqualTo(" | She sold my old car | shift | 0 incremental for arc-eager");
    BROWSER.press(ARROW_RIGHT, ARROW_RIGHT, ARROW_RIGHT, ARROW_RIGHT, ARROW_RIGHT);
    assertThat(step())
        .isEqualTo(
            "[sold][my][old] | car | left-arc amod car → old | 3 not incremental for arc-eager");
    assertThat(BROWSER.texts("figure .arc:not(.unbuilt, .next)")).containsExactly("nsubj");
    assertThat(BROWSER.texts("figure .next")).containsExactly("amod");
    BROWSER.press(Keys.END, ARROW_RIGHT, ARROW_LEFT);
    assertThat(step()).isEqualTo("[sold car] |  | reduce | 1 incremental for arc-eager");
    BROWSER.press(Keys.ESCAPE);
    assertThat(BROWSER.element("#stepper").isDisplayed()).isFalse();
    assertThat(BROWSER.texts(".unbuilt, .stacked")).isEmpty();
  }

  @Test
  void theButtonsStepThroughTheLiftedTreeOfASentenceWithCrossingArcs() {
    BROWSER.view(
        folder,
        CHINESE + Conll.sentence("a/X/3/far b/X/0/root c/X/2/near"),
        "--system",
        "arc-standard");
    String head = "document.querySelector('#s2 .arc[data-word=\"1\"]').dataset.head";

    assertThat(BROWSER.texts("#s2 .note")).containsExactly("crossing arcs");
    BROWSER.element("#s2 header button").click();
    BROWSER.element("[data-key=ArrowRight]").click();
    BROWSER.element("[data-key=ArrowRight]").click();
    assertThat(step())
        .isEqualTo("[a][b] | c | left-reduce far b → a | 2 incremental for arc-standard");
    assertThat(BROWSER.element("#lifting").isDisplayed()).isTrue();
    assertThat(BROWSER.evaluate(head)).isEqualTo("2");
    BROWSER.element("#s2 header button").click();
    assertThat(BROWSER.evaluate(head)).isEqualTo("3");
  }

  @Test
  void searchFindsWordsAndLabels() {
    BROWSER.view(folder, ENGLISH + CHINESE + JAPANESE);

    BROWSER.search("OBJ");
    assertThat(BROWSER.texts(SHOWN)).containsExactly("1", "3");
    BROWSER.search("nmod old");
    assertThat(BROWSER.texts("#s1 .hit text:not(.tag)"))
        .containsExactly("nmod:poss", "sold", "old");
    assertThat(BROWSER.texts("#found")).containsExactly("1 of 3");
    BROWSER.search("果和");
    assertThat(BROWSER.texts("#s2 .hit text:not(.tag)")).containsExactly("苹果", "和");
    BROWSER.search("conj");
    BROWSER.element("option[value=words]").click();
    assertThat(BROWSER.texts(SHOWN)).isEmpty();
    assertThat(BROWSER.element("#nothing").isDisplayed()).isTrue();
  }

  @Test
  void searchFindsTheCategoriesOfConstituencyTrees() {
    BROWSER.view(folder, "(NP (NN rain))\n(S (NP (NNS Birds)) (VP (VBP sing) (ADVP (RB well))))");
    BROWSER.search("vp");

    assertThat(BROWSER.texts(SHOWN)).containsExactly("2");
    assertThat(BROWSER.texts(".hit")).containsExactly("VP");
    assertThat(BROWSER.texts(".sentence button")).isEmpty();
  }

  @Test
  void errorsAndCoordinationShowWithoutColourAndErrorsCanBeShownAlone() throws IOException {
    Path gold = Files.writeString(folder.resolve("gold.conllu"), CHINESE + ENGLISH);
    BROWSER.view(
        folder,
        CHINESE + ENGLISH.replace("5\tamod", "3\tamod").replace("obj", "obl"),
        "--gold",
        gold);

    assertThat(BROWSER.element("figure .coordination path").getCssValue("stroke-width"))
        .isEqualTo("2.4px");
    assertThat(BROWSER.element("figure .misplaced path").getCssValue("stroke-dasharray"))
        .isEqualTo("5px, 3px");
    assertThat(BROWSER.element("figure .struck").getCssValue("text-decoration-line"))
        .isEqualTo("line-through");
    BROWSER.element("#errors-only").click();
    assertThat(BROWSER.texts(SHOWN)).containsExactly("2");
    assertThat(BROWSER.texts(".error")).containsExactly("1 wrong head", "1 wrong label");
  }

  @Test
  void theThemeFollowsTheSystemUntilTheButtonIsPressed() {
    BROWSER.command(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    BROWSER.view(folder, ENGLISH);

    assertThat(brightness(".word text", "fill") - brightness(".sentence", "background-color"))
        .isGreaterThan(150);
    BROWSER.element("#theme").click();
    assertThat(brightness(".word text", "fill") - brightness(".sentence", "background-color"))
        .isLessThan(-150);
  }

  private static int brightness(String selector, String property) {
    return Integer.parseInt(BROWSER.element(selector).getCssValue(property).split(", ")[1]);
  }

  @Test
  void markupInTheInputStaysText() {
    List<String> forms =
        List.of("<b>R&D</b>", "</script>", "</noscript><i>x</i>", "\"><u>", "<!--", "&amp;");
    StringBuilder input = new StringBuilder("# sent_id = \"><s>id</s>\n");
    for (int i = 0; i < forms.size(); i++) {
      input.append("%d\t%s\t_\t%2$s\t_\t_\t%d\t%2$s\t_\t_\n".formatted(i + 1, forms.get(i), i));
    }
    BROWSER.view(folder, input.toString());
    BROWSER.press(ARROW_RIGHT, ARROW_RIGHT);

    assertThat(BROWSER.texts(".word text:not(.tag)")).isEqualTo(forms);
    assertThat(BROWSER.texts("figure .arc")).containsExactlyInAnyOrderElementsOf(forms);
    assertThat(BROWSER.texts(".component, #buffer span")).isEqualTo(forms);
    assertThat(BROWSER.texts("h2, .id")).containsExactly(String.join(" ", forms), "\"><s>id</s>");
    assertThat(BROWSER.texts("main :is(b, i, u, s, script):not(#stepper b)")).isEmpty();
  }

  @Test
  void aLongSentenceScrollsWithinItsCardAndSearchScrollsToTheMatch() {
    BROWSER.view(
        folder, Conll.sentence("a/X/0/root" + " word/X/1/dep".repeat(60) + " last/X/1/dep"));
    BROWSER.search("last");

    assertThat(BROWSER.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    assertThat(BROWSER.evaluate("document.querySelector('figure').scrollLeft > 1000"))
        .isEqualTo(true);
    assertThat(
            BROWSER.evaluate(
                "document.querySelector('.hit').getBoundingClientRect().right < innerWidth"))
        .isEqualTo(true);
  }

  @Test
  void ofTwoThousandTreesOnlyThoseNearTheWindowAreDrawn() {
    BROWSER.view(folder, ENGLISH.repeat(1999) + CHINESE);

    assertThat(BROWSER.texts(SHOWN)).hasSize(2000);
    assertThat(BROWSER.texts("figure svg")).hasSizeBetween(1, 40);
    BROWSER.evaluate(
        """
        new Promise(done => {
          const last = document.getElementById('s2000');
          last.addEventListener('drawn', () => done());
          last.scrollIntoView();
        })
        """);
    assertThat(BROWSER.texts("#s2000 .conjunct text:not(.tag)")).containsExactly("苹果", "香蕉");
    assertThat(BROWSER.texts("figure svg")).hasSizeLessThan(80);
  }
}
