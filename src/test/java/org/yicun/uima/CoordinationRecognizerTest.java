package org.yicun.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.Arc;
import org.yicun.internal.cli.Run;
import org.yicun.testing.Conll;

class CoordinationRecognizerTest {
  private static final String FRUIT = "她/PRON 买/VERB 了/AUX 苹果/NOUN 和/CCONJ 香蕉/NOUN 。/PUNCT";

  @Test
  void replacesOldArcsWithCoordinationAlone() throws UIMAException {
    JCas cas = Documents.tagged("zh", FRUIT);
    Documents.addArc(cas, 2, 1, "nsubj", "basic");
    Documents.addArc(cas, 2, 6, "obj", "enhanced");
    createEngine(CoordinationRecognizer.class).process(cas);
    assertThat(Documents.arcs(cas))
        .containsExactlyInAnyOrder("CONJ conj(苹果,香蕉)", "Dependency obj(买,香蕉)");
  }

  @Test
  void thresholdDropsArcs() throws UIMAException {
    JCas cas = Documents.tagged("zh", FRUIT);
    createEngine(CoordinationRecognizer.class, "threshold", 1f).process(cas);
    assertThat(Documents.arcs(cas)).isEmpty();
    assertThatThrownBy(() -> createEngine(CoordinationRecognizer.class, "threshold", 2f))
        .rootCause()
        .hasMessageContaining("from 0 to 1");
  }

  @ParameterizedTest
  @ValueSource(classes = {HighOrderParser.class, ArcEagerParser.class})
  void parserCompletesTheTreeWithNoParameters(Class<? extends DependencyAnnotator> parser)
      throws UIMAException {
    JCas cas = Documents.tagged("zh", FRUIT);
    createEngine(CoordinationRecognizer.class).process(cas);
    createEngine(parser).process(cas);
    assertThat(Documents.arcs(cas)).hasSize(7).contains("CONJ conj(苹果,香蕉)", "ROOT root(买,买)");
  }

  @Test
  void commandLinePutsTheUsersArcsFirst() {
    String free = Conll.sentence(FRUIT);
    String corrected = Conll.sentence(FRUIT.replace("香蕉/NOUN", "香蕉/NOUN/2/obl"));
    List<List<Arc>> trees =
        Conll.arcs(
            Run.withInput(free + corrected, "parse", "-l", "zh", "--coordination").succeeds());
    assertThat(trees.get(0)).contains(new Arc(4, 6, "conj"));
    assertThat(trees.get(1)).contains(new Arc(2, 6, "obl"));
    Run.of("parse", "-l", "en", "--coordination").failsWith("coordination", "'en'");
  }
}
