package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.Algorithm;
import org.yicun.data.Arc;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyModels;
import org.yicun.testing.ToyTreebank;
import org.yicun.testing.Trees;

/** The commands as a user runs them, for each dependency parser. */
@ParameterizedClass
@EnumSource(Algorithm.class)
class DependencyCommandsTest {
  private static final String GOLD = ToyTreebank.conllu(40, 5);

  private final String kind;

  @TempDir private Path folder;

  DependencyCommandsTest(Algorithm algorithm) {
    this.kind = algorithm.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path toyModel() throws IOException {
    Model model =
        ToyModels.all().stream()
            .filter(m -> m.kind().toString().equals(kind))
            .findFirst()
            .orElseThrow();
    return Files.write(folder.resolve("toy.yicun"), model.toBytes());
  }

  private Run train(String treebank, Path model, Object... flags) throws IOException {
    Stream<Object> start =
        Stream.of(
            "train",
            kind,
            "--train",
            file("train.conllu", treebank),
            "--model",
            model,
            "--passes",
            5);
    return Run.of(Stream.concat(start, Stream.of(flags)).toArray());
  }

  @Test
  void trainsParsesAndScores() throws IOException {
    Path model = folder.resolve("m.yicun");
    Path gold = file("gold.conllu", GOLD);
    assertThat(train(ToyTreebank.conllu(200, 1), model, "--dev", gold).err())
        .containsPattern("pass 5 of 5: .* dev UAS .* LAS ");
    String parsed = Run.withInput(Conll.blank(GOLD, 6, 7), "parse", "--model", model).succeeds();
    assertThat(parsed).isEqualTo(GOLD);
    assertThat(Run.withInput(parsed, "eval", gold, "-").succeeds())
        .startsWith("UAS 100.00\nLAS 100.00");
  }

  @Test
  void sameSeedGivesSameBytes() throws IOException {
    List<byte[]> models = new ArrayList<>();
    for (int seed : new int[] {7, 7, 8}) {
      train(ToyTreebank.conllu(10, 1), folder.resolve("m"), "--seed", seed).succeeds();
      models.add(Files.readAllBytes(folder.resolve("m")));
    }
    assertThat(models.get(0)).isEqualTo(models.get(1)).isNotEqualTo(models.get(2));
  }

  @Test
  void severalRootsAreJoinedAndReportedOnce() throws IOException {
    String forest = Conll.sentence("Go/VERB/0/ROOT ./PUNCT/0/ROOT Stop/VERB/0/ROOT").repeat(5);
    assertThat(train(forest, folder.resolve("m")).err())
        .containsOnlyOnce("5 sentences have several roots");
    assertThat(
            Conll.arcs(Run.withInput(forest, "parse", "--model", folder.resolve("m")).succeeds())
                .get(0))
        .filteredOn(arc -> arc.head() == 0 || arc.label().equals("ROOT"))
        .containsExactly(new Arc(0, 1, "ROOT"));
  }

  @Test
  void treebankOfSingleWordsIsEnough() throws IOException {
    train(Conll.sentence("Go/VERB/0/root"), folder.resolve("m")).succeeds();
    String parsed =
        Run.withInput(Conll.sentence("Go/VERB go/VERB"), "parse", "--model", folder.resolve("m"))
            .succeeds();
    assertThat(Conll.arcs(parsed).get(0))
        .extracting(Arc::label)
        .containsExactlyInAnyOrder("root", "dep");
  }

  @Test
  void threadsKeepTheOrder() throws IOException {
    String input = ToyTreebank.conllu(700, 3);
    assertThat(Run.withInput(input, "parse", "--model", toyModel(), "--threads", 4).succeeds())
        .isEqualTo(Run.withInput(input, "parse", "--model", toyModel(), "--threads", 1).succeeds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "zh-CN", "JA"})
  void bundledModelsParseTheExamples(String language) {
    Path example = Path.of("examples", Language.of(language).code() + ".conllu");
    List<Sentence> parsed =
        Conll.read(Run.of("parse", "--parser", kind, "--language", language, example).succeeds());
    assertThat(parsed).allMatch(sentence -> Trees.isTree(sentence.arcs().heads()));
    Sentence first = parsed.get(0);
    assertThat(first.arcs().label(1)).isEqualTo("nsubj");
    assertThat(first.words().get(first.arcs().head(1) - 1).upos()).isEqualTo("VERB");
  }

  @Test
  void partialArcsAreKeptUnlessReplaced() throws IOException {
    String input = Conll.sentence("the/DET/3/odd cat/NOUN saw/VERB a/DET dog/NOUN");
    assertThat(Conll.arcs(Run.withInput(input, "parse", "--model", toyModel()).succeeds()).get(0))
        .contains(new Arc(3, 1, "odd"));
    assertThat(
            Conll.arcs(
                    Run.withInput(
                            input,
                            "parse",
                            "--model",
                            toyModel(),
                            "--existing-dependencies",
                            "replace")
                        .succeeds())
                .get(0))
        .contains(new Arc(2, 1, "det"));
  }

  @ParameterizedTest
  @CsvSource({
    "a/DET/2/det b/NOUN/1/obj,train.conllu:1: the heads form a cycle",
    "a/DET b/NOUN/0/root,train.conllu:1: word 1 has no head",
    "a/DET/0/root b/NOUN/1,train.conllu:2: word 2 has no label",
    "a/_/0/root,no part-of-speech tag"
  })
  void badTreebankLeavesNoModel(String sentence, String message) throws IOException {
    train(Conll.sentence(sentence), folder.resolve("m")).failsWith(message);
    assertThat(folder.toFile().list()).containsExactly("train.conllu");
  }

  @ParameterizedTest
  @CsvSource({
    "a/nr b/wp,in.conllu:1: wrong tagset",
    "a/DET/2/det b/NOUN/1/obj c/NOUN,in.conllu:1: the given arcs form a cycle",
    "a/DET/0/root b/NOUN/0/root c/NOUN,in.conllu:1: words 1 and 2 are both given as root",
    "a/DET b/NOUN/x/obj,in.conllu:2: the head 'x'"
  })
  void badInputLeavesTheOldOutput(String sentence, String message) throws IOException {
    Path output = file("out.conllu", "old");
    Run.of(
            "parse",
            "--model",
            toyModel(),
            "-o",
            output,
            file("good.conllu", GOLD),
            file("in.conllu", Conll.sentence(sentence)))
        .failsWith(message);
    assertThat(output).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void missingThingsAreNamed() throws IOException {
    Run.of("parse", "--parser", kind, "--language", "de")
        .failsWith("'de'", "there are models for en, ja");
    Run.of("parse", "--model", "nowhere.yicun").failsWith("nowhere.yicun", "no such file");
    Run.of("parse", "--model", toyModel(), "nowhere.conllu").failsWith("nowhere.conllu");
    train(GOLD, folder.resolve("no/folder/m")).failsWith("cannot write");
    train(GOLD, folder.resolve("train.conllu")).failsWith("would overwrite");
  }
}
