package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yicun.testing.AnnotatedToy.columns;
import static org.yicun.testing.AnnotatedToy.sentences;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.modelfile.ModelKind;

class AdaptationTest {
  @TempDir static Path folder;
  private static Path treebank;
  private static Path model;

  @BeforeAll
  static void trainOnce() throws IOException {
    treebank =
        Files.writeString(
            folder.resolve("train.conllu"), sentences(80, List.of("dog", "cat", "bird"), "obj"));
    model = folder.resolve("joint.yicun");
    Run.of(
            "train",
            "pipeline",
            "-l",
            "xx",
            "--train",
            treebank,
            "--model",
            model,
            "--size",
            32,
            "--epochs",
            25,
            "--passes",
            1)
        .succeeds();
  }

  /**
   * Writes a sentence of another domain, with a new word, tag, lemma and label, and some cells left
   * out.
   */
  private static Path otherDomain(String name, UnaryOperator<String> change) throws IOException {
    String text =
        sentences(40, List.of("wug"), "obj:prey")
            .replace("wug\tNOUN\tNN\t", "Wug\tPROPN\tNNP\t")
            .replace("obj:prey", "prey");
    return Files.writeString(folder.resolve(name), change.apply(text));
  }

  @Test
  void goingOnTakesInNewWordsTagsAndLabelsAndKeepsTheOld() throws IOException {
    // The articles lack their tags and arcs, as in a text that was only partly corrected.
    Path own =
        otherDomain(
            "own.conllu",
            text -> text.replaceAll("\t\\w+\tDET\tDT\t_\t\\d\tdet", "\t_\t_\t_\t_\t_\t_"));
    Path adapted = folder.resolve("adapted.yicun");
    Run run =
        Run.of(
            "train",
            "pipeline",
            "--from",
            model,
            "--train",
            own,
            "--model",
            adapted,
            "--weights",
            500);
    run.succeeds();
    assertThat(run.err())
        .containsPattern("4 held-out sentences, before: UPOS [\\d.]+, LAS \\d\\d\\.")
        .contains("after: UPOS 100.00, LAS 100.00")
        .doesNotContain("worse");
    String parsed =
        Run.withInput("The wugs saw a wug. The dog chased a cat.", "parse", "--model", adapted)
            .succeeds();
    assertThat(columns(parsed, 3, 5, 8))
        .containsSubsequence("a/DT/det", "Wug/NNP/prey", "dog/NN/nsubj", "cat/NN/obj");
    assertThat(ModelLoader.load(adapted).manifest().settings())
        .containsEntry("from", "joint.yicun");
    assertThat(folder.resolve("adapted.yicun.md"))
        .content()
        .contains("started from the model `joint.yicun`");
  }

  @Test
  void anotherLanguageStartsFromANearOneAndAWorseModelGetsAWarning() throws IOException {
    Path near = folder.resolve("near.yicun");
    Run run =
        Run.of(
            "train",
            "pipeline",
            "--from",
            model,
            "--language",
            "fy",
            "--train",
            otherDomain("near.conllu", text -> text),
            "--dev",
            treebank,
            "--model",
            near);
    run.succeeds();
    assertThat(run.err()).contains("before: UPOS 100.00, LAS 100.00", "worse than the old one");
    assertThat(ModelLoader.load(near).part(ModelKind.HIGH_ORDER).orElseThrow().labels())
        .contains("prey")
        .doesNotContain("obj");
  }

  @Test
  void goingOnIsRefusedFromOtherModelsAndWithAnotherShape() {
    Path old = Path.of("src/test/resources/frozen/v2/pipeline.yicun");
    Path out = folder.resolve("refused.yicun");
    assertThat(
            Run.of("train", "pipeline", "--from", old, "--train", treebank, "--model", out).err())
        .contains("pipeline.yicun: training can go on only from");
    assertThat(
            Run.of(
                    "train",
                    "pipeline",
                    "--from",
                    model,
                    "--size",
                    64,
                    "--train",
                    treebank,
                    "--model",
                    out)
                .err())
        .contains("--size does not go with --from");
    assertThat(
            Run.of("train", "pipeline", "--from-xpos", "--train", treebank, "--model", out).err())
        .contains("--from-xpos needs --language ja");
    assertThat(out).doesNotExist();
  }
}
