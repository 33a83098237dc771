package org.yicun.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.VC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The annotators that read a dependency tree. */
class TreeAnnotatorsTest {
  /** Its second sentence has no tree. */
  private static JCas document(String language) throws UIMAException {
    JCas cas =
        Documents.tagged(language, "The/DET dog/NOUN wants/VERB to/PART play/VERB", "Cats/NOUN");
    Documents.addArc(cas, 2, 1, "det", "basic");
    Documents.addArc(cas, 3, 2, "nsubj", null);
    Documents.addArc(cas, 3, 3, "root", "basic");
    Documents.addArc(cas, 5, 4, "mark", "basic");
    Documents.addArc(cas, 3, 5, "xcomp", "basic");
    return cas;
  }

  private static List<String> enhanced(JCas cas) {
    return cas.select(Dependency.class)
        .filter(arc -> "enhanced".equals(arc.getFlavor()))
        .map(arc -> arc.getDependencyType() + " " + arc.getGovernor().getText())
        .toList();
  }

  @Test
  void theWholeGraphReplacesTheOldOneBesideTheBasicTree() throws UIMAException {
    JCas cas = document("EN-us");
    List<Dependency> basic = cas.select(Dependency.class).asList();
    Documents.addArc(cas, 1, 5, "dep", "enhanced");
    Documents.addArc(cas, 6, 6, "mine", "enhanced");
    AnalysisEngine engine = createEngine(EnhancedDependencies.class);

    engine.process(cas);
    engine.process(cas);

    assertThat(enhanced(cas))
        .containsExactly(
            "det dog",
            "nsubj wants",
            "nsubj:xsubj play",
            "root wants",
            "mark play",
            "xcomp wants",
            "mine Cats");
    assertThat(cas.select(Dependency.class).asList()).containsAll(basic).hasSize(12);
  }

  @Test
  void theParameterChoosesTheConventionsAndNoLanguageGetsTheDefaults() throws UIMAException {
    JCas swedish = document("en");
    JCas unknown = document("x-unspecified");

    createEngine(EnhancedDependencies.class, "language", "sv").process(swedish);
    createEngine(EnhancedDependencies.class).process(unknown);

    assertThat(enhanced(swedish)).contains("nsubj play");
    assertThat(enhanced(unknown)).contains("nsubj:xsubj play");
  }

  @Test
  void nounChunksReplaceOldOnesAndLeaveOtherChunks() throws UIMAException {
    JCas cas = document("en");
    new NC(cas, 4, 7).addToIndexes();
    new VC(cas, 8, 13).addToIndexes();
    AnalysisEngine engine = createEngine(NounChunker.class);

    engine.process(cas);
    NC first = cas.select(NC.class).single();
    engine.process(cas);

    assertThat(cas.select(Chunk.class).map(c -> c.getChunkValue() + " " + c.getCoveredText()))
        .containsExactly("NP The dog", "null wants");
    assertThat(cas.select(NC.class).single()).isSameAs(first);
  }

  @ParameterizedTest
  @ValueSource(classes = {EnhancedDependencies.class, NounChunker.class})
  void aDocumentWithoutTreesIsAnErrorUnlessItIsEmpty(Class<? extends AnalysisComponent> annotator)
      throws UIMAException {
    AnalysisEngine engine = createEngine(annotator);
    JCas cycle = Documents.tagged("en", "a/DET b/NOUN");
    Documents.addArc(cycle, 1, 2, "dep", "basic");
    Documents.addArc(cycle, 2, 1, "dep", "basic");

    engine.process(JCasFactory.createText("", "en"));

    assertThatThrownBy(() -> engine.process(Documents.tagged("en", "Go/VERB")))
        .hasMessageContaining("doc-1")
        .hasMessageContaining("run a parser first");
    assertThatThrownBy(() -> engine.process(cycle)).hasMessageContaining("cycle");
  }
}
