package org.yicun.uima;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.language.Language;

class DescriptorsTest {
  private static final String ANNOTATORS = "org.yicun.uima.Descriptors#annotators";

  @ParameterizedTest
  @MethodSource(ANNOTATORS)
  void isGeneratedFromTheCode(Class<? extends AnalysisComponent> annotator) throws Exception {
    String fresh = Descriptors.generate(annotator);
    if (Boolean.getBoolean("writeDescriptors")) {
      Files.writeString(Descriptors.file(annotator), fresh);
    }
    assertThat(Descriptors.file(annotator))
        .as("a stale descriptor; run mvn test -Dtest=DescriptorsTest -DwriteDescriptors")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(fresh);
  }

  /** Those in the jar get their languages from the build. The others name none, and so take any. */
  @ParameterizedTest
  @ValueSource(strings = {"Segmenter", "PosTagger", "HighOrderParser", "ArcEagerParser"})
  void descriptorInTheJarListsTheBundledLanguages(String annotator) throws Exception {
    XMLInputSource xml = new XMLInputSource(Segmenter.class.getResource(annotator + ".xml"));
    Capability capability =
        UIMAFramework.getXMLParser()
            .parseAnalysisEngineDescription(xml)
            .getAnalysisEngineMetaData()
            .getCapabilities()[0];
    assertThat(capability.getLanguagesSupported())
        .contains("en", "ja")
        .containsExactlyElementsOf(Language.codes());
  }

  @Test
  void noDescriptorOutlivesItsAnnotator() throws Exception {
    try (Stream<Path> files = Files.list(Path.of("descriptors"))) {
      assertThat(files)
          .isSubsetOf(Descriptors.annotators().stream().map(Descriptors::file).toList());
    }
  }

  @ParameterizedTest
  @MethodSource(ANNOTATORS)
  void plainUimaLoadsItWithTheTypesOfItsCapabilities(Class<?> annotator) throws Exception {
    AnalysisEngine engine = load(annotator);
    CAS cas = engine.newCAS();
    Capability capability = engine.getAnalysisEngineMetaData().getCapabilities()[0];
    assertThat(capability.getOutputs())
        .isNotEmpty()
        .allMatch(output -> cas.getTypeSystem().getType(output.getName()) != null);
    assertThat(capability.getInputs())
        .allMatch(input -> cas.getTypeSystem().getType(input.getName()) != null);
    engine.destroy();
  }

  @Test
  void plainUimaParsesInTheDescriptorsOwnCas() throws Exception {
    AnalysisEngine engine = load(ArcEagerParser.class);
    JCas cas = Documents.fill(engine.newJCas(), "en", "They/PRON left/VERB");
    engine.process(cas);
    assertThat(Documents.arcs(cas))
        .containsExactly("NSUBJ nsubj(left,They)", "ROOT root(left,left)");
  }

  private static AnalysisEngine load(Class<?> annotator) throws Exception {
    XMLInputSource xml = new XMLInputSource(Descriptors.file(annotator).toFile());
    return UIMAFramework.produceAnalysisEngine(
        UIMAFramework.getXMLParser().parseResourceSpecifier(xml));
  }
}
