package org.yicun.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;

/** A step that is loaded when a sentence first needs it. If there is none, the sentence passes. */
final class LazyStep<S extends Step> implements Step {
  private final Layers layers;
  private final Predicate<Sentence> takes;
  private final Function<String, Optional<S>> loader;
  private Optional<S> step = Optional.empty();
  private boolean isLoaded;

  /** The loader gets the name of the input, for its errors. */
  LazyStep(Layers layers, Function<String, Optional<S>> loader) {
    this(layers, layers::areWantedBy, loader);
  }

  /** Does the same for a step that has its own test of which sentences it takes. */
  LazyStep(Layers layers, Predicate<Sentence> takes, Function<String, Optional<S>> loader) {
    this.takes = takes;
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
  public boolean isFor(Sentence sentence) {
    return takes.test(sentence);
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    return get(batch.get(0).file()).map(own -> own.apply(batch, context)).orElse(batch);
  }
}
