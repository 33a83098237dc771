package org.yicun.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;

/** A step that is loaded when a sentence first needs it. If there is none, the sentence passes. */
final class LazyStep<S extends Step> implements Step {
  private final Layers layers;
  private final Function<String, Optional<S>> loader;
  private Optional<S> step = Optional.empty();
  private boolean isLoaded;

  /** The loader gets the name of the input, for its errors. */
  LazyStep(Layers layers, Function<String, Optional<S>> loader) {
    this.layers = layers;
    this.loader = loader;
  }

  synchronized Optional<S> get(String input) {
    if (!isLoaded) {
      step = loader.apply(input);
      isLoaded = true;
    }
    return step;
  }

  @Override
  public Layers layers() {
    return layers;
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    return get(batch.get(0).file()).map(own -> own.apply(batch, context)).orElse(batch);
  }
}
