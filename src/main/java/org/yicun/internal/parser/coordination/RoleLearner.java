package org.yicun.internal.parser.coordination;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.yicun.data.Word;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Shuffle;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.crf.Crf;
import org.yicun.internal.learn.crf.CrfTrainer;
import org.yicun.internal.learn.crf.OnlineCrfLearner;
import org.yicun.internal.learn.linear.Classes;
import org.yicun.internal.learn.linear.MaxEntLearner;
import org.yicun.internal.parser.TrainingWords;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.TagReading;
import org.yicun.internal.tree.Arcs;

/**
 * Learns the noun classes and the CRF. A treebank alone is fitted with L-BFGS, as in the paper.
 * Silver sentences are too many for that, so with them the CRF is learned online from a stream.
 */
final class RoleLearner {
  private static final int ITERATIONS = 100;
  private static final double L2 = 0.5;

  private static final int SILVER_PASSES = 3;
  private static final MaxEntLearner.Settings ONLINE =
      new MaxEntLearner.Settings(0.1f, 0, 0, 0.05f, 0.1f, 0.5f);
  private static final int MOST_WEIGHTS = 500_000;

  /** How often each gold sentence occurs in a pass over the silver ones. */
  private static final int GOLD_REPEATS = 2;

  private final List<Sentence> gold;
  private final TrainingWords words;
  private final Scheme scheme;
  private final RoleFeatures features;
  private final TrainingOptions options;
  private final NounClasses nouns;
  private final SplittableRandom random;
  private int silverCount;

  /** Counts the nouns of all the sentences. */
  RoleLearner(
      List<Sentence> gold,
      TrainingWords words,
      Scheme scheme,
      RoleFeatures features,
      TrainingOptions options) {
    this.gold = gold;
    this.words = words;
    this.scheme = scheme;
    this.features = features;
    this.options = options;
    this.nouns = new NounClasses(scheme);
    this.random = new SplittableRandom(options.seed());
    for (int i = 0; i < gold.size(); i++) {
      nouns.count(features.fold(words.sentences().get(i)), gold.get(i).arcs(), 1);
    }
    forEachSilver(
        (silver, arcs) -> {
          nouns.count(features.fold(silver), arcs, 1);
          silverCount++;
        });
  }

  NounClasses nouns() {
    return nouns;
  }

  /** Returns the iterations of L-BFGS, or the passes over the silver sentences. */
  int passes() {
    return options.passesOr(silverCount == 0 ? ITERATIONS : SILVER_PASSES);
  }

  Crf learn(Progress progress) {
    if (silverCount == 0) {
      List<CrfTrainer.Sample> samples =
          IntStream.range(0, gold.size()).mapToObj(this::gold).toList();
      return new CrfTrainer(samples, Role.COUNT, Role::mayFollow, L2).train(passes(), progress);
    }
    OnlineCrfLearner learner =
        new OnlineCrfLearner(Classes.flat(Role.COUNT), Role::mayFollow, ONLINE, random);
    for (int pass = 1; pass <= passes(); pass++) {
      progress.start("pass " + pass + " of " + passes(), silverCount);
      if (pass == 2) {
        learner.restartAverage();
      }
      onlinePass(learner, progress);
    }
    return learner.toCrf(MOST_WEIGHTS);
  }

  /** Streams the silver sentences, with the gold ones spread evenly among them. */
  private void onlinePass(OnlineCrfLearner learner, Progress progress) {
    int[] order = Shuffle.indices(gold.size() * GOLD_REPEATS, random);
    long[] seen = new long[1];
    forEachSilver(
        (silver, arcs) -> {
          learner.learn(sample(silver, silver, arcs));
          long next = seen[0]++ * order.length / silverCount;
          for (; next < Math.min(order.length, seen[0] * order.length / silverCount); next++) {
            learner.learn(gold(order[(int) next] % gold.size()));
          }
          progress.step();
        });
  }

  private void forEachSilver(BiConsumer<List<Word>, Arcs> action) {
    TagReading reading = words.tagsets().trainingReading();
    options
        .silver()
        .forEach(
            sentence -> {
              Treebank.checkTree(sentence);
              action.accept(reading.apply(sentence.words()), sentence.arcs());
            });
  }

  private CrfTrainer.Sample gold(int sentence) {
    return sample(
        words.sentences().get(sentence), words.draw(sentence, random), gold.get(sentence).arcs());
  }

  /** The roles and the noun classes come from the clean tags, and the features from the noisy. */
  private CrfTrainer.Sample sample(List<Word> clean, List<Word> noisy, Arcs arcs) {
    return new CrfTrainer.Sample(
        features.keys(features.fold(noisy), nouns.ofHeldOut(features.fold(clean), arcs)),
        Arrays.stream(Roles.of(clean, scheme.coordination(arcs), scheme))
            .mapToInt(Role::ordinal)
            .toArray());
  }
}
