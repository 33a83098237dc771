package org.yicun.internal.pipeline.batch;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.component.JCasMultiplier_ImplBase;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.pipeline.JCasIterable;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.xmi.XmiReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.Arc;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.PipelineModel;
import org.yicun.internal.cli.Run;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.pipeline.Pipeline;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyTreebank;

class RunCommandTest {
  private static final String SONGS = Conll.sentence("She/PRON sings/VERB songs/NOUN");

  @TempDir private Path folder;
  private Path input;
  private Path output;
  private Path pipeline;

  /** A user's pipeline: a copy of a bundled one, with the parser swapped. */
  @BeforeEach
  void copyPipeline() throws IOException {
    input = Files.createDirectory(folder.resolve("in"));
    output = folder.resolve("out");
    pipeline =
        Files.writeString(
            folder.resolve("mine.xml"),
            Files.readString(Path.of("pipelines/tagged.xml"))
                .replace("HighOrderParser", "ArcEagerParser"));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(input.resolve(name).getParent());
    return Files.writeString(input.resolve(name), text);
  }

  private Run run(Object... flags) {
    Stream<Object> start =
        Stream.of("run", pipeline, "-l", "en", "--input", input, "--output", output);
    return Run.of(Stream.concat(start, Stream.of(flags)).toArray());
  }

  private List<String> outputs() throws IOException {
    try (Stream<Path> files = Files.walk(output)) {
      return files
          .filter(Files::isRegularFile)
          .map(f -> output.relativize(f).toString())
          .filter(name -> !name.startsWith(Records.FOLDER))
          .toList();
    }
  }

  private static String parse(Path file) {
    return Run.of("parse", "-p", "arc-eager", "-l", "en", file).succeeds();
  }

  private void addSaboteur(boolean manyThreads) throws Exception {
    AnalysisEngineDescription saboteur =
        AnalysisEngineFactory.createEngineDescription(Saboteur.class);
    saboteur
        .getAnalysisEngineMetaData()
        .getOperationalProperties()
        .setMultipleDeploymentAllowed(manyThreads);
    add(saboteur, manyThreads);
  }

  private void add(AnalysisEngineDescription component, boolean manyThreads) throws Exception {
    try (OutputStream xml = Files.newOutputStream(folder.resolve("added.xml"))) {
      component.toXML(xml);
    }
    String delegate =
        "<delegateAnalysisEngine key='s'><import location='added.xml'/></delegateAnalysisEngine>";
    Files.writeString(
        pipeline,
        Files.readString(pipeline)
            .replace(
                "</delegateAnalysisEngineSpecifiers>",
                delegate + "</delegateAnalysisEngineSpecifiers>")
            .replace("Allowed>true", "Allowed>" + manyThreads)
            .replace("</fixedFlow>", "<node>s</node></fixedFlow>"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void mirrorsTheTreeWithWhatParseWrites(int threads) throws IOException {
    List<String> names = List.of("a.conllu", "deep/er/b.conllu", "中文/c.conllu");
    write(names.get(0), Files.readString(Path.of("examples/en.conllu")) + "# the end\n");
    write(names.get(1), ToyTreebank.conllu(5, 1));
    write(names.get(2), "");
    for (String name : List.of(".hidden", "_SUCCESS", "_temporary/0/part-0", "d.txt._COPYING_")) {
      write(name, "not a document");
    }
    Run run = run("--threads", threads);
    run.succeeds();
    assertThat(run.err()).contains("wrote 3 documents", "words/s", "left");
    assertThat(outputs()).containsExactlyInAnyOrderElementsOf(names);
    for (String name : names) {
      // The pipeline has no tagger, so it adds no lemmas and features as parse does.
      assertThat(Conll.blank(Files.readString(output.resolve(name)), 2, 5))
          .isEqualTo(Conll.blank(parse(input.resolve(name)), 2, 5));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyKindOfFailureIsNamedAndTheOthersGoOn(int threads) throws Exception {
    addSaboteur(true);
    for (String word : List.of("error", "exception", "fine", "memory", "shortage")) {
      write(word + ".conllu", Conll.sentence("The/DET " + word + "/NOUN"));
    }
    write("broken.conllu", SONGS + "1\tShe\t_\tPRON\n3\tsings\t_\tVERB\n");
    Files.createSymbolicLink(input.resolve("link"), folder.resolve("gone"));
    Saboteur.SHORTAGES.set(1);
    Run run = run("--threads", threads);
    assertThat(run.exit()).isOne();
    assertThat(run.err())
        .contains(
            "wrote 2 documents",
            "5 documents failed",
            "broken.conllu:6: expected word 2",
            "error.conllu: java.lang.StackOverflowError",
            "exception.conllu: java.lang.IllegalStateException: sabotage",
            "memory.conllu: too large for the heap",
            "link: cannot read")
        .doesNotContain("\tat ");
    assertThat(outputs()).containsExactlyInAnyOrder("fine.conllu", "shortage.conllu");
  }

  @Test
  void brokenTreebankIsNotTakenForProse() throws IOException {
    for (String name : List.of("a.conllu", "b.xmi", "c.ptb")) {
      write(name, "Only words.\n");
    }
    assertThat(run().err())
        .contains(
            "a.conllu:1: expected a CoNLL row",
            "b.xmi:1: not valid XMI",
            "c.ptb:1: expected a tree");
  }

  @Test
  void componentThatAllowsOneInstanceGetsOneThread() throws Exception {
    addSaboteur(false);
    write("a.conllu", SONGS);
    assertThat(run("--threads", 2).err())
        .contains("using one thread", "Saboteur", "wrote 1 document");
  }

  @Test
  void secondRunDoesOnlyWhatIsMissingOrHasChanged() throws IOException {
    for (String name : List.of("done.conllu", "changed.conllu", "missing.conllu")) {
      write(name, SONGS);
    }
    Files.createDirectory(output);
    Files.writeString(output.resolve("done.conllu"), "kept");
    Files.setLastModifiedTime(
        Files.writeString(output.resolve("changed.conllu"), "old"), FileTime.fromMillis(0));
    Files.writeString(output.resolve(".yicun-1f.tmp"), "what a kill left");
    assertThat(run().err()).contains("wrote 2 documents", "skipped 1 document");
    assertThat(outputs()).hasSize(3);
    assertThat(output.resolve("done.conllu")).hasContent("kept");
    assertThat(output.resolve("changed.conllu"))
        .hasSameTextualContentAs(output.resolve("missing.conllu"));
    assertThat(run("--overwrite").err()).contains("wrote 3 documents");
  }

  @Test
  void noInputIsOverwritten() throws IOException {
    Path a = write("a.conllu", SONGS);
    write("sub/a.conllu", SONGS);
    Files.createSymbolicLink(Files.createDirectory(output).resolve("a.conllu"), a);
    assertThat(run("--overwrite").err()).contains("would overwrite an input", "wrote 1 document");
    output = input;
    run().failsWith("must not be the input folder");
    output = input.resolve("sub");
    run().failsWith("holds files of the input folder");
    assertThat(List.of(a, input.resolve("sub/a.conllu")))
        .allSatisfy(f -> assertThat(f).hasContent(SONGS));
  }

  @Test
  void outputInsideTheInputIsNeverReadBack() throws IOException {
    write("a.conllu", SONGS);
    output = input.resolve("parsed");
    run().succeeds();
    assertThat(run("--overwrite").err()).contains("wrote 1 document");
  }

  @Test
  void dkproReadsTheXmiEvenWithCharactersThatXmlForbids() throws Exception {
    List<String> forms =
        List.of("New York", "_", "#1", "<&>", "👩‍🔬", "e\u0301", "a\u0001\uFFFEb");
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < forms.size(); i++) {
      rows.append(i + 1).append('\t').append(forms.get(i)).append("\t_\tNOUN\n");
    }
    Path odd = write("odd.conllu", rows.toString());
    run("--format", "xmi").succeeds();
    assertThat(outputs()).containsExactlyInAnyOrder("odd.xmi", "TypeSystem.xml");
    JCas cas =
        new JCasIterable(
                CollectionReaderFactory.createReaderDescription(
                    XmiReader.class, "sourceLocation", output.resolve("odd.xmi").toString()))
            .iterator()
            .next();
    assertThat(cas.select(Token.class).map(Token::getCoveredText))
        .containsExactlyElementsOf(
            forms.stream().map(f -> f.replaceAll("[\u0001\uFFFE]", "\uFFFD")).toList());
    assertThat(cas.select(Dependency.class).map(Dependency::getDependencyType))
        .containsExactlyElementsOf(Conll.arcs(parse(odd)).get(0).stream().map(Arc::label).toList());
  }

  @Test
  void xmiGivesTheTreesOfItsSource() throws IOException {
    Path source = write("a.conllu", ToyTreebank.conllu(10, 2));
    run("--format", "xmi").succeeds();
    input = output;
    output = folder.resolve("again");
    run().succeeds();
    assertThat(outputs()).containsExactly("a.conllu");
    assertThat(Conll.arcs(Files.readString(output.resolve("a.conllu"))))
        .isEqualTo(Conll.arcs(parse(source)));
  }

  @Test
  void tagMapReachesTheParser() throws IOException {
    write("a.conllu", Conll.sentence("She/p sings/v songs/n"));
    assertThat(run().err()).contains("a.conllu: wrong tagset");
    Path map = Files.writeString(folder.resolve("tags.map"), "p PRON\nv VERB\nn NOUN\n");
    run("--tag-map", map).succeeds();
    assertThat(output.resolve("a.conllu")).content().contains("She\t_\tp\t_\t_\t2\tnsubj");
  }

  @Test
  void mistakesInTheSetUpStopBeforeAnyDocument() throws IOException {
    write("a.conllu", SONGS);
    run("--classpath", folder.resolve("absent.jar")).failsWith("absent.jar", "no such file");
    String good = Files.readString(pipeline);
    Files.writeString(pipeline, good.replace("ArcEagerParser", "NoSuchParser"));
    run().failsWith("mine.xml", "NoSuchParser");
    Files.writeString(pipeline, good.replace("</fixedFlow>", ""));
    run().failsWith("mine.xml: line ");
    Files.writeString(
        pipeline,
        Files.readString(Path.of("descriptors/PosTagger.xml")).replace(">org.yicun.uima.", ">my."));
    run().failsWith("mine.xml: the class my.PosTagger is not on the class path");
    pipeline = Path.of("pipelines/english-cpe.xml");
    run().failsWith("expected the descriptor of an analysis engine");
    pipeline = Path.of("tagged");
    input = folder.resolve("absent");
    run().failsWith("absent", "no such file or folder");
    assertThat(outputs()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void multiplierIsRefusedByName(boolean declared) throws Exception {
    write("a.conllu", SONGS);
    AnalysisEngineDescription splitter =
        AnalysisEngineFactory.createEngineDescription(Splitter.class);
    splitter.getAnalysisEngineMetaData().getOperationalProperties().setOutputsNewCASes(declared);
    add(splitter, true);
    run().failsWith("mine.xml", "Splitter", "CAS multiplier");
    assertThat(output).doesNotExist();
  }

  /** A component that may put out new documents. */
  public static final class Splitter extends JCasMultiplier_ImplBase {
    @Override
    public void process(JCas cas) {}

    @Override
    public boolean hasNext() {
      return false;
    }

    @Override
    public JCas next() {
      return getEmptyJCas();
    }
  }

  @Test
  void filledDepsColumnIsWarnedOfOnce() throws IOException {
    String enhanced = "1\tGo\t_\tVERB\t_\t_\t0\troot\t0:root\t_\n\n";
    Path a = write("a.conllu", enhanced + enhanced);
    Path b = write("b.conllu", enhanced);
    assertThat(run().err()).containsOnlyOnce("enhanced arcs");
    assertThat(run("--format", "conllx").err()).doesNotContain("enhanced arcs");
    assertThat(Run.of("parse", "-p", "arc-eager", "-l", "en", a, b).err())
        .containsOnlyOnce("enhanced arcs");
  }

  @Test
  void textPipelineServesALanguageOrAModelOfAnyParser() throws IOException {
    Path text = write("a.txt", "The cat sees a dog.\n");
    List<Model> steps =
        Stream.of("segmenter", "tagger", "arc-eager")
            .map(kind -> ModelLoader.load(Path.of("src/test/resources/frozen/v1", kind + ".yicun")))
            .toList();
    Path model = folder.resolve("own.yicun");
    Files.write(model, PipelineModel.of(new Manifest("eo", Map.of()), steps).toBytes());
    for (Object[] choice : new Object[][] {{"--language", "en"}, {"--model", model}}) {
      Run.of("run", "text", "-i", input, "-o", output, choice[0], choice[1]).succeeds();
      assertThat(output.resolve("a.conllu"))
          .hasContent(Run.of("parse", choice[0], choice[1], text).succeeds());
    }
    Run.of(
            "run",
            "tagged",
            "-i",
            input,
            "-o",
            output,
            "-m",
            "classpath:org/yicun/models/segmenter-en.yicun")
        .failsWith("no component of tagged takes");
  }

  @Test
  void helpListsTheBundledPipelines() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("pipelines"))) {
      assertThat(Pipeline.NAMES.split(", | and "))
          .containsExactlyInAnyOrderElementsOf(
              files
                  .map(file -> file.getFileName().toString().replace(".xml", ""))
                  .filter(name -> !name.endsWith("-cpe"))
                  .toList());
    }
    assertThat(Run.of("run", "--help").succeeds()).containsIgnoringWhitespaces(Pipeline.NAMES);
  }

  @Test
  void bracketsNeedConstituents() throws IOException {
    write("a.conllu", SONGS);
    assertThat(run("--format", "ptb").err())
        .contains("warning", "english-constituents", "a.conllu: there are no constituents");
    assertThat(outputs()).isEmpty();
  }

  @Test
  void wordThatIsItsOwnHeadFailsAsInParse() throws IOException {
    Path loop =
        write("a.conllu", "1\tShe\t_\tPRON\t_\t_\t1\tnsubj\n2\tsings\t_\tVERB\t_\t_\t_\t_\n");
    String message = "a.conllu:1: the given arcs form a cycle through word 1";
    Run.of("parse", "-p", "arc-eager", "-l", "en", loop).failsWith(message);
    assertThat(run().err()).contains(message);
    assertThat(outputs()).isEmpty();
  }
}
