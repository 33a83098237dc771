package org.yicun.internal.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.format.Comments;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.VectorCache;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.parser.highorder.HighOrderModel;
import org.yicun.internal.parser.highorder.HighOrderOptions;
import org.yicun.internal.parser.highorder.HighOrderTrainer;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.text.segmenter.SegmenterModel;
import org.yicun.internal.text.segmenter.SegmenterTrainer;
import org.yicun.internal.text.tagger.TaggerModel;
import org.yicun.internal.text.tagger.TaggerTrainer;

/**
 * Trains every step that a treebank has data for: the segmenter, the tagger, and the high-order
 * parser, which learns from that tagger's errors.
 */
public final class PipelineTrainer {

  private final List<Sentence> train;
  private final List<Sentence> dev;
  private final TrainingOptions options;
  private final Set<ModelKind> steps;
  private final PipelineProgress progress;
  private final @Nullable Treebank trainTrees;
  private final @Nullable Treebank devTrees;

  /**
   * Checks the data, so that a fault in it shows before any step is trained.
   *
   * @param train at least one sentence
   * @param dev held-out sentences, which may be none
   */
  public PipelineTrainer(
      List<Sentence> train, List<Sentence> dev, TrainingOptions options, Progress listener) {
    OutsideVectors vectors = options.vectors();
    this.train = train;
    this.dev = dev;
    this.options =
        options.toBuilder().vectors(vectors == null ? null : new VectorCache(vectors)).build();
    this.steps = chooseSteps(train, listener);
    boolean parses = steps.contains(ModelKind.HIGH_ORDER);
    this.trainTrees = parses ? Treebank.of(train) : null;
    this.devTrees = parses && hasArcs(dev) ? Treebank.of(dev) : null;
    if (parses) {
      Tagsets.learn(train).readingOf(dev.isEmpty() ? train : dev);
    }
    if (dev.isEmpty()) {
      listener.note("left out the scores and the choice of the best epochs: there is no --dev set");
    } else if (parses && devTrees == null) {
      listener.note("left out the final scores: the dev set has no trees");
    }
    long words = train.stream().mapToLong(Sentence::size).sum();
    this.progress = new PipelineProgress(listener, steps, words, System::nanoTime);
  }

  private static Set<ModelKind> chooseSteps(List<Sentence> train, Progress progress) {
    Set<ModelKind> steps = EnumSet.of(ModelKind.SEGMENTER);
    if (train.stream().allMatch(sentence -> Comments.text(sentence) == null)) {
      progress.note("the treebank has no '# text' lines, so its text is rebuilt from its tokens");
    }
    if (train.stream().noneMatch(sentence -> sentence.has(Layer.TAGS))) {
      progress.note("left out the tagger and the parser: the treebank has no tags");
    } else {
      steps.add(ModelKind.TAGGER);
      TaggerTrainer.missingLayers(train)
          .forEach(
              layer -> progress.note("left out " + layer + ": the treebank has too few or none"));
      if (hasArcs(train)) {
        steps.add(ModelKind.HIGH_ORDER);
      } else {
        progress.note("left out the parser: the treebank has no trees");
      }
    }
    return steps;
  }

  private static List<Word> forms(Sentence sentence) {
    return sentence.words().stream().map(word -> Word.of(word.form(), null, null)).toList();
  }

  private static boolean hasArcs(List<Sentence> sentences) {
    return sentences.stream().anyMatch(sentence -> sentence.arcs().count() > 0);
  }

  /** Trains the steps, and reports their scores on the dev set's running text. */
  public PipelineModel train() {
    progress.begin(ModelKind.SEGMENTER);
    SegmenterModel segmenter = SegmenterTrainer.train(train, dev, options, progress);
    List<Model> models = new ArrayList<>(List.of(segmenter));
    if (steps.contains(ModelKind.TAGGER)) {
      progress.begin(ModelKind.TAGGER);
      Tagged tagged = trainTagger();
      models.add(tagged.tagger);
      if (trainTrees != null) {
        progress.begin(ModelKind.HIGH_ORDER);
        HighOrderModel parser = trainParser(trainTrees, tagged);
        models.add(parser);
        if (devTrees != null) {
          progress.finish(PipelineScores.report(dev, segmenter, tagged.tagger, parser));
        }
      }
    }
    return PipelineModel.of(options.manifest(train, Map.of()), models);
  }

  /** A tagger, with its version of the training set. */
  private record Tagged(TaggerModel tagger, List<List<Word>> train) {}

  /** The trainer, with its packed examples, is gone before the parser needs the heap. */
  private Tagged trainTagger() {
    TaggerTrainer trainer = new TaggerTrainer(train, options, TaggerTrainer.Mode.ALL, progress);
    TaggerModel tagger = trainer.train(dev);
    return new Tagged(tagger, trainTrees == null ? List.of() : trainer.tagAsUnseen(tagger));
  }

  private HighOrderModel trainParser(Treebank trees, Tagged tagged) {
    List<List<Word>> trainWords = tagged.train;
    Treebank heldOut = null;
    boolean morphology = false;
    if (devTrees != null) {
      heldOut =
          devTrees.withPredicted(
              tagged.tagger.tagAll(dev.stream().map(PipelineTrainer::forms).toList()));
      morphology =
          tagged.tagger.writesFeatures()
              && FeatureTrial.showsGain(
                  trees.withPredicted(trainWords), heldOut, options, progress);
    }
    return new HighOrderTrainer(
            trees.withPredicted(morphology ? FeatureTrial.hideSome(trainWords) : trainWords),
            heldOut,
            options.toBuilder().morphology(morphology).tagNoise(true).build(),
            HighOrderOptions.DEFAULT,
            progress)
        .train();
  }
}
