package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyText;
import org.yicun.testing.ToyTreebank;

class TrainPipelineTest {
  @TempDir private Path folder;

  /** Returns toy text in which verbs have a tense, and every word has its form as its lemma. */
  private static String annotated(int sentences, long seed) {
    return ToyText.conllu(sentences, seed, true)
        .replaceAll("(?m)^(\\d+)\t([^\t]+)\t[^\t]+\t", "$1\t$2\t$2\t")
        .replace("\tsaw\tsaw\t", "\tsaw\tsee\t")
        .replace("\tVBD\t_\t", "\tVBD\tTense=Past\t");
  }

  private Path model() {
    return folder.resolve("xx.yicun");
  }

  private Run train(String conllu, Object... flags) throws IOException {
    Path treebank = Files.writeString(folder.resolve("train.conllu"), conllu);
    Stream<Object> command =
        Stream.of("train", "pipeline", "--size", "32", "--train", treebank, "--model", model());
    return Run.of(Stream.concat(command, Stream.of(flags)).toArray());
  }

  @Test
  void oneFileTakesTextToTreesWithLemmasAndFeatures() throws IOException {
    Path dev = Files.writeString(folder.resolve("dev.conllu"), annotated(10, 2));
    Run run = train(annotated(80, 1), "--dev", dev, "--passes", "4", "--epochs", "20");
    run.succeeds();
    assertThat(run.err())
        .contains("step 2 of 2: the tagger and the parser", " left)", "no '# text' lines")
        .contains("dev, from running text: sentences 100.00, tokens 100.00, words 100.00, UPOS")
        .doesNotContain("left out");
    assertThat(Run.withInput("a cat saw the dog.", "parse", "--model", model()).succeeds())
        .contains("3\tsaw\tsee\tVERB\tVBD\tTense=Past\t0\troot\t");

    String tagged = Conll.blank(annotated(1, 3), 2, 5, 6, 7);
    assertThat(Run.withInput(tagged, "parse", "--model", model()).succeeds())
        .isEqualTo(annotated(1, 3));
    String ownLemma = "1\tsaw\tmine\t_\t_\tOwn=Yes\t_\t_\t_\t_\n\n";
    assertThat(Run.withInput(ownLemma, "parse", "--model", model()).succeeds())
        .containsPattern("1\tsaw\tmine\t[A-Z]+\t\\S+\tOwn=Yes\t0");
  }

  @Test
  void saysWhatItLeftOut() throws IOException {
    Run bare = train(Conll.blank(ToyTreebank.conllu(5, 1), 2), "--passes", "1");
    bare.succeeds();
    assertThat(bare.err())
        .contains("spacing that is guessed", "left out features", "left out lemmas", "no --dev");
    assertThat(Run.withInput("cat", "parse", "--model", model()).succeeds())
        .contains("1\tcat\t_\t");

    Run treeless = train(Conll.blank(annotated(5, 1), 6, 7), "--passes", "1");
    treeless.succeeds();
    assertThat(treeless.err()).contains("left out the parser", "step 2 of 2: the tagger");
    assertThat(train(Conll.blank(annotated(5, 1), 3, 4), "--passes", "1").err())
        .contains("left out the tagger and the parser", "wrote ");
  }

  @Test
  void brokenTreeIsRefusedBeforeAnyStepIsTrained() throws IOException {
    Run run = train(annotated(5, 1) + Conll.sentence("a/X/2/dep b/X/1/dep"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("cycle").doesNotContain("step 1");
  }
}
