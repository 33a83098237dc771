package org.yicun.internal.analysis;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.CoordinationFinder;
import org.yicun.TextParser;
import org.yicun.data.Arc;
import org.yicun.internal.cli.Run;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.uima.HighOrderParser;
import org.yicun.uima.PosTagger;
import org.yicun.uima.Segmenter;

/** Languages whose steps are all in one pipeline file, each in a jar of its own. */
class ModelsTest {
  private static final Path FROZEN = Path.of("src/test/resources/frozen/v2");
  private static final String TEXT = "the dog saw a cat.";
  private static final String MODELS = "org/yicun/models/";

  private final ClassLoader before = Thread.currentThread().getContextClassLoader();
  private URLClassLoader loader;
  @TempDir private Path folder;

  static Path jar(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file;
  }

  @BeforeEach
  void install() throws IOException {
    Model whole = ModelLoader.load(FROZEN.resolve("pipeline.yicun"));
    byte[] withoutSegmenter =
        PipelineModel.of(
                whole.manifest(),
                Stream.of(ModelKind.TAGGER, ModelKind.HIGH_ORDER)
                    .map(kind -> whole.part(kind).orElseThrow())
                    .toList())
            .toBytes();
    Path first =
        jar(
            folder.resolve("xx.jar"),
            Map.of(
                MODELS + "pipeline-xx.yicun",
                whole.toBytes(),
                "org/yicun/languages/index",
                "xx\nyy\nzz\n".getBytes(StandardCharsets.UTF_8)));
    Path second =
        jar(
            folder.resolve("yy.jar"),
            Map.of(
                MODELS + "pipeline-yy.yicun",
                withoutSegmenter,
                MODELS + "arc-eager-yy.yicun",
                Files.readAllBytes(FROZEN.resolve("arc-eager.yicun")),
                "org/yicun/languages/yy.properties",
                "name = Why\ntagger = own".getBytes(StandardCharsets.UTF_8)));
    loader = new URLClassLoader(new URL[] {first.toUri().toURL(), second.toUri().toURL()}, before);
    Thread.currentThread().setContextClassLoader(loader);
  }

  @AfterEach
  void uninstall() throws IOException {
    Thread.currentThread().setContextClassLoader(before);
    loader.close();
  }

  @Test
  void pipelineCountsOnlyForTheKindsThatItHolds() {
    assertThat(Models.languages(ModelKind.TAGGER)).contains("en", "xx", "yy").doesNotContain("zz");
    assertThat(Models.languages(ModelKind.SEGMENTER)).contains("xx").doesNotContain("yy");
    assertThatThrownBy(() -> CoordinationFinder.bundled("xx"))
        .hasMessageContaining("there are models for zh,");
  }

  @Test
  void commandListsTheLanguagesThatAreInstalled() {
    assertThat(Run.of("languages").succeeds().lines())
        .contains(
            "en\tEnglish\thigh-order arc-eager shift-reduce",
            "xx\txx\thigh-order",
            "yy\tWhy\thigh-order arc-eager")
        .noneMatch(line -> line.startsWith("zz"))
        .isSorted();
  }

  @Test
  void nameOfASingleModelStandsForThatPartOfThePipeline() {
    String at = "classpath:" + MODELS;
    assertThat(
            Run.withInput(
                    TEXT,
                    "parse",
                    "--model",
                    at + "high-order-xx.yicun",
                    "--segmenter-model",
                    "jar:"
                        + folder.resolve("xx.jar").toUri()
                        + "!/"
                        + MODELS
                        + "segmenter-xx.yicun",
                    "--tagger-model",
                    at + "tagger-yy-own.yicun")
                .succeeds())
        .isEqualTo(Run.withInput(TEXT, "parse", "-l", "xx").succeeds());
    Run.withInput(TEXT, "parse", "--model", at + "tagger-xx.yicun")
        .failsWith("found tagger, expected a parser");
    Run.withInput(TEXT, "parse", "--model", at + "arc-eager-xx.yicun")
        .failsWith("arc-eager-xx.yicun: no such resource");
    Run.withInput(TEXT, "parse", "--model", at + "high-order-xx-big.yicun")
        .failsWith("no such resource");
  }

  @Test
  void annotatorsTakeSuchANameInEachOfItsSpellings() throws Exception {
    JCas cas = JCasFactory.createText(TEXT, "xx-YY");
    createEngine(Segmenter.class, "modelLocation", MODELS + "segmenter-xx.yicun").process(cas);
    createEngine(
            PosTagger.class, "modelLocation", "classpath:/" + MODELS + "tagger-${language}.yicun")
        .process(cas);
    createEngine(
            HighOrderParser.class, "modelLocation", "classpath:" + MODELS + "high-order-xx.yicun")
        .process(cas);
    assertThat(cas.select(Dependency.class).map(Dependency::getDependencyType))
        .isEqualTo(
            TextParser.bundled("xx").parse(TEXT).get(0).tree().arcs().stream()
                .map(Arc::label)
                .toList());
  }

  /** The records of {@code run} must notice when the file behind such a name changes. */
  @Test
  void fileOfSuchANameIsThePipeline() {
    assertThat(Models.file("classpath:" + MODELS + "tagger-xx.yicun").orElseThrow().toString())
        .endsWith("pipeline-xx.yicun");
    assertThat(Models.file("classpath:" + MODELS + "segmenter-zz.yicun")).isEmpty();
  }
}
