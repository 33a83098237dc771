package org.yicun.uima;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.step.Search;
import org.yicun.internal.step.StepOptions;

/**
 * The high-order beam parser: the most accurate dependency parser. With no parameters it picks its
 * bundled model from the document's language.
 */
@ResourceMetaData(
    name = "Yicun high-order parser",
    description = "An accurate, graph-based dependency parser.")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency")
public final class HighOrderParser extends DependencyAnnotator {
  /** K, the number of spans kept in each chart cell. The default is 5. */
  public static final String PARAM_BEAM = "beam";

  /** K1, the number of an arc's labels that pass the unigram features. The default is 20. */
  public static final String PARAM_K1 = "k1";

  /** K2, the number of an arc's labels that the decoder chooses from. The default is 2. */
  public static final String PARAM_K2 = "k2";

  /** The most candidate heads of a word; 0 turns pruning off. The default is 12. */
  public static final String PARAM_HEADS = "heads";

  @ConfigurationParameter(name = PARAM_BEAM, mandatory = false)
  private @Nullable Integer beam;

  @ConfigurationParameter(name = PARAM_K1, mandatory = false)
  private @Nullable Integer firstLabels;

  @ConfigurationParameter(name = PARAM_K2, mandatory = false)
  private @Nullable Integer labels;

  @ConfigurationParameter(name = PARAM_HEADS, mandatory = false)
  private @Nullable Integer heads;

  /** Creates the annotator; UIMA calls this. */
  public HighOrderParser() {
    super(ModelKind.HIGH_ORDER);
  }

  @Override
  void configure(StepOptions.Builder options) {
    super.configure(options);
    options.search(Search.PARSING.with(beam, firstLabels, labels, heads));
  }
}
