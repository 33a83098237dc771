package org.yicun.uima;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.step.StepOptions;

/** What the two dependency parsers have in common. It cannot be extended outside this package. */
public abstract class DependencyAnnotator extends ModelAnnotator {
  /**
   * What to do with a sentence's old arcs: {@code replace} them, {@code keep} them and complete the
   * tree, or {@code auto}, which replaces where every word has a head and keeps otherwise.
   */
  public static final String PARAM_EXISTING_DEPENDENCIES = "existingDependencies";

  /**
   * Whether to write an {@code ArcConfidence} for each arc, with the probability that its head and
   * label are both right.
   */
  public static final String PARAM_WRITE_CONFIDENCE = "writeConfidence";

  @ConfigurationParameter(name = PARAM_WRITE_CONFIDENCE, mandatory = false, defaultValue = "false")
  private boolean writeConfidence;

  @ConfigurationParameter(
      name = PARAM_EXISTING_DEPENDENCIES,
      mandatory = false,
      defaultValue = "auto")
  private String existingDependencies;

  DependencyAnnotator(ModelKind kind) {
    super(kind);
  }

  @Override
  void configure(StepOptions.Builder options) {
    existing = policy(existingDependencies);
    options.confidence(writeConfidence);
  }
}
