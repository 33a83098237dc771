package org.yicun.internal.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.yicun.internal.format.Comments;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;

/** Runs all the steps of a batch's language, and states it at the start of each document. */
record DetectedLanguageStep(Function<String, Analysis> analyses) implements Step {
  @Override
  public Layers layers() {
    return new Layers(Set.of(Layer.LANGUAGE), Set.of());
  }

  @Override
  public boolean isFor(Sentence sentence) {
    return sentence.has(Layer.LANGUAGE);
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    return context.run(analyses.apply(batch.get(0).language()).steps(), batch).stream()
        .map(s -> s.header().startsDocument() ? Comments.statingLanguage(s) : s)
        .toList();
  }
}
