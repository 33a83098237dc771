package org.yicun.internal.analysis;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.yicun.data.Word;
import org.yicun.internal.eval.AttachmentCounts;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.parser.transition.TransitionOptions;
import org.yicun.internal.parser.transition.TransitionSystems;
import org.yicun.internal.parser.transition.TransitionTrainer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.StepOptions;

/**
 * Decides whether a pipeline's parser should read the tagger's morphological features. Training the
 * high-order parser twice would nearly double the time, so a small arc-eager parser stands in.
 */
final class FeatureTrial {
  private static final int PASSES = 3;
  private static final int MOST_WORDS = 100_000;

  /** A smaller gain in LAS is within the noise of one run. */
  private static final double LEAST_GAIN = 0.3;

  private static final int HIDDEN_INTERVAL = 4;

  private FeatureTrial() {}

  /** Trains with and without features on a tagger's version of two treebanks, and compares. */
  static boolean showsGain(
      Treebank train, Treebank dev, TrainingOptions options, Progress progress) {
    int stride = 1 + train.wordCount() / MOST_WORDS;
    Treebank sample = Treebank.of(train.select(i -> i % stride == 0).predicted());
    Treebank heldOut = Treebank.of(dev.predicted());
    TrainingOptions.Builder quick =
        options.toBuilder()
            .passes(PASSES)
            .silver(Silver.NONE)
            .vectors(null)
            .checkpoints(null)
            .tagNoise(false);
    double without = las(sample, heldOut, quick.morphology(false).build());
    double with = las(sample, heldOut, quick.morphology(true).build());
    boolean gains = with - without >= LEAST_GAIN;
    progress.note(
        String.format(
            Locale.ROOT,
            "a trial parser has dev LAS %.2f with the predicted features and %.2f without, so the"
                + " parser %s them",
            with,
            without,
            gains ? "reads" : "does not read"));
    return gains;
  }

  private static double las(Treebank train, Treebank dev, TrainingOptions options) {
    TransitionOptions transitions =
        new TransitionOptions(
            TransitionSystems.ARC_EAGER, false, TransitionOptions.DEFAULT.lookahead(), true, true);
    List<Sentence> parsed =
        Driver.run(
            TransitionTrainer.train(train, null, options, transitions, Progress.SILENT)
                .steps(StepOptions.DEFAULT),
            dev.sentences(),
            warning -> {});
    AttachmentCounts scores = new AttachmentCounts();
    for (int i = 0; i < parsed.size(); i++) {
      scores.add(dev.sentences().get(i).arcs(), parsed.get(i).arcs());
    }
    return scores.las();
  }

  /** Takes the features off some sentences, so that the parser copes with input that has none. */
  static List<List<Word>> hideSome(List<List<Word>> sentences) {
    return IntStream.range(0, sentences.size())
        .mapToObj(
            i ->
                i % HIDDEN_INTERVAL != 0
                    ? sentences.get(i)
                    : sentences.get(i).stream()
                        .map(word -> Word.of(word.form(), word.upos(), word.xpos()))
                        .toList())
        .toList();
  }
}
