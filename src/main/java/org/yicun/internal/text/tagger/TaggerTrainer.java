package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.network.Example;
import org.yicun.internal.learn.network.Examples;
import org.yicun.internal.learn.network.FeatureIds;
import org.yicun.internal.learn.network.Growth;
import org.yicun.internal.learn.network.Network;
import org.yicun.internal.learn.network.NetworkTrainer;
import org.yicun.internal.learn.network.Output;
import org.yicun.internal.learn.network.PositionScorer;
import org.yicun.internal.learn.network.Sequence;
import org.yicun.internal.learn.network.Shape;
import org.yicun.internal.sentence.Sentence;

/**
 * Trains the tagger on tagged sentences, which need no trees. It also prepares the lower half of a
 * joint network, which a parser's trainer then trains.
 */
public final class TaggerTrainer {
  private static final int SIZE = 96;
  private static final int ENCODER_SIZE = 128;
  private static final int LAYERS = 1;
  private static final float RATE = 0.012f;
  private static final float WEIGHT_DECAY = 0.05f;
  private static final int STEP_WORDS = 400;
  private static final float DROPOUT = 0.2f;
  private static final float FEATURE_DROPOUT = 0.25f;

  /** With more silver than gold there is less to overfit, and the dropout is so much lower. */
  private static final float SILVER_REGULARIZATION = 0.5f;

  private static final int FEWEST_OCCURRENCES = 2;
  private static final int MOST_FEATURES = 60_000;

  /** By default there are as many epochs as it takes to see so many words, within bounds. */
  private static final long WORDS_TO_SEE = 2_400_000;

  private static final int FEWEST_EPOCHS = 4;
  private static final int MOST_EPOCHS = 20;

  /** The share of features that {@link #tagAsUnseen} hides without a dev set, and tries first. */
  private static final double HIDDEN_SHARE = 0.5;

  private static final double MOST_HIDDEN = 0.7;
  private static final int BISECTIONS = 5;
  private static final int SAMPLE_SENTENCES = 500;

  /** Which tags the model reads and which it writes. */
  public enum Mode {
    /** It writes the layers that the treebank has. */
    ALL,
    /** It leaves out XPOS. */
    UPOS,
    /** It writes UPOS and features, and reads the XPOS that a dictionary gave. */
    UPOS_FROM_XPOS
  }

  private final List<Sentence> train;
  private final TrainingOptions options;
  private final Mode mode;
  private final Progress progress;
  private final TaughtLayers layers;
  private final WordKeys keys;
  private final TaggedExamples gold;
  private final TaggedExamples silver;
  private final FeatureIds ids;
  private final TagInventory inventory;
  private final Groundwork parts;

  /** The accuracy of the trained model on the dev set, or 0 if there is none. */
  private double devAccuracy;

  /** Reads and packs at least one sentence, and the silver sentences of the options. */
  public TaggerTrainer(
      List<Sentence> train, TrainingOptions options, Mode mode, Progress progress) {
    this(train, Groundwork.learn(train, options, mode, false), options, mode, progress);
  }

  /** Does the same for the lower half of a joint network, which also learns the lemmas' rules. */
  public static TaggerTrainer underParser(
      List<Sentence> train, TrainingOptions options, Mode mode, Progress progress) {
    return new TaggerTrainer(
        train, Groundwork.learn(train, options, mode, true), options, mode, progress);
  }

  /**
   * Does the same for a joint network that goes on from another.
   *
   * @param own the user's sentences, whose lemmas are taken in
   * @param train all that the network learns from
   * @param isSameLanguage whether the old tags and lemmas stay
   */
  public static TaggerTrainer continuing(
      TaggerModel base,
      List<Sentence> own,
      List<Sentence> train,
      boolean isSameLanguage,
      TrainingOptions options,
      Progress progress) {
    Mode mode = base.needsXpos() ? Mode.UPOS_FROM_XPOS : Mode.ALL;
    Groundwork parts =
        isSameLanguage
            ? Groundwork.extending(base, own)
            : Groundwork.borrowing(base, own, options, mode);
    return new TaggerTrainer(train, parts, options, mode, progress);
  }

  private TaggerTrainer(
      List<Sentence> train,
      Groundwork parts,
      TrainingOptions options,
      Mode mode,
      Progress progress) {
    this.parts = parts;
    this.train = train;
    this.options = options;
    this.mode = mode;
    this.progress = progress;
    this.layers = parts.layers();
    this.keys = parts.keys();
    ToIntFunction<Word> ruleOf = parts.ruleFinder();
    FeatureIds.Counter counter = new FeatureIds.Counter();
    this.gold = new TaggedExamples(keys.features().size(), ruleOf, options.vectors());
    this.silver = new TaggedExamples(keys.features().size(), ruleOf, options.vectors());
    Iterator<WordKeys> heldOut = parts.keysOfEach(train);
    layers.annotate(
        train::forEach, (words, tags) -> gold.add(words, tags, heldOut.next(), counter));
    layers.annotate(
        options.silver()::forEach, (words, tags) -> silver.add(words, tags, keys, counter));
    NetworkTagger base = parts.base();
    FeatureIds own = counter.keep(FEWEST_OCCURRENCES, options.network().featuresOr(MOST_FEATURES));
    this.ids = base == null ? own : base.ids().with(own);
    this.inventory =
        TagInventory.learn(
            Stream.concat(parts.inherited().stream(), gold.distinctAnnotations().stream())
                .toList());
    gold.finish(ids, inventory, options.threads());
    silver.finish(ids, inventory, options.threads());
  }

  /** Names the layers, of UPOS, features and lemmas, that a tagged treebank cannot teach. */
  public static List<String> missingLayers(List<Sentence> train) {
    TaughtLayers layers = TaughtLayers.of(train, Mode.ALL);
    List<String> missing = new ArrayList<>();
    missing.addAll(layers.upos() ? List.of() : List.of("UPOS"));
    missing.addAll(layers.features() ? List.of() : List.of("features"));
    missing.addAll(layers.lemmas() ? List.of() : List.of("lemmas"));
    return missing;
  }

  /** Trains a model. The dev set, which may be empty, chooses the best epoch and is scored. */
  public TaggerModel train(List<Sentence> dev) {
    AnnotatedPieces heldOut = AnnotatedPieces.of(dev, layers);
    List<List<Word>> untagged = heldOut.words().stream().map(this::untagged).toList();
    List<Sequence> inputs =
        untagged.stream().map(s -> NetworkTagger.input(s, keys, ids, options.vectors())).toList();
    int epochs = options.network().epochsOr(options.passesOr(defaultEpochs()));
    Network<PositionScorer.Scores> network =
        networkTrainer(epochs)
            .train(
                gold,
                silver,
                dev.isEmpty()
                    ? null
                    : net -> heldOut.score(tagger(net).tag(untagged, inputs)).overall());
    TaggerModel model = model(network, epochs);
    report(model, dev);
    return model;
  }

  /** Returns the tagger that has a network which was trained for so many epochs. */
  public TaggerModel model(Network<PositionScorer.Scores> network, int epochs) {
    return new TaggerModel(
        options.manifest(train, Map.of("passes", epochs, "mode", mode)),
        tagger(network),
        parts.lemmas(),
        parts.usualFeatures());
  }

  /** Reports a model's scores on a dev set, which may be empty. */
  public void report(TaggerModel model, List<Sentence> dev) {
    if (!dev.isEmpty()) {
      AnnotatedPieces heldOut = AnnotatedPieces.of(dev, layers);
      TaggingScores scores =
          heldOut.score(model.tagAll(heldOut.words().stream().map(this::untagged).toList()));
      devAccuracy = scores.overall();
      progress.note("dev" + scores.report());
    }
  }

  /**
   * Returns the treebank's examples: one for each sentence, or for each piece of a very long one.
   */
  public Examples gold() {
    return gold;
  }

  /** Returns the silver examples in the same way. */
  public Examples silver() {
    return silver;
  }

  /** Returns the number of features that have an embedding. */
  public int features() {
    return ids.size();
  }

  /** Returns the number of the feature that is a word's whole form, or a negative one. */
  public int formFeature(String form) {
    return ids.find(keys.of(List.of(Word.of(form, null, null)))[0]);
  }

  /** Returns the network's output layer. */
  public Output.Factory<PositionScorer.Scores> output() {
    return NetworkTagger.output(inventory, parts.rules());
  }

  /** Returns how the network that this one goes on from is to grow. */
  public Growth<PositionScorer.Scores> growth() {
    NetworkTagger base = Objects.requireNonNull(parts.base());
    return new Growth<>(
        ids.placesIn(base.ids()),
        Growth.places(columns(inventory, parts.rules()), columns(base.inventory(), base.rules())),
        output());
  }

  private static List<String> columns(TagInventory tags, LemmaRules rules) {
    return Stream.concat(tags.classNames(), rules.classNames()).toList();
  }

  /** Gives words the tags that the network under a parser has just chosen for their example. */
  public List<Word> withOwnTags(List<Word> words, Example learned) {
    int[] chosen = learned.targets()[learned.targets().length - 1];
    List<Word> tagged = new ArrayList<>(words.size());
    untagged(words)
        .forEach(word -> tagged.add(inventory.pair(chosen[tagged.size()]).complete(word, "")));
    return tagged;
  }

  private int defaultEpochs() {
    long epochs = Math.round((double) WORDS_TO_SEE / (gold.positions() + silver.positions()));
    return (int) Math.max(FEWEST_EPOCHS, Math.min(MOST_EPOCHS, epochs));
  }

  private NetworkTrainer<PositionScorer.Scores> networkTrainer(int epochs) {
    int size = options.network().sizeOr(options.vectors() == null ? SIZE : ENCODER_SIZE);
    float regularization = silver.positions() > gold.positions() ? SILVER_REGULARIZATION : 1;
    return new NetworkTrainer<>(
        "tagger",
        new Shape(ids.size(), size, size, options.network().layersOr(LAYERS), 0),
        output(),
        new NetworkTrainer.Settings(
            epochs,
            RATE,
            regularization * DROPOUT,
            regularization * FEATURE_DROPOUT,
            WEIGHT_DECAY,
            STEP_WORDS),
        options,
        progress);
  }

  private NetworkTagger tagger(Network<PositionScorer.Scores> network) {
    return new NetworkTagger(
        inventory, parts.rules(), keys, ids, network, new StateCache(), options.vectors());
  }

  /** Returns a sentence as the tagger gets it. */
  public List<Word> untagged(List<Word> words) {
    boolean given = mode == Mode.UPOS_FROM_XPOS;
    return words.stream().map(w -> Word.of(w.form(), null, given ? w.xpos() : null)).toList();
  }

  /**
   * Tags the training sentences with errors like those on new text, for a parser to learn from.
   * Each sentence sees the lexicon of the others, and loses at random the share of its features at
   * which the accuracy falls to that on the dev set. This costs far less than training a tagger for
   * each fold.
   *
   * @param model the trained tagger, after its {@link #report}
   */
  public List<List<Word>> tagAsUnseen(TaggerModel model) {
    NetworkTagger tagger = model.network();
    AnnotatedPieces pieces = AnnotatedPieces.of(train, layers);
    double share = HIDDEN_SHARE;
    for (int step = 1; step <= BISECTIONS && devAccuracy > 0; step++) {
      List<List<Word>> sample = tagHiding(tagger, pieces, SAMPLE_SENTENCES, share);
      double change = HIDDEN_SHARE / (1 << step);
      share += pieces.score(sample).overall() > devAccuracy ? change : -change;
    }
    List<List<Word>> tagged = tagHiding(tagger, pieces, gold.size(), Math.min(share, MOST_HIDDEN));
    return TaggerModel.join(tagged, train.stream().map(Sentence::words).toList());
  }

  /** Tags the first so many training pieces, with a share of their features hidden. */
  private List<List<Word>> tagHiding(
      NetworkTagger tagger, AnnotatedPieces pieces, int count, double share) {
    SplittableRandom random = new SplittableRandom(options.seed());
    List<List<Word>> words = pieces.words().stream().limit(count).map(this::untagged).toList();
    List<Sequence> inputs = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Sequence whole = gold.input(i);
      int[] kept =
          IntStream.of(whole.ids()).map(id -> random.nextFloat() < share ? -1 : id).toArray();
      inputs.add(new Sequence(whole.slots(), kept, whole.vectors()));
    }
    return tagger.tag(words, inputs);
  }
}
