package org.yicun.internal.parser;

import java.util.List;
import java.util.function.Consumer;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;

/** The step of a parser. It takes a sentence whatever arcs that has, unless it is too long. */
@FunctionalInterface
public interface ParsingStep extends Step {
  /**
   * Parses sentences that are within the limit of words.
   *
   * @throws org.yicun.data.YicunException if no tree can hold the arcs that a sentence must keep
   */
  List<Sentence> parse(List<Sentence> batch, Context context);

  @Override
  default Layers layers() {
    return Layers.from(Layer.MODEL_TAGS, Layer.ARCS);
  }

  @Override
  default boolean isFor(Sentence sentence) {
    return sentence.has(Layer.MODEL_TAGS);
  }

  @Override
  default List<Sentence> apply(List<Sentence> batch, Context context) {
    return Context.where(
        s -> fits(s, "not parsed", context::warn), batch, fitting -> parse(fitting, context));
  }

  /**
   * Tells whether a sentence is within the limit of words, and otherwise warns of a consequence.
   */
  static boolean fits(Sentence sentence, String consequence, Consumer<String> warnings) {
    if (sentence.size() > Sentence.MAX_WORDS) {
      warnings.accept(
          sentence.message(
              consequence
                  + ": the sentence is over the limit of "
                  + Sentence.MAX_WORDS
                  + " words"));
    }
    return sentence.size() <= Sentence.MAX_WORDS;
  }
}
