package org.yicun.uima;

import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.yicun.internal.cas.CasLanguages;
import org.yicun.internal.language.LanguageCheck;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.text.segmenter.TextSplitter;

/**
 * Cuts text into sentences and tokens, with the bundled model of its language or with your own. A
 * blank line and the begin or end of a zone always end a sentence. A view that has only sentences
 * gets tokens inside them, and one that has only tokens gets sentences.
 */
@ResourceMetaData(name = "Yicun segmenter", description = "Cuts text into sentences and tokens.")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    })
public final class Segmenter extends SegmentingAnnotator {
  /** Make multiword tokens even with a model that does so only on request, as the English one. */
  public static final String PARAM_MULTIWORD_TOKENS = "multiwordTokens";

  @ConfigurationParameter(name = PARAM_MULTIWORD_TOKENS, mandatory = false, defaultValue = "false")
  private boolean multiwordTokens;

  private Function<String, TextSplitter> splitters;

  /** Creates the annotator; UIMA calls this. */
  public Segmenter() {}

  @Override
  void configure() {
    super.configure();
    splitters =
        models(
            ModelKind.SEGMENTER,
            null,
            models -> models.splitter().orElseThrow(() -> models.missing(ModelKind.SEGMENTER)));
  }

  @Override
  void annotate(JCas cas) {
    segment(cas, code -> splitter(cas, code), multiwordTokens);
  }

  private TextSplitter splitter(JCas cas, String language) {
    TextSplitter splitter = splitters.apply(language);
    if (!new CasLanguages(cas).areSeveral()) {
      LanguageCheck.byScript(splitter.language(), cas.getDocumentText()).ifPresent(warnings(cas));
    }
    return splitter;
  }
}
