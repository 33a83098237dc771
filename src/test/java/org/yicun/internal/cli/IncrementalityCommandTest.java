package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.parser.transition.TransitionSystems;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyModels;
import org.yicun.testing.ToyTreebank;

class IncrementalityCommandTest {
  private static final String CHAIN = Conll.sentence("a/X/0/root b/X/1/dep c/X/2/dep");
  private static final String FORK = Conll.sentence("d/X/3/dep e/X/3/dep f/X/0/root");
  private static final String CROSSING = Conll.sentence("g/X/3/dep h/X/0/root i/X/2/dep");

  @TempDir Path folder;

  private Path model(TransitionSystem system) throws IOException {
    return Files.write(folder.resolve("toy.yicun"), ToyModels.transition(system).toBytes());
  }

  @Test
  void countsTheConfigurationsOfGoldTrees() {
    // The chain has 0 1 1 1 1 components, and the fork 0 1 2 1 0.
    assertThat(Run.withInput(CHAIN + FORK, "incrementality").succeeds())
        .isEqualTo(
            """
            system arc-eager
            steps static oracle
            sentences 2
            words 6
            configurations 10
            incremental configurations 9 (90.00%)
            incremental sentences 1 (50.00%)
            sentences with crossing arcs 0 (0.00%)

            components configurations   share cumulative
                     0              3   30.00      30.00
                     1              6   60.00      90.00
                     2              1   10.00     100.00
            """);
  }

  @Test
  void arcStandardMayHoldTwoWords() {
    // Both have 0 1 2 3 2 words on the stack.
    assertThat(Run.withInput(CHAIN + FORK, "incrementality", "--system", "arc-standard").succeeds())
        .contains("incremental configurations 8 (80.00%)", "incremental sentences 0 (0.00%)");
  }

  @Test
  void sentencesThatNoTransitionsBuildAreMeasuredAndReported() {
    String twoRoots = Conll.sentence("j/X/0/root k/X/0/root");

    assertThat(Run.withInput(CHAIN + FORK + CROSSING + twoRoots, "incrementality").succeeds())
        .contains("\nsentences 4\n", "crossing arcs 1 (25.00%)", "several roots 1 (25.00%)");
  }

  @Test
  void givesTheComponentsAtEachWord() {
    Run run = Run.withInput("# sent_id = one\n" + FORK + CROSSING, "incrementality", "--per-word");

    assertThat(run.succeeds().replace('\t', '|').lines())
        .containsExactly(
            "sentence|sent_id|word|form|components|lifted",
            "1|one|1|d|1|0",
            "1|one|2|e|2|0",
            "1|one|3|f|1|0",
            "2|_|1|g|1|1",
            "2|_|2|h|1|0",
            "2|_|3|i|1|0");
    assertThat(run.err()).contains("crossing arcs 1 (50.00%)");
  }

  @Test
  void aModelBringsItsSystemAndTakesItsOwnStepsWhateverArcsTheInputHas() throws IOException {
    Path model = model(TransitionSystems.ARC_STANDARD);
    String blank = Conll.blank(ToyTreebank.conllu(150, 9), 6, 7);
    String parsed = Run.withInput(blank, "parse", "--model", model).succeeds();
    String flat = blank.replaceAll("(?m)_\t_\t_\t_$", "0\troot\t_\t_");

    assertThat(Run.withInput(flat, "incrementality", "--model", model).succeeds())
        .startsWith("system arc-standard\nsteps parser\nsentences 150\n");
    assertThat(Run.withInput(flat, "incrementality", "--per-word", "--model", model).succeeds())
        .isEqualTo(
            Run.withInput(parsed, "incrementality", "--per-word", "--system", "arc-standard")
                .succeeds());
  }

  @Test
  void refusesAModelOfAnotherSystemOrTagset() throws IOException {
    Path model = model(TransitionSystems.ARC_EAGER);

    Run.withInput(CHAIN, "incrementality", "--model", model, "--system", "arc-standard")
        .failsWith("toy.yicun", "found arc-eager, expected arc-standard");
    Run.withInput(CHAIN, "incrementality", "--model", model).failsWith("<stdin>:1", "wrong tagset");
  }

  @Test
  void badTreesAreErrorsThatLeaveNoOutput() {
    Path output = folder.resolve("out.tsv");
    String cycle = Conll.sentence("a/X/2/dep b/X/1/dep");

    Run.withInput(CHAIN + cycle, "incrementality", "--per-word", "-o", output)
        .failsWith("<stdin>:5", "cycle");
    Run.withInput(Conll.sentence("a/X b/X"), "incrementality")
        .failsWith("<stdin>:1", "no tree", "--language");
    Run.withInput("# newdoc\n", "incrementality").failsWith("no sentences");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSentenceOverTheLimitIsLeftOutWithAWarningAndTheOthersKeepTheirNumbers() {
    String overlong = Conll.sentence("a/X/0/root" + " b/X/1/dep".repeat(Sentence.MAX_WORDS));
    Run run = Run.withInput(overlong + CHAIN, "incrementality", "--per-word");

    assertThat(run.succeeds().lines().limit(5).map(row -> row.split("\t")[0]))
        .containsExactly("sentence", "2", "2", "2");
    assertThat(run.err()).contains("<stdin>:1: left out", "100000 words");
  }
}
