package org.yicun.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.yicun.internal.modelfile.ModelKind;

/**
 * The transition-based dependency parser: the fastest, in time linear in the sentence. With no
 * parameters it picks its bundled model from the document's language.
 */
@ResourceMetaData(
    name = "Yicun arc-eager parser",
    description = "A fast, transition-based dependency parser.")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency")
public final class ArcEagerParser extends DependencyAnnotator {

  /** Creates the annotator; UIMA calls this. */
  public ArcEagerParser() {
    super(ModelKind.ARC_EAGER);
  }
}
