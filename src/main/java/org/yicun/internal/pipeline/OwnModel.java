package org.yicun.internal.pipeline;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.yicun.data.YicunException;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.uima.LanguageAnnotator;

/**
 * A model that the user gives to a whole pipeline.
 *
 * @param location where it is
 * @param setsLanguage whether the pipeline takes its language, since the user has named none
 */
public record OwnModel(String location, boolean setsLanguage) implements Serializable {
  private static final List<ModelKind> PARSERS =
      List.of(ModelKind.HIGH_ORDER, ModelKind.ARC_EAGER, ModelKind.SHIFT_REDUCE);

  /**
   * Gives the model to each of Yicun's annotators that it has a step for. If it has another kind of
   * parser than the pipeline's only one, that kind takes its place.
   */
  void apply(Model model, Descriptor descriptor, String pipeline) {
    Set<ModelKind> kinds = model.kinds();
    List<Component> parsers = withKind(descriptor, PARSERS);
    if (parsers.size() == 1 && !parsers.get(0).kind().filter(kinds::contains).isPresent()) {
      PARSERS.stream()
          .filter(kinds::contains)
          .findFirst()
          .map(Component.ANNOTATORS::get)
          .ifPresent(
              type -> parsers.get(0).description().setAnnotatorImplementationName(type.getName()));
    }
    List<Component> takers = withKind(descriptor, List.copyOf(kinds));
    if (takers.isEmpty()) {
      throw new YicunException(
          location
              + ": no component of "
              + pipeline
              + " takes a model of the kind "
              + model.kind());
    }
    takers.forEach(
        taker -> descriptor.force(taker, LanguageAnnotator.PARAM_MODEL_LOCATION, location));
  }

  private static List<Component> withKind(Descriptor descriptor, List<ModelKind> kinds) {
    return descriptor.components().stream()
        .filter(component -> component.kind().filter(kinds::contains).isPresent())
        .toList();
  }
}
