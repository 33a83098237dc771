package org.yicun.uima;

import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.yicun.data.YicunException;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.CasTrees;
import org.yicun.internal.cas.UimaFailures;

/**
 * Writes the base noun phrases of each Universal Dependencies tree as chunks of the type {@code
 * NC}, with the value {@code NP}, in place of any old ones. It serves every language.
 */
@ResourceMetaData(
    name = "Yicun noun chunker",
    description = "Writes the base noun phrases of each dependency tree as chunks.")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk")
public final class NounChunker extends JCasAnnotator_ImplBase {
  /** Creates the annotator; UIMA calls this. */
  public NounChunker() {}

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    try {
      CasTrees.read(cas, text -> getLogger().warn("{}: {}", CasSentence.documentName(cas), text))
          .writeNounChunks(cas);
    } catch (YicunException e) {
      throw UimaFailures.processing(cas, e);
    }
  }
}
