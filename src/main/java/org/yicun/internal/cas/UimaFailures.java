package org.yicun.internal.cas;

import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.yicun.data.YicunException;

/** Wraps an error in the exception that UIMA expects, with the same message. */
public final class UimaFailures {
  private UimaFailures() {}

  /** Returns the exception for an annotator that cannot start. */
  public static ResourceInitializationException initializing(RuntimeException cause) {
    return new ResourceInitializationException(
        UimaMessages.BUNDLE, UimaMessages.TEXT, new Object[] {cause.getMessage()}, cause);
  }

  /** Returns the exception for a document, which it names. */
  public static AnalysisEngineProcessException processing(JCas cas, YicunException cause) {
    YicunException named =
        new YicunException(CasSentence.documentName(cas) + ": " + cause.getMessage(), cause);
    return new AnalysisEngineProcessException(
        UimaMessages.BUNDLE, UimaMessages.TEXT, new Object[] {named.getMessage()}, named);
  }
}
