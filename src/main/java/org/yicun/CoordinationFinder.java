package org.yicun;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.coordination.CoordinationModel;
import org.yicun.internal.step.StepOptions;

/**
 * Finds the arcs between the conjuncts of Chinese coordination, as the annotator {@code
 * CoordinationRecognizer} does. It is immutable, and any number of threads may share it.
 *
 * <pre>{@code
 * List<Arc> conjuncts = CoordinationFinder.bundled("zh").find(words);
 * DependencyTree tree = parser.parse(words, conjuncts);
 * }</pre>
 */
public final class CoordinationFinder {
  private final CoordinationModel model;

  private CoordinationFinder(Model model) {
    this.model = (CoordinationModel) model;
  }

  /**
   * Loads a model from the class path.
   *
   * @throws org.yicun.data.YicunException if the class path has no such model
   */
  public static CoordinationFinder bundled(String language) {
    return new CoordinationFinder(
        new Models(Objects.requireNonNull(language, "language")).load(ModelKind.COORDINATION));
  }

  /**
   * Loads a model file.
   *
   * @throws org.yicun.data.YicunException if the file cannot be read, is damaged, is from a later
   *     release or holds no recognizer of coordination
   */
  public static CoordinationFinder load(Path file) {
    Model model = ModelLoader.load(Objects.requireNonNull(file, "file"));
    return new CoordinationFinder(ModelLoader.require(model, file, ModelKind.COORDINATION));
  }

  /**
   * Returns a finder whose arcs need another probability. The model's own suits a parser that must
   * keep the arcs; 0 finds the most.
   *
   * @throws IllegalArgumentException unless the probability is from 0 to 1
   */
  public CoordinationFinder withThreshold(double probability) {
    return new CoordinationFinder(
        model.withThreshold(CoordinationModel.checkThreshold((float) probability)));
  }

  /**
   * Returns the arcs from each first conjunct to the others, in the order of their dependents.
   *
   * @throws org.yicun.data.YicunException if the sentence is over the limit of 100,000 words, or
   *     the model does not know most of its tags
   */
  public List<Arc> find(List<Word> words) {
    return Driver.run(
            model.steps(StepOptions.DEFAULT), Sentences.of(List.of(words)), new Warnings())
        .get(0)
        .arcs()
        .toList();
  }
}
