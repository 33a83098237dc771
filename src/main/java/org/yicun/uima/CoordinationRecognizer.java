package org.yicun.uima;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.coordination.CoordinationModel;
import org.yicun.internal.step.StepOptions;

/**
 * Recognizes Chinese coordination. By default it removes a sentence's old arcs and writes only the
 * arcs from each first conjunct to the others. A dependency parser after it builds the tree around
 * them.
 */
@ResourceMetaData(
    name = "Yicun coordination recognizer",
    description = "Finds the coordination arcs of Chinese sentences.")
@LanguageCapability("zh")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency")
public final class CoordinationRecognizer extends ModelAnnotator {
  /**
   * The probability, from 0 to 1, that an arc needs. The default is the model's, which suits a
   * parser that must keep the arcs; 0 finds the most.
   */
  public static final String PARAM_THRESHOLD = "threshold";

  /**
   * What to do with a sentence's old arcs: {@code replace} them, {@code keep} them and add to them,
   * or {@code auto}, which replaces where every word has a head and keeps otherwise.
   */
  public static final String PARAM_EXISTING_DEPENDENCIES =
      DependencyAnnotator.PARAM_EXISTING_DEPENDENCIES;

  @ConfigurationParameter(
      name = PARAM_EXISTING_DEPENDENCIES,
      mandatory = false,
      defaultValue = "replace")
  private String existingDependencies;

  @ConfigurationParameter(name = PARAM_THRESHOLD, mandatory = false)
  private @Nullable Float threshold;

  /** Creates the annotator; UIMA calls this. */
  public CoordinationRecognizer() {
    super(ModelKind.COORDINATION);
  }

  @Override
  void configure(StepOptions.Builder options) {
    existing = policy(existingDependencies);
    options.threshold(threshold == null ? null : CoordinationModel.checkThreshold(threshold));
  }
}
