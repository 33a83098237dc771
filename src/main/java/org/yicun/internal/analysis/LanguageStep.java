package org.yicun.internal.analysis;

import java.util.List;
import java.util.Set;
import org.yicun.internal.language.Language;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;

/** Gives the language of the models, which may be empty, to the sentences. */
record LanguageStep(String language) implements Step {
  /** Has the {@link Driver} detect the languages, which takes more than one batch. */
  static final Step DETECTING = new LanguageStep(Language.AUTO);

  @Override
  public Layers layers() {
    return new Layers(Set.of(), Set.of(Layer.LANGUAGE));
  }

  @Override
  public boolean isFor(Sentence sentence) {
    return !language.isEmpty() && !equals(DETECTING) && !language.equals(sentence.language());
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    return batch.stream().map(sentence -> sentence.withLanguage(language)).toList();
  }
}
