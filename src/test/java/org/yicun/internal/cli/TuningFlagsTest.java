package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.DependencyParser;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.modelfile.Model;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyTreebank;
import org.yicun.testing.ToyTrees;

/** Each flag that tunes a trainer or a search reaches it, and one out of range is bad usage. */
class TuningFlagsTest {
  private static final String HIGH_ORDER = "high-order --size 16 --epochs 1";
  private static final Path FROZEN = Path.of("src/test/resources/frozen/v2");

  @TempDir private Path folder;

  private Run train(String treebank, String flags) throws IOException {
    Path file = Files.writeString(folder.resolve("train"), treebank);
    return Run.of(
        Stream.of(
                Stream.of("train"),
                Stream.of(flags.split(" ")),
                Stream.of("--passes", 1, "--train", file, "--model", folder.resolve("m")))
            .flatMap(part -> part)
            .toArray());
  }

  private Model trained(String treebank, String flags) throws IOException {
    train(treebank, flags).succeeds();
    return ModelLoader.load(folder.resolve("m"));
  }

  private Model trained(String flags) throws IOException {
    return trained(ToyTreebank.conllu(12, 1).replace("NN\t_", "NN\tNumber=Sing"), flags);
  }

  @ParameterizedTest
  @CsvSource({
    "arc-eager --morphology, morphology, true",
    "arc-eager --no-characters, characters, false",
    "arc-eager --no-tag-noise, tag-noise, false",
    "arc-eager --no-coarse-tags, coarse-tags, false",
    "arc-eager --no-rich-features, rich-features, false",
    "arc-eager --static-oracle, oracle, static",
    HIGH_ORDER + " --beam 4, beam, 4",
    HIGH_ORDER + " --k1 7, first-labels, 7",
    HIGH_ORDER + " --k2 1, labels, 1",
    HIGH_ORDER + " --heads 5, heads, 5"
  })
  void modelRecordsTheSettingThatItWasTrainedWith(String flags, String key, String value)
      throws IOException {
    assertThat(trained(flags).manifest().settings()).containsEntry(key, value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--layers 1", "--parts arcs", "--first-pass-weight 0.123"})
  void flagChangesTheHighOrderModel(String flag) throws IOException {
    assertThat(trained(HIGH_ORDER + " " + flag).toBytes())
        .isNotEqualTo(trained(HIGH_ORDER).toBytes());
  }

  @Test
  void lookaheadIsThatOfAParseWordByWord() throws IOException {
    trained("arc-eager --lookahead 3");
    assertThat(DependencyParser.load(folder.resolve("m")).startSentence().lookahead()).isEqualTo(3);
  }

  @Test
  void thresholdOfTheModelHoldsUnlessParseNamesAnother() throws IOException {
    String sentence = Conll.sentence("书/NOUN/0/root 和/CCONJ/3/cc 笔/NOUN/1/conj");
    Path model = folder.resolve("m");
    trained(sentence.repeat(20), "coordination --threshold 1");
    assertThat(Run.withInput(sentence, "parse", "-m", model).succeeds()).doesNotContain("conj");
    assertThat(
            Run.withInput(sentence, "parse", "-m", model, "--coordination-threshold", 0).succeeds())
        .contains("\t1\tconj\t");
  }

  @Test
  void segmenterMayMakeMultiwordTokensOnlyOnRequest() throws IOException {
    String sentence =
        "1-2\tcannot" + "\t_".repeat(8) + "\n" + Conll.sentence("can/AUX not/PART go/VERB ./PUNCT");
    trained(sentence.repeat(30), "segmenter --multiword-on-request --epochs 1");
    String parse =
        "parse -m "
            + FROZEN.resolve("pipeline.yicun")
            + " --segmenter-model "
            + folder.resolve("m");
    assertThat(Run.withInput("cannot go .", (Object[]) parse.split(" ")).succeeds())
        .doesNotContain("1-2");
    assertThat(
            Run.withInput("cannot go .", (Object[]) (parse + " --multiword-tokens").split(" "))
                .succeeds())
        .contains("1-2\tcannot");
  }

  @Test
  void namedCheckpointStaysAndIsResumed() throws IOException {
    String flags = "shift-reduce --members 1 --checkpoint " + folder.resolve("kept");
    assertThat(train(ToyTrees.treebank(10, 1), flags).err()).doesNotContain("resuming");
    assertThat(train(ToyTrees.treebank(10, 1), flags).err()).contains("resuming after member 1");
  }

  @Test
  void searchFlagsOfParseChangeItsTrees() {
    String salad =
        Conll.sentence(
            "saw/VERB the/DET near/ADP a/DET ./PUNCT old/ADJ liked/VERB cat/NOUN of/ADP the/DET");
    String parse = "parse --confidence --k-best 4 -m " + FROZEN.resolve("high-order.yicun");
    assertThat(
            Run.withInput(
                    salad, (Object[]) (parse + " --beam 1 --k1 1 --k2 1 --heads 1").split(" "))
                .succeeds())
        .isNotEqualTo(Run.withInput(salad, (Object[]) parse.split(" ")).succeeds());
  }

  @ParameterizedTest
  @CsvSource({
    "arc-eager --lookahead 101, --lookahead must be from 0 to 100",
    "high-order --layers 9, --layers must be from 1 to 8",
    "high-order --beam 0, must be at least 1",
    "coordination --threshold 2, from 0 to 1"
  })
  void valueOutOfRangeIsBadUsage(String flags, String message) throws IOException {
    Run run = train("", flags);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message, "Try 'yicun train " + flags.split(" ")[0] + " --help'");
  }
}
