package org.yicun.internal.parser;

import java.util.List;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.tree.Arcs;

/** A model that adds syntax to tagged words. */
public interface ParserModel extends Model {
  /** Returns the tags that the model expects of its input. */
  Tagsets tagsets();

  /** Returns the step that parses, given words whose tags have been read for this model. */
  ParsingStep parsing(StepOptions options);

  /** Returns the steps that read the tags and then parse. */
  default List<Step> steps(StepOptions options) {

    return List.of(new TagReadingStep(this, options.tags()), parsing(options));
  }

  /** Returns the labels of the model's arcs, with any others that it gave to some trees. */
  default List<String> arcLabelsWith(List<Arcs> trees) {
    return labels();
  }
}
