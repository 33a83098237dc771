package org.yicun.uima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.yicun.testing.AnnotatedToy.columns;
import static org.yicun.testing.AnnotatedToy.sentences;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.DependencyParser;
import org.yicun.data.Word;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.cli.Run;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.learn.WordVectors;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.highorder.HighOrderModel;
import org.yicun.internal.text.tagger.TaggerModel;
import org.yicun.testing.ToyText;
import org.yicun.uima.type.ArcConfidence;

/** A pipeline's tagger and parser are one network, and behave as two steps. */
class JointModelTest {
  private static final String TEXT = "The dog chased a cat. A bird saw the dogs.";

  @TempDir static Path folder;
  private static Path treebank;
  private static Path model;

  private static Path train(String name, Object... more) {
    Path file = folder.resolve(name + ".yicun");
    Object[] usual = {
      "train",
      "pipeline",
      "--train",
      treebank,
      "--dev",
      treebank,
      "--model",
      file,
      "--size",
      32,
      "--passes",
      1
    };
    Run.of(Stream.of(usual, more).flatMap(Stream::of).toArray()).succeeds();
    return file;
  }

  @BeforeAll
  static void trainOnce() throws IOException {
    treebank =
        Files.writeString(
            folder.resolve("train.conllu"),
            sentences(80, List.of("dog", "cat", "bird", "fish", "café"), "obj"));
    String silver = sentences(60, List.of("goat", "cow"), "obj").replace("cows\t", "kine\t");
    model =
        train(
            "joint",
            "--language",
            "xx",
            "--epochs",
            20,
            "--silver",
            Files.writeString(folder.resolve("silver.conllu"), silver));
  }

  private static String parse(String input, Object... flags) {
    return Run.withInput(
            input, Stream.concat(Stream.of("parse", "--model", model), Stream.of(flags)).toArray())
        .succeeds();
  }

  private static String conllu(String... rows) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rows.length; i++) {
      text.append(i + 1).append('\t').append(rows[i].replace('/', '\t')).append("\t_\t_\t_\t_\n");
    }
    return text + "\n";
  }

  @Test
  void silverTeachesTagsLemmasAndLabelsOfItsOwnWords() {
    assertThat(columns(parse("The kine saw a goat."), 3, 5, 7, 8))
        .containsExactly(
            "the/DT/2/det",
            "cow/NNS/3/nsubj",
            "see/VBD/0/root",
            "a/DT/5/det",
            "goat/NN/3/obj",
            "././3/punct");
  }

  @Test
  void commandAndAnnotatorsGiveTheSameArcsAndConfidences() throws UIMAException {
    String text = TEXT + " Zorp the the blim saw, saw cats fish.";
    String location = model.toString();
    JCas cas =
        ToyText.process(
            "en",
            text,
            AnalysisEngineFactory.createEngine(Segmenter.class, "modelLocation", location),
            AnalysisEngineFactory.createEngine(PosTagger.class, "modelLocation", location),
            AnalysisEngineFactory.createEngine(
                HighOrderParser.class, "modelLocation", location, "writeConfidence", true));
    String parsed = parse(text, "--confidence");
    assertThat(cas.select(Dependency.class).map(Dependency::getDependencyType))
        .containsExactlyElementsOf(columns(parsed, 8));
    assertThat(
            cas.select(ArcConfidence.class)
                .map(c -> String.format(Locale.ROOT, "%.3f", c.getValue())))
        .containsExactlyElementsOf(
            columns(parsed, 10).stream()
                .map(misc -> misc.replaceAll(".*Confidence=([\\d.]+).*", "$1"))
                .toList());
  }

  @Test
  void statesAreTheSameWhetherKeptOrComputedAgain() {
    HighOrderModel parser =
        (HighOrderModel) ModelLoader.load(model).part(ModelKind.HIGH_ORDER).orElseThrow();
    TaggerModel tagger = parser.tagger().orElseThrow();
    List<Word> words =
        Stream.of("A", "zorp", "saw").map(form -> Word.of(form, null, null)).toList();
    List<float[]> states = tagger.states(List.of(tagger.tag(words), words));
    assertThat(states.get(0)).hasSize(4 * tagger.offerStates()).isEqualTo(states.get(1));
    assertThat(ModelLoader.load(model).part(ModelKind.TAGGER)).containsSame(tagger);
  }

  @Test
  void parserSavedAloneBringsItsLowerLayers() {
    Path alone = folder.resolve("alone.yicun");
    DependencyParser.load(model).save(alone);
    assertThat(Run.of("parse", "--confidence", "--model", alone, treebank).succeeds())
        .isEqualTo(Run.of("parse", "--confidence", "--model", model, treebank).succeeds());
  }

  @Test
  void givenTagStaysAndTheOtherWordsAreTagged() {
    String input =
        conllu("The/_/_/_/_", "dogs/_/VERB/_/_", "saw/_/_/_/_", "a/_/_/_/_", "cat/_/_/_/_");
    assertThat(columns(parse(input), 4, 5))
        .containsExactly("DET/DT", "VERB/VBD", "VERB/VBD", "DET/DT", "NOUN/NN");
  }

  @Test
  void emptyColumnsAreFilledBehindAnotherTaggerAndTheOthersStay() {
    String input =
        conllu("The/_/DET/_/_", "dogs/_/NOUN/_/_", "saw/_/_/_/_")
            + conllu("A/x/_/DT/_", "cat/_/_/NN/_", "saw/y/_/VBD/_");
    assertThat(columns(parse(input.substring(0, input.indexOf("\n\n") + 2)), 3, 4, 5, 6))
        .containsExactly("the/DET/DT/_", "dog/NOUN/NNS/Number=Plur", "see/VERB/VBD/Tense=Past");
    assertThat(columns(parse(input.substring(input.indexOf("\n\n") + 2)), 3, 4, 5))
        .containsExactly("x/DET/DT", "_/NOUN/NN", "y/VERB/VBD");
  }

  @Test
  void lemmatizerLeavesAnotherTaggersTagsAlone() throws UIMAException {
    JCas cas = Documents.fill(JCasFactory.createJCas(), "en", "The/DET dogs/NOUN saw/VERB");
    List<POS> before = cas.select(POS.class).asList();
    AnalysisEngineFactory.createEngine(Lemmatizer.class, "modelLocation", model.toString())
        .process(cas);
    assertThat(cas.select(Token.class).map(Token::getLemmaValue))
        .containsExactly("the", "dog", "see");
    assertThat(cas.select(MorphologicalFeatures.class).map(MorphologicalFeatures::getValue))
        .contains("Number=Plur", "Tense=Past");
    assertThat(cas.select(POS.class).asList()).isEqualTo(before);
  }

  @Test
  void oddSpellingsAreAnalysedAsThePlainOnesAndKept() {
    String odd = "The cafe\u0301s li\u00ADked a \uFB01sh.";
    assertThat(columns(parse(odd, "--confidence"), 3, 4, 7, 8, 10))
        .isEqualTo(columns(parse("The cafés liked a fish.", "--confidence"), 3, 4, 7, 8, 10));
    assertThat(columns(parse(odd), 2)).contains("cafe\u0301s", "\uFB01sh");
  }

  @Test
  void fewerEmbeddingsChangeTheModelButThreadsDoNot() throws IOException {
    Path vectors =
        Files.writeString(folder.resolve("words.vec"), "3 2\ndog 1 0\ncat 0 1\nelk 1 1\n");
    Path usual = train("usual", "--epochs", 1, "--threads", 1, "--vectors", vectors);
    assertThat(train("threads", "--epochs", 1, "--threads", 3, "--vectors", vectors))
        .hasSameBinaryContentAs(usual);
    Path few = train("few", "--epochs", 1, "--embeddings", 20, "--multiword-on-request");
    assertThat(Files.size(few)).isLessThan(Files.size(usual) - 1000);
  }

  @Test
  void givenVectorsKeepTheirAnglesAsEmbeddingsOfAnotherWidth() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("angles.vec"), "a 4 0 1\nb 4 0.2 1\nc -4 3 -2\nunknown 9 9 9\n");
    try (LineReader lines = LineReader.open(file, null)) {
      Map<Integer, float[]> made = WordVectors.read(lines).embeddings("abc"::indexOf, 64);
      IntToDoubleFunction withFirst =
          other ->
              IntStream.range(0, 64).mapToDouble(j -> made.get(0)[j] * made.get(other)[j]).sum();
      assertThat(made).containsOnlyKeys(0, 1, 2);
      assertThat(withFirst.applyAsDouble(1)).isCloseTo(withFirst.applyAsDouble(0), within(0.1));
      assertThat(withFirst.applyAsDouble(2)).isNegative();
    }
  }

  @Test
  void faultyVectorsAreRefusedWithTheirLine() throws IOException {
    Path vectors = Files.writeString(folder.resolve("bad.vec"), "dog 1 0\ncat 0,5 1\n");
    assertThatThrownBy(() -> train("bad", "--vectors", vectors))
        .hasMessageContaining("bad.vec:2: '0,5' is not a number");
  }

  @Test
  void confidencesFromTextFallWhereTheCuttingIsOftenWrong() throws IOException {
    String joined =
        Files.readString(treebank).replace("\tdogs\t", "\tdo gs\t").replace("\tcat\t", "\tc at\t");
    Path dev = Files.writeString(folder.resolve("dev.conllu"), joined);
    double[] sums = new double[2];
    for (int i = 0; i < sums.length; i++) {
      Path fast = folder.resolve("fast.yicun");
      Object[] usual = {"train", "arc-eager", "--train", treebank, "--dev", dev, "--model", fast};
      Run.of(
              Stream.concat(
                      Stream.of(usual), i == 0 ? Stream.of() : Stream.of("--calibrate-with", model))
                  .toArray())
          .succeeds();
      String parsed =
          Run.withInput(
                  "The do gs saw a c at.",
                  "parse",
                  "--confidence",
                  "--model",
                  fast,
                  "--segmenter-model",
                  model,
                  "--tagger-model",
                  model)
              .succeeds();
      sums[i] =
          columns(parsed, 10).stream()
              .mapToDouble(
                  misc -> Double.parseDouble(misc.replaceAll(".*Confidence=([\\d.]+).*", "$1")))
              .sum();
    }
    assertThat(sums[1]).isLessThan(sums[0] - 1);
  }
}
