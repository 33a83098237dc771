package org.yicun.uima;

import java.util.function.Consumer;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.yicun.data.YicunException;
import org.yicun.internal.cas.CasLanguages;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.LanguageWarnings;
import org.yicun.internal.language.Detector;

/**
 * Sets the language of a CAS from its text, so that later annotators choose their models by it. A
 * language that is not installed is set too, with a warning, and one that it cannot name is {@code
 * und}. Each of DKPro's {@code Document} annotations in a text gets its own language.
 */
@ResourceMetaData(
    name = "Yicun language identifier",
    description = "Sets the language of the document from its text.")
@TypeCapability(outputs = "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField")
public final class LanguageIdentifier extends JCasAnnotator_ImplBase {
  /** Whether a language that the CAS has already is replaced, as one that a reader gives to all. */
  public static final String PARAM_OVERWRITE = "overwrite";

  @ConfigurationParameter(name = PARAM_OVERWRITE, mandatory = false, defaultValue = "false")
  private boolean overwrite;

  /** Creates the annotator; UIMA calls this. */
  public LanguageIdentifier() {}

  @Override
  public void process(JCas cas) {
    Consumer<String> warnings =
        LanguageWarnings.orElse(
            warning -> getLogger().warn("{}: {}", CasSentence.documentName(cas), warning));
    if (overwrite) {
      CasLanguages.clear(cas);
    }
    try {
      CasLanguages.detect(cas, warnings);
    } catch (YicunException notInstalled) {
      cas.setDocumentLanguage(Detector.bundled().read(cas.getDocumentText()).best());
      warnings.accept(String.valueOf(notInstalled.getMessage()));
    }
  }
}
