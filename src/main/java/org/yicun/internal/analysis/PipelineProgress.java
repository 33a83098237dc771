package org.yicun.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.modelfile.ModelKind;

/**
 * Passes on the progress of a pipeline's steps, with an estimate of the time left. Each step is
 * taken to cost its usual share. The pace is a guess until the first step ends, and then measured.
 */
final class PipelineProgress implements Progress {
  private static final List<ModelKind> ORDER =
      List.of(ModelKind.SEGMENTER, ModelKind.TAGGER, ModelKind.HIGH_ORDER);

  /** The usual milliseconds for each word of the treebank, on two cores. */
  private static final Map<ModelKind, Double> COSTS =
      Map.of(ModelKind.SEGMENTER, 0.25, ModelKind.TAGGER, 0.4, ModelKind.HIGH_ORDER, 1.9);

  /** A step that overruns is taken to be this far along. */
  private static final double NEARLY_DONE = 0.8;

  private final Progress listener;
  private final List<ModelKind> steps;
  private final long words;
  private final LongSupplier nanoseconds;
  private final long start;
  private int current = -1;
  private double pace = 1;

  PipelineProgress(Progress listener, Set<ModelKind> steps, long words, LongSupplier nanoseconds) {
    this.listener = listener;
    this.steps = ORDER.stream().filter(steps::contains).toList();
    this.words = words;
    this.nanoseconds = nanoseconds;
    this.start = nanoseconds.getAsLong();
  }

  /** Announces a step, and so the end of the one before. */
  void begin(ModelKind step) {
    current = steps.indexOf(step);
    pace = current == 0 ? 1 : elapsed() / usualSeconds(current);
    String name = step == ModelKind.HIGH_ORDER ? "tagger and the parser" : step.toString();
    note("step " + (current + 1) + " of " + steps.size() + ": the " + name);
  }

  /** Reports the last line, which has no estimate. */
  void finish(String line) {
    listener.note(line);
  }

  private double elapsed() {
    return (nanoseconds.getAsLong() - start) / 1e9;
  }

  /** Returns the usual time of the first so many steps. */
  private double usualSeconds(int count) {
    return steps.stream().limit(count).mapToDouble(COSTS::get).sum() * words / 1000;
  }

  private String timeLeft() {
    double elapsed = elapsed();
    double before = usualSeconds(current);
    double nearlyDone = before + NEARLY_DONE * (usualSeconds(current + 1) - before);
    double left = Math.max(pace, elapsed / nearlyDone) * usualSeconds(steps.size()) - elapsed;
    return left < 45 ? "under a minute left" : "about " + Math.round(left / 60) + " min left";
  }

  @Override
  public void note(String line) {
    listener.note(line + " (" + timeLeft() + ")");
  }

  @Override
  public void start(String task, long count) {
    listener.start(task, count);
  }

  @Override
  public void step() {
    listener.step();
  }
}
