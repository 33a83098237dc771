package org.yicun.internal.step;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;

/** One stage of an analysis. It is immutable, and any number of threads may use it at once. */
public interface Step {
  /** The layers that a step reads, and those that it writes. */
  record Layers(Set<Layer> needs, Set<Layer> adds) {
    /** Returns those of a step that needs one layer. */
    public static Layers from(Layer need, Layer... adds) {
      return new Layers(Set.of(need), Set.of(adds));
    }

    /** Tells whether a sentence has all that is needed, and lacks something that is added. */
    public boolean areWantedBy(Sentence sentence) {
      return needs.stream().allMatch(sentence::has) && !adds.stream().allMatch(sentence::has);
    }
  }

  /** Returns what it needs and what it adds. */
  Layers layers();

  /** Tells whether it takes a sentence: by default, one with all that it needs and more to add. */
  default boolean isFor(Sentence sentence) {
    return layers().areWantedBy(sentence);
  }

  /**
   * Returns the result for each sentence, in order. Only a step that takes every sentence of its
   * input may return more or fewer, as one that cuts passages does.
   *
   * @param batch sentences of one input that the step is for, and at least one
   */
  List<Sentence> apply(List<Sentence> batch, Context context);

  /** Returns this step for only the sentences that pass a test, which is asked once for each. */
  default Step only(Predicate<Sentence> test) {
    Step whole = this;
    return new Step() {
      @Override
      public Layers layers() {
        return whole.layers();
      }

      @Override
      public boolean isFor(Sentence sentence) {
        return test.test(sentence) && whole.isFor(sentence);
      }

      @Override
      public List<Sentence> apply(List<Sentence> batch, Context context) {
        return whole.apply(batch, context);
      }
    };
  }
}
