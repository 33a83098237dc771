package org.yicun.internal.parser.coordination;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.feature.TemplateFile;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.crf.Crf;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.parser.TrainingWords;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.Tagsets;

/** Trains the recognizer on a dependency treebank, and on silver sentences if there are any. */
public final class CoordinationTrainer {
  /** The probability that an arc needs by default. A parser must keep it, so it must be sure. */
  public static final float THRESHOLD = 0.8f;

  private CoordinationTrainer() {}

  /**
   * Trains a model; the dev set is only scored.
   *
   * @param paperFeatures whether to use the features of Table 2 alone
   * @param threshold the probability that an arc needs, unless the model's user names another
   */
  public static CoordinationModel train(
      Treebank train,
      @Nullable Treebank dev,
      TrainingOptions common,
      boolean paperFeatures,
      float threshold,
      Progress progress) {
    List<Sentence> sentences = train.sentences();
    Scheme scheme =
        Scheme.detect(sentences)
            .orElseThrow(
                () ->
                    new YicunException(
                        sentences.get(0).file()
                            + ": no arc is labelled conj or COO, so there is nothing to learn"));
    TrainingWords words = new TrainingWords(sentences, common);
    List<List<Word>> devWords = words.read(dev == null ? List.of() : dev.sentences());
    Tagsets tagsets = words.tagsets();
    List<String> templates =
        new TemplateFile(CoordinationTrainer.class, "templates.txt")
            .select(
                paperFeatures ? List.of("paper") : List.of("paper", "likeness"),
                common.leftOut(tagsets),
                tagsets.hasTwoLayers());
    RoleFeatures features =
        new RoleFeatures(templates, scheme, WordClasses.learn(train, words.sentences()));
    RoleLearner learner = new RoleLearner(sentences, words, scheme, features, common);
    Tally ceiling = ceiling(sentences, scheme);
    progress.note(
        String.format(
            Locale.ROOT,
            "roles hold %d of the %d %s arcs (%.2f%%)",
            ceiling.correct(),
            ceiling.gold(),
            scheme.label(),
            ceiling.recall()));
    Crf crf = learner.learn(progress);
    Manifest manifest =
        common.manifest(
            sentences, Map.of("passes", learner.passes(), "paper-features", paperFeatures));
    CoordinationModel model =
        new CoordinationModel(manifest, tagsets, scheme, learner.nouns(), features, crf, threshold);
    if (dev != null) {
      CoordinationScores scores = new CoordinationScores();
      for (int i = 0; i < devWords.size(); i++) {
        scores.add(dev.sentences().get(i), model.recognize(devWords.get(i)));
      }
      Tally all = scores.all();
      progress.note(
          String.format(
              Locale.ROOT,
              "dev precision %.2f recall %.2f F %.2f",
              all.precision(),
              all.recall(),
              all.f1()));
    }
    return model;
  }

  /** Scores the gold arcs after the trip to roles and back: the best that the method can do. */
  public static Tally ceiling(List<Sentence> sentences, Scheme scheme) {
    CoordinationScores scores = new CoordinationScores();
    for (Sentence sentence : sentences) {
      Role[] roles = Roles.of(sentence.words(), scheme.coordination(sentence.arcs()), scheme);
      scores.add(sentence, Roles.toArcs(roles, scheme.label()));
    }
    return scores.all();
  }
}
