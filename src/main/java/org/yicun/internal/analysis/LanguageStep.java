package org.yicun.internal.analysis;

import java.util.List;
import java.util.Set;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;

/** Gives the language of the models, which may be empty, to the sentences that have none. */
record LanguageStep(String language) implements Step {
  @Override
  public Layers layers() {
    return new Layers(Set.of(), Set.of(Layer.LANGUAGE));
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    return batch.stream().map(sentence -> sentence.withLanguage(language)).toList();
  }
}
