package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.parser.transition.TransitionSystems;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.view.Svg;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyModels;
import org.yicun.testing.ToyTreebank;

class ViewCommandTest {
  private static final String RIGHT = Conll.sentence("Birds/NOUN/2/nsubj sing/VERB/0/root");
  private static final String WRONG = Conll.sentence("Birds/NOUN/2/obj sing/VERB/0/root");

  @TempDir Path folder;

  private static List<Integer> numbers(String page) {
    return Pattern.compile("<section id=\"s(\\d+)\"")
        .matcher(page)
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aPageRefersToNothingOutsideItself() throws IOException {
    String page = Run.of("view", write("in.conllu", RIGHT)).succeeds();

    assertThat(numbers(page)).containsExactly(1);
    assertThat(page)
        .doesNotContain("://", "src=", "url(", "@import", folder.toString())
        .doesNotContainPattern("href=\"[^#]");
  }

  @Test
  void aRangeKeepsTheNumbersOfTheInput() {
    String input = RIGHT.repeat(5);

    assertThat(numbers(Run.withInput(input, "view", "--sentences", "2-3").succeeds()))
        .containsExactly(2, 3);
    assertThat(numbers(Run.withInput(input, "view", "--sentences", "4-").succeeds()))
        .containsExactly(4, 5);
    Run.withInput(input, "view", "--sentences", "6").failsWith("no sentence 6", "the last is 5");
  }

  @Test
  void pastTheLimitThePageAndTheConsoleOfferTheRest() {
    Run run = Run.withInput(RIGHT.repeat(5003), "view");

    assertThat(numbers(run.succeeds())).hasSize(5000);
    assertThat(List.of(run.out(), run.err()))
        .allMatch(
            text -> text.contains("5,000 sentences") && text.contains("--sentences 5001-5003"));
    assertThat(Run.withInput(RIGHT.repeat(5003), "view", "--sentences", "4-").err()).isEmpty();
  }

  @Test
  void aSentenceTooLongToDrawSaysSo() {
    String input = Conll.sentence("a/X/0/root" + " b/X/1/dep".repeat(2000)) + RIGHT;

    assertThat(Run.withInput(input, "view").succeeds())
        .contains("not drawn: over the limit of 2,000 words", ">sing<");
    Run.withInput(input, "view", "-o", folder.resolve("tree.svg"))
        .failsWith("<stdin>:1", "2,000 words");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void goldGivesTheScoresAndCanLeaveOutTheRightSentences() throws IOException {
    Path gold = write("gold.conllu", RIGHT.repeat(4));
    String page =
        Run.withInput(RIGHT + WRONG + RIGHT + WRONG, "view", "--gold", gold, "--errors-only")
            .succeeds();

    assertThat(numbers(page)).containsExactly(2, 4);
    assertThat(page).contains("UAS 100.00 · LAS 75.00", "1 wrong label");
  }

  @Test
  void aSentenceThatIsCutFromALongerGoldOneIsScoredAgainstItsOwnShare() throws IOException {
    Path gold =
        write(
            "gold.conllu",
            Conll.sentence("Go/X/0/root a/X/3/dep b/X/1/dep c/X/5/dep d/X/3/dep e/X/5/dep"));
    String input =
        Conll.sentence("Go/X/0/root") + Conll.sentence("ab/X/0/root c/X/3/dep d/X/1/dep e/X/3/dep");

    assertThat(Run.withInput(input, "view", "--gold", gold, "--sentence", "1").succeeds())
        .contains("UAS 100.00");
    // Two heads are right, of four words that stand for five.
    assertThat(Run.withInput(input, "view", "--gold", gold, "--sentence", "2").succeeds())
        .contains("UAS 44.44");
    assertThat(Run.withInput(input, "view", "--gold", gold).succeeds()).contains("UAS 54.55");
  }

  @Test
  void saysWhichEnhancedArcsItCannotDraw() {
    String row = "1\tGo\t_\tX\t_\t_\t0\troot\t%s\t_\n";
    String emptyNode = "1.1\tgo\t_\t_\t_\t_\t_\t_\t1:conj\t_\n\n";

    assertThat(
            Run.withInput(row.formatted("0:root") + emptyNode + row.formatted("odd"), "view")
                .succeeds())
        .contains("empty nodes are not drawn", "DEPS is not drawn");
  }

  @Test
  void aModelParsesWithoutSeeingTheArcsOfTheInput() throws IOException {
    Path model =
        Files.write(
            folder.resolve("m"), ToyModels.transition(TransitionSystems.ARC_STANDARD).toBytes());
    Path gold = write("gold.conllu", ToyTreebank.conllu(1, 5));
    String mislabelled = ToyTreebank.conllu(1, 5).replace("nsubj", "nonsense");

    assertThat(Run.withInput(mislabelled, "view", "--model", model, "--gold", gold).succeeds())
        .contains("LAS 100.00", "arc-standard steps of the parser", "left-reduce")
        .doesNotContain("nonsense");
  }

  @Test
  void aPictureIsOneSentenceAsPlainSvgInWhichWordsStayText() throws IOException {
    Path file = folder.resolve("tree.svg");
    String odd =
        "1\t<b>R&D</b>\t_\tX\t_\t_\t0\t]]>\t_\t_\n2\ta\u0001b\t_\tX\t_\t_\t1\t\"'\t_\t_\n\n";
    Run run = Run.withInput(RIGHT + odd + RIGHT, "view", "--sentence", "2", "-o", file);

    assertThat(run.succeeds() + run.err()).isEmpty();
    Svg svg = Svg.of(Files.readString(file));
    assertThat(svg.texts("word")).containsExactly("<b>R&D</b>", "a\uFFFDb");
    assertThat(svg.texts("arc")).containsExactlyInAnyOrder("]]>", "\"'");
    assertThat(Files.readString(file)).contains("xmlns=").doesNotContain("var(");
    assertThat(Run.withInput(RIGHT + odd, "view", "-o", file).err())
        .contains("this is number 1", "--sentence N");
  }

  @Test
  void saysWhereArcsMakeNoTree() {
    Run bare = Run.withInput(Conll.sentence("a/X b/X"), "view");

    assertThat(bare.succeeds()).contains("2 words without a head");
    assertThat(bare.err()).contains("has no trees", "--language");
    assertThat(Run.withInput(Conll.sentence("a/X/2/dep b/X/1/dep"), "view").succeeds())
        .contains("a cycle through word 1");
  }

  @Test
  void badInputLeavesTheOldFilesAlone() throws IOException {
    Path page = write("old.html", "old");
    Path gold = write("gold.conllu", RIGHT);

    Run.withInput(RIGHT + Conll.sentence("a/X/7/dep"), "view", "-o", page)
        .failsWith("<stdin>:4", "'7'");
    Run.withInput(RIGHT + RIGHT, "view", "--gold", gold, "-o", page)
        .failsWith("<stdin>:4", "the other file ends");
    Run.of("view", "-o", page).failsWith("no sentences");
    Run.of("view", gold, "-o", gold).failsWith("would overwrite the input");
    assertThat(page).hasContent("old");
    assertThat(gold).hasContent(RIGHT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--errors-only", "--sentences=0", "--sentences=3-2", "--gold=-", "-o=tree.png"})
  void badUsageHasItsOwnExitCode(String flag) {
    assertThat(Run.withInput(RIGHT, "view", flag).exit()).isEqualTo(2);
  }

  @Test
  void aSentenceTooLongToParseIsListedWithAWarningAndTheRestGoesOn() {
    String input = Conll.sentence("a/NOUN" + " b/NOUN".repeat(Sentence.MAX_WORDS)) + RIGHT;
    // With no column to fill in, the tagger leaves the long sentence alone.
    String full = input.replace("\t_\tNOUN\t_\t_", "\tb\tNOUN\tNN\tNumber=Sing");
    Run run = Run.withInput(full, "view", "--language", "en");

    assertThat(numbers(run.succeeds())).containsExactly(1, 2);
    assertThat(run.err()).hasLineCount(1).contains("<stdin>:1: not parsed", "100000 words");
  }

  @Test
  void aTreeTooLargeToDrawStillCountsAsRightOrWrong() throws IOException {
    String wide = "(S" + " (NN a)".repeat(2001) + ")\n";
    String tall = "(S " + "(NP (NP (NP (NN a)))) ".repeat(1700) + ")\n";
    Path gold = write("gold.ptb", wide + wide + tall);
    String input = wide + (wide + tall).replace("(S", "(VP");
    String page = Run.withInput(input, "view", "--gold", gold, "--errors-only").succeeds();

    assertThat(numbers(page)).containsExactly(2, 3);
    assertThat(page).contains("limit of 2,000 words", "limit of 5,000 phrases");
  }
}
