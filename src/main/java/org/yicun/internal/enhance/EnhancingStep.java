package org.yicun.internal.enhance;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.language.Language;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;

/**
 * Gives each whole tree its enhanced graph, in place of any that it had. It follows the conventions
 * of the sentence's language, and needs no model file.
 */
public final class EnhancingStep implements Step {
  /** The step, which keeps the small files of each language that it has met. */
  public static final EnhancingStep INSTANCE = new EnhancingStep();

  private record Grammar(Conventions conventions, Judge judge) {}

  private final Map<String, Grammar> grammars = new ConcurrentHashMap<>();

  private EnhancingStep() {}

  @Override
  public Layers layers() {
    return Layers.from(Layer.ARCS, Layer.ENHANCED_ARCS);
  }

  @Override
  public boolean isFor(Sentence sentence) {
    return sentence.size() > 0 && sentence.arcs().count() == sentence.size();
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    return batch.stream().map(this::enhance).toList();
  }

  /**
   * Returns one sentence with its graph.
   *
   * @throws org.yicun.data.YicunException if its arcs are no tree
   */
  public Sentence enhance(Sentence sentence) {
    return enhance(sentence, grammar(sentence).judge);
  }

  /** Does the same with another judge, such as one that collects examples from a treebank. */
  public Sentence enhance(Sentence sentence, Judge judge) {
    Treebank.checkTree(sentence);
    return sentence.withEnhanced(Enhancer.enhance(sentence, grammar(sentence).conventions, judge));
  }

  private Grammar grammar(Sentence sentence) {
    return grammars.computeIfAbsent(
        sentence.language(),
        given -> {
          String code = Language.of(given).code();
          return new Grammar(Conventions.of(code), new ArcWeights(code));
        });
  }
}
