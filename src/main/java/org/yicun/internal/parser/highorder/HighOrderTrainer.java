package org.yicun.internal.parser.highorder;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.TemplateFile;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Parallel;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.WordVectors;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.parser.BestOnDev;
import org.yicun.internal.parser.Calibrator;
import org.yicun.internal.parser.HeldOut;
import org.yicun.internal.parser.TextCalibrator;
import org.yicun.internal.parser.TrainingWords;
import org.yicun.internal.parser.UniqueRelations;
import org.yicun.internal.parser.Vocabulary;
import org.yicun.internal.parser.WordInputs;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Search;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.text.tagger.TaggerTrainer;

/**
 * Trains the high-order parser: the first pass, then the linear model among the heads that it
 * proposes, and last the {@link Tuning} that joins the two. Only the first pass learns from silver
 * sentences.
 */
public final class HighOrderTrainer {
  /** The linear model gains nothing from more passes. */
  private static final int PASSES = 3;

  /** The most weights in the linear model. More would fall out of the processor's cache. */
  private static final int MOST_WEIGHTS = 450_000;

  /** Beside a joint network, more weights gain little for their bytes. */
  private static final int MOST_JOINT_WEIGHTS = 300_000;

  /** The passes from which the first pass's epochs follow, unless a user names a number. */
  private static final int NETWORK_PASSES = 5;

  /** The first pass's weight and the pruning threshold until they are tuned. */
  private static final float FIRST_PASS_WEIGHT = 0.4f;

  private static final float THRESHOLD = 0.003f;

  private final TrainingOptions common;
  private final HighOrderOptions options;
  private final Progress progress;
  private final int passes;
  private final TrainingTrees data;
  private final HeldOut heldOut;
  private final @Nullable Treebank dev;

  /** Prepares the data for one run. */
  public HighOrderTrainer(
      Treebank train,
      @Nullable Treebank dev,
      TrainingOptions common,
      HighOrderOptions options,
      Progress progress) {
    this.common = common;
    this.options = options;
    this.progress = progress;
    this.passes = common.passesOr(PASSES);
    this.heldOut = HeldOut.of(train, dev);
    this.dev = dev;
    Search search = options.search();
    Manifest manifest =
        common.manifest(
            heldOut.train().sentences(),
            Map.of(
                "passes",
                passes,
                "beam",
                search.beam(),
                "first-labels",
                search.firstLabels(),
                "labels",
                search.labels(),
                "heads",
                search.heads()));
    this.data = TrainingTrees.of(heldOut.train(), common, manifest, progress);
  }

  /** Trains a model. With a dev set, it is that of the best pass; without, that of the last. */
  public HighOrderModel train() {
    return train(
        data,
        heldOut,
        new FirstPassTrainer(
                data,
                heldOut.train(),
                words ->
                    WordInputs.learn(
                        templates("first-pass"), data.vocabulary().wordClasses(), words),
                common,
                progress)
            .train(dev, common.passesOr(NETWORK_PASSES)));
  }

  /**
   * Trains a model whose first pass is one network with a {@linkplain HighOrderModel#tagger
   * tagger}. The linear model then learns from that tagger's errors too.
   *
   * @param start the vectors that the embeddings of words start from
   */
  public HighOrderModel trainJointly(TaggerTrainer.Mode mode, WordVectors start) {
    JointTrainer joint =
        JointTrainer.of(data, heldOut.train(), templates("upper-layers"), mode, common, progress);
    FirstPass firstPass = joint.train(dev, common.passesOr(NETWORK_PASSES), start);
    Treebank tuning = heldOut.tuning();
    HeldOut tagged =
        new HeldOut(
            heldOut.train().withPredicted(joint.tagAsUnseen(firstPass)),
            tuning == null ? null : tuning.withPredicted(joint.tag(firstPass, tuning.sentences())));
    return train(data.with(new TrainingWords(tagged.train(), common)), tagged, firstPass);
  }

  /**
   * Returns the sentences that the model is tuned on and does not learn from, which may be none.
   */
  public List<Sentence> tuningSentences() {
    return heldOut.tuning() == null ? List.of() : heldOut.tuning().sentences();
  }

  /**
   * Trains all but the first pass, which it takes from a model with the same tags, for experiments.
   * Sentences with a label that this model lacks are left out.
   */
  public HighOrderModel trainOnFirstPassOf(HighOrderModel other) {
    return train(data.within(other.vocabulary()), heldOut, other.firstPass());
  }

  private HighOrderModel train(TrainingTrees trees, HeldOut split, FirstPass firstPass) {
    BestOnDev<HighOrderModel> best = new BestOnDev<>(dev, data.words(), progress);
    Vocabulary vocabulary = trees.vocabulary();
    PartFeatures features =
        new PartFeatures(
            options.parts(), vocabulary.arcLabels().size(), group -> templates(group.id()));
    float weight = Objects.requireNonNullElse(options.firstPassWeight(), FIRST_PASS_WEIGHT);
    Tuning tuning =
        new Tuning(
            weight,
            // Tight pruning would let the first pass decide after all.
            weight == 0 ? 0 : THRESHOLD,
            UniqueRelations.learn(
                heldOut.train().sentences().stream().map(Sentence::arcs).toList()),
            Calibrator.RAW,
            TextCalibrator.NONE);
    try (Parallel parallel = new Parallel(common.threads())) {
      LinearTrainer linear =
          new LinearTrainer(trees, firstPass, features, options.search(), parallel);
      int weights =
          common.weightsOr(firstPass.tagger() == null ? MOST_WEIGHTS : MOST_JOINT_WEIGHTS);
      SplittableRandom random = new SplittableRandom(~common.seed());
      for (int pass = 1; pass <= passes; pass++) {
        progress.start("pass " + pass, trees.size());
        best.endPass(
            pass,
            passes,
            linear.pass(random, progress),
            () ->
                new HighOrderModel(
                    vocabulary, firstPass, linear.model(weights), tuning, Search.PARSING));
      }
      return new Tuner(split.samples(trees.words(), common.seed()), parallel, progress)
          .tune(best.model(), options.firstPassWeight() == null);
    }
  }

  private List<String> templates(String group) {
    Tagsets tagsets = data.vocabulary().tagsets();
    return new TemplateFile(HighOrderTrainer.class, "templates.txt")
        .select(List.of(group), common.leftOut(tagsets), tagsets.hasTwoLayers());
  }
}
