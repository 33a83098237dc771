package org.yicun.internal.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.Comments;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.NetworkOptions;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.VectorCache;
import org.yicun.internal.learn.WordVectors;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.parser.SentenceGenerator;
import org.yicun.internal.parser.highorder.HighOrderModel;
import org.yicun.internal.parser.highorder.HighOrderOptions;
import org.yicun.internal.parser.highorder.HighOrderTrainer;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;
import org.yicun.internal.text.segmenter.SegmenterModel;
import org.yicun.internal.text.segmenter.SegmenterTrainer;
import org.yicun.internal.text.segmenter.TextSplitter;
import org.yicun.internal.text.tagger.TaggerTrainer;

/**
 * Trains every step that a treebank has data for: the segmenter, and then the tagger and the
 * high-order parser as one network.
 */
public final class PipelineTrainer {

  /**
   * What a user may choose about a pipeline.
   *
   * @param fromXpos whether Kuromoji cuts the text and gives the XPOS, in place of a segmenter
   * @param multiwordOnRequest whether multiword tokens are made only when a run asks for them
   * @param start the vectors that the embeddings of words start from
   */
  public record Choices(boolean fromXpos, boolean multiwordOnRequest, WordVectors start) {}

  private final Choices choices;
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
      List<Sentence> train,
      List<Sentence> dev,
      TrainingOptions options,
      Choices choices,
      Progress listener) {
    this.choices = choices;
    OutsideVectors vectors = options.vectors();
    this.train = train;
    this.dev = dev;
    this.options =
        options.toBuilder().vectors(vectors == null ? null : new VectorCache(vectors)).build();
    this.steps = chooseSteps(train, listener);
    if (choices.fromXpos) {
      steps.remove(ModelKind.SEGMENTER);
    }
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

      TaggerTrainer.missingLayers(train)
          .forEach(
              layer -> progress.note("left out " + layer + ": the treebank has too few or none"));
      if (hasArcs(train)) {
        steps.add(ModelKind.HIGH_ORDER);
      } else {
        steps.add(ModelKind.TAGGER);
        progress.note("left out the parser: the treebank has no trees");
      }
    }
    return steps;
  }

  private static boolean hasArcs(List<Sentence> sentences) {
    return sentences.stream().anyMatch(sentence -> sentence.arcs().count() > 0);
  }

  /** Trains the steps, and reports their scores on the dev set's running text. */
  public PipelineModel train() {
    List<Model> models = new ArrayList<>();
    TextSplitter splitter;
    if (choices.fromXpos) {
      splitter = JapaneseAnalyser.load();
    } else {
      progress.begin(ModelKind.SEGMENTER);
      SegmenterModel segmenter =
          trainSegmenter(train, dev, options, progress)
              .withMultiwordTokens(!choices.multiwordOnRequest);
      models.add(segmenter);
      splitter = segmenter;
    }
    TaggerTrainer.Mode mode =
        choices.fromXpos ? TaggerTrainer.Mode.UPOS_FROM_XPOS : TaggerTrainer.Mode.ALL;
    if (trainTrees != null) {
      progress.begin(ModelKind.HIGH_ORDER);
      HighOrderModel parser = trainJointly(trainTrees, splitter, mode);
      models.addAll(List.of(parser.tagger().orElseThrow(), parser));
    } else if (steps.contains(ModelKind.TAGGER)) {
      progress.begin(ModelKind.TAGGER);
      models.add(new TaggerTrainer(train, options, mode, progress).train(dev));
    }
    return PipelineModel.of(
        options.manifest(train, Map.of()),
        models,
        trainTrees == null ? null : SentenceGenerator.learn(train));
  }

  /**
   * The user's choices of a network are for the joint one, which is far larger than a segmenter's.
   */
  static SegmenterModel trainSegmenter(
      List<Sentence> train, List<Sentence> dev, TrainingOptions options, Progress progress) {
    return SegmenterTrainer.train(
        train, dev, options.toBuilder().network(NetworkOptions.DEFAULT).build(), progress);
  }

  private HighOrderModel trainJointly(
      Treebank trees, TextSplitter splitter, TaggerTrainer.Mode mode) {
    HighOrderTrainer trainer =
        new HighOrderTrainer(
            trees,
            devTrees,
            options.toBuilder().tagNoise(true).build(),
            HighOrderOptions.DEFAULT,
            progress);
    HighOrderModel parser = trainer.trainJointly(mode, choices.start);
    if (trainer.tuningSentences().isEmpty()) {
      return parser;
    }
    TextTrial trial =
        new TextTrial(trainer.tuningSentences(), splitter, parser.tagger().orElseThrow(), parser);
    if (devTrees != null) {
      progress.finish(trial.report());
    }
    return parser.with(trial.calibrator());
  }
}
