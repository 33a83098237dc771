package org.yicun.internal.parser.constituency;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.eval.BracketScores;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.linear.JointWeights;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.sentence.Sentence;

/**
 * Trains the ensemble: boosts the members (figure 1), trains the span scorer, and then weighs them
 * all (equation 7).
 */
public final class ShiftReduceTrainer {
  private static final int PASSES = 4;

  /** The search of a member in the ensemble, where the others make up for what it misses. */
  private static final BestFirstSearch PROPOSING = new BestFirstSearch(4, 3);

  /** Without a dev set, one sentence in so many is held out, or fewer from a large treebank. */
  private static final int HELD_OUT_STRIDE = 10;

  private static final int MOST_HELD_OUT = 1500;
  private static final int TAGS_SHOWN = 8;

  private final TrainingOptions common;
  private final ShiftReduceOptions options;
  private final @Nullable UnaryOperator<List<List<Word>>> tagger;
  private final Progress progress;

  /** Creates a trainer. */
  public ShiftReduceTrainer(TrainingOptions common, ShiftReduceOptions options, Progress progress) {
    this(common, options, null, progress);
  }

  /** Creates a trainer that also learns from the tags that a tagger gives to bare sentences. */
  public ShiftReduceTrainer(
      TrainingOptions common,
      ShiftReduceOptions options,
      @Nullable UnaryOperator<List<List<Word>>> tagger,
      Progress progress) {
    this.tagger = tagger;
    this.common = common;
    this.options = options;
    this.progress = progress;
  }

  /**
   * Trains a model. A resumed run gives the same bytes as one that was never interrupted.
   *
   * @param train at least one tree
   * @param dev the trees to set the weights on; if there are none, some training trees are held out
   * @param checkpoint a file to keep finished members in and to resume from, or null
   */
  public ShiftReduceModel train(
      List<Sentence> train, List<Sentence> dev, @Nullable Path checkpoint) {
    train.forEach(Sentence::requireTree);
    dev.forEach(Sentence::requireTree);
    List<Sentence> kept = withoutLong(train);
    List<Sentence> heldOut = withoutLong(dev);
    if (kept.isEmpty()) {
      throw train.get(0).error("every tree is too long to train on");
    }
    if (heldOut.isEmpty() && options.members() > 1) {
      heldOut = holdOut(kept);
    }
    TrainingSet data = new TrainingSet(kept, tagged(kept), common, options.headRules());
    reportUnknownCategories(data.grammar().actions().categories());
    List<List<Word>> heldOutWords = data.words().read(heldOut);
    List<DirectionMembers> members = byDirection(data, boost(data, checkpoint));
    Ensemble ensemble =
        new Ensemble(
            data.grammar(), members, data.headDrivenModel(), spans(data, heldOut), PROPOSING);
    Manifest manifest =
        common.manifest(
            kept,
            Map.of(
                "passes", common.passesOr(PASSES),
                "members", options.members(),
                "scheme", options.scheme().ordinal(),
                "scale", options.scale(),
                "tagger", tagger != null,
                "directions", options.directions().size(),
                "ngram-order", options.ngramOrder()));
    return new ShiftReduceModel(
        manifest, data.arcLabels(), ensemble, combine(ensemble, heldOut, heldOutWords));
  }

  private List<Sentence> tagged(List<Sentence> trees) {
    if (tagger == null) {
      return List.of();
    }
    Iterator<List<Word>> words =
        tagger
            .apply(
                trees.stream()
                    .map(s -> s.words().stream().map(w -> Word.of(w.form(), null, null)).toList())
                    .toList())
            .iterator();
    List<Sentence> tagged = trees.stream().map(tree -> tree.withWords(words.next())).toList();
    Set<String> own = fineTags(trees).collect(Collectors.toSet());
    if (2 * fineTags(tagged).filter(own::contains).count() < fineTags(trees).count()) {
      String some = own.stream().sorted().limit(TAGS_SHOWN).collect(Collectors.joining(" "));
      throw trees.get(0).error("the tagger does not write this treebank's tags, such as " + some);
    }
    return tagged;
  }

  private static Stream<String> fineTags(List<Sentence> sentences) {
    return sentences.stream()
        .flatMap(sentence -> sentence.words().stream())
        .map(word -> Objects.requireNonNullElse(word.xpos(), ""));
  }

  private @Nullable SpanScorer spans(TrainingSet data, List<Sentence> dev) {
    boolean hasPhrases = !data.grammar().actions().categories().isEmpty();
    return options.spans() && options.members() > 1 && hasPhrases
        ? new SpanTrainer(data, common).train(dev, common.passesOr(PASSES), progress)
        : null;
  }

  private List<Sentence> withoutLong(List<Sentence> sentences) {
    List<Sentence> kept = new ArrayList<>();
    for (Sentence sentence : sentences) {
      if (sentence.size() <= ShiftReduceModel.LONGEST_SEARCH) {
        kept.add(sentence);
      } else {
        note(
            "%s:%d: left out: the tree is over the limit of %d words",
            sentence.file(), sentence.line(), ShiftReduceModel.LONGEST_SEARCH);
      }
    }
    return kept;
  }

  /** Removes sentences from all over a treebank, and returns them. */
  private List<Sentence> holdOut(List<Sentence> sentences) {
    int stride = Math.max(HELD_OUT_STRIDE, sentences.size() / MOST_HELD_OUT);
    List<Sentence> heldOut = new ArrayList<>();
    for (int i = sentences.size() - stride; i >= 0; i -= stride) {
      heldOut.add(sentences.remove(i));
    }
    note("no dev set: holding out %d of the training trees", heldOut.size());
    return heldOut;
  }

  private void reportUnknownCategories(List<String> categories) {
    List<String> unknown = categories.stream().filter(c -> !options.headRules().knows(c)).toList();
    if (!unknown.isEmpty()) {
      note("no head rule for %s; the fallback applies", String.join(" ", unknown));
    }
  }

  /** Runs figure 1 once for each direction, a member at a time and in turn. */
  private List<JointWeights> boost(TrainingSet data, @Nullable Path file) {
    List<Direction> directions = options.directions();
    List<Boosting> chains =
        directions.stream()
            .map(d -> new Boosting(options.scheme(), options.scale(), data.derivations(d)))
            .toList();
    int passes = common.passesOr(PASSES);
    Checkpoint checkpoint = new Checkpoint(file, fingerprints(data), data, progress);
    List<JointWeights> members = new ArrayList<>();
    for (int t = 0; t < options.members(); t++) {
      Direction direction = directions.get(t % directions.size());
      Boosting chain = chains.get(t % directions.size());
      if (t == checkpoint.rounds().size()) {
        progress.start("member " + (t + 1), (passes + 1L) * data.size());
        SplittableRandom random = new SplittableRandom(Hashing.combine(common.seed(), t));
        JointWeights member =
            new MemberLearner(data, direction, random)
                .train(chain.sampleWeights(), passes, progress);
        checkpoint.add(
            new Checkpoint.Round(member, Boosting.Outcome.of(data, direction, member, progress)));
      }
      Checkpoint.Round round = checkpoint.rounds().get(t);
      members.add(round.member());
      note(
          "member %d of %d: weighted F1 on the training trees %.2f",
          t + 1, options.members(), 100 * chain.update(round.outcome()));
    }
    return members;
  }

  /**
   * Returns a digest of all that the members depend on, and then that of a format 1 checkpoint of
   * the same settings. That format names no scale, and always has scale 0.
   */
  private List<String> fingerprints(TrainingSet data) {
    long digest = data.digest();
    Function<Object, String> with =
        boosting ->
            List.of(
                    digest,
                    common.seed(),
                    common.tagNoise(),
                    common.passesOr(PASSES),
                    boosting,
                    options.directions())
                .toString();
    String current = with.apply(List.of(options.scheme(), options.scale()));
    return options.scale() == 0 ? List.of(current, with.apply(options.scheme())) : List.of(current);
  }

  private List<DirectionMembers> byDirection(TrainingSet data, List<JointWeights> members) {
    List<DirectionMembers> byDirection = new ArrayList<>();
    for (Direction direction : options.directions()) {
      List<JointWeights> own = new ArrayList<>();
      for (int t = byDirection.size(); t < members.size(); t += options.directions().size()) {
        own.add(members.get(t));
      }
      byDirection.add(DirectionMembers.of(own, data.ngrams(direction, options.ngramOrder())));
    }
    return byDirection;
  }

  /** Returns the weights for two members, for three, and so on. One member needs none. */
  private List<double[]> combine(Ensemble ensemble, List<Sentence> dev, List<List<Word>> words) {
    progress.start("combining", dev.size());
    BracketScores base = new BracketScores();
    List<Mert.Choice> choices = new ArrayList<>();
    List<List<Candidate>> candidates = ensemble.candidates(words, ensemble.size());
    for (int i = 0; i < dev.size(); i++) {
      base.add(dev.get(i).words(), dev.get(i).requireTree(), ensemble.base(words.get(i)));
      choices.add(Mert.Choice.of(dev.get(i), candidates.get(i)));
      progress.step();
    }
    report(1, base.total());
    List<double[]> weights = new ArrayList<>();
    for (int count = 2; count <= ensemble.size(); count++) {
      double[] tuned = Combination.tune(choices, count);
      weights.add(tuned);
      report(count, Combination.among(choices, count).tally(tuned));
    }
    return weights;
  }

  private void report(int members, Tally onDev) {
    if (onDev.gold() > 0) {
      note("with %d of %d members: dev F1 %.2f", members, options.members(), onDev.f1());
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void note(String format, Object... values) {
    progress.note(String.format(Locale.ROOT, format, values));
  }
}
