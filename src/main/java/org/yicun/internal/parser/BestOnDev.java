package org.yicun.internal.parser;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.eval.AttachmentCounts;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.ParsedTree;

/** Reports each pass of a dependency trainer, and keeps the model that did best on the dev set. */
public final class BestOnDev<M extends DependencyModel> {
  private final List<Sentence> gold;
  private final List<ParseInput> inputs;
  private final Progress progress;
  private @Nullable M best;
  private double bestScore = -1;

  /** Prepares the dev set, if there is one. */
  public BestOnDev(@Nullable Treebank dev, TrainingWords training, Progress progress) {
    this.gold = dev == null ? List.of() : dev.sentences();
    this.inputs = training.read(gold).stream().map(ParseInput::new).toList();
    this.progress = progress;
  }

  /** Ends a pass. Without a dev set only the last pass's model is built. */
  public void endPass(int pass, int passes, double loss, Supplier<M> snapshot) {
    String report = String.format(Locale.ROOT, "pass %d of %d: loss %.4f", pass, passes, loss);
    if (gold.isEmpty()) {
      best = pass == passes ? snapshot.get() : null;
      progress.note(report);
      return;
    }
    M model = snapshot.get();
    AttachmentCounts scores = new AttachmentCounts();
    List<List<ParsedTree>> parsed = model.parse(inputs, ParseRequest.BEST);
    for (int i = 0; i < gold.size(); i++) {
      scores.add(gold.get(i).arcs(), parsed.get(i).get(0).arcs());
    }
    if (scores.las() >= bestScore) {
      bestScore = scores.las();
      best = model;
    }
    progress.note(
        String.format(
            Locale.ROOT, "%s, dev UAS %.2f LAS %.2f", report, scores.uas(), scores.las()));
  }

  /** Returns the model to keep, after the last pass. */
  public M model() {
    return Objects.requireNonNull(best);
  }
}
