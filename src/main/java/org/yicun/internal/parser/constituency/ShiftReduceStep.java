package org.yicun.internal.parser.constituency;

import java.util.Iterator;
import java.util.List;
import org.yicun.internal.parser.ParsingStep;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.tree.Brackets;

/** Gives each sentence a constituency tree, and the arcs that the head rules find in it. */
record ShiftReduceStep(ShiftReduceModel model, int members) implements ParsingStep {
  @Override
  public Layers layers() {
    return Layers.from(Layer.MODEL_TAGS, Layer.PHRASES, Layer.ARCS);
  }

  @Override
  public List<Sentence> parse(List<Sentence> batch, Context context) {
    Iterator<Brackets> trees =
        model.parse(batch.stream().map(Sentence::modelWords).toList(), members).iterator();
    return batch.stream()
        .map(s -> s.withTree(trees.next()))
        .map(s -> s.withArcs(model.arcs(s.requireTree(), s.modelWords())))
        .toList();
  }
}
