package org.yicun.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

class EnginesTest {
  private static final AtomicInteger FINISHED = new AtomicInteger();

  /** A writer whose last write fails. */
  public static final class FullDisk extends JCasAnnotator_ImplBase {
    @Override
    public void process(JCas cas) {}

    @Override
    public void collectionProcessComplete() throws AnalysisEngineProcessException {
      FINISHED.incrementAndGet();
      throw new AnalysisEngineProcessException(new IOException("no space"));
    }
  }

  @Test
  void engineThatFailsToFinishDoesNotKeepTheOthersOpen() throws Exception {
    StringWriter xml = new StringWriter();
    AnalysisEngineFactory.createEngineDescription(FullDisk.class, Types.ofDkpro()).toXML(xml);
    Engines engines = new Engines(Pipeline.fromXml("writer", xml.toString()));
    engines.with(first -> engines.with(second -> assertThat(second).isNotSameAs(first)));
    assertThatThrownBy(engines::close).hasMessage("a component failed to finish: no space");
    assertThat(FINISHED).hasValue(2);
  }
}
