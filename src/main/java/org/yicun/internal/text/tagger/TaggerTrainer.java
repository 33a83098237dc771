package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.yicun.data.Word;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.feature.TemplateFile;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.network.FeatureIds;
import org.yicun.internal.learn.network.Network;
import org.yicun.internal.learn.network.NetworkTrainer;
import org.yicun.internal.learn.network.PositionScorer;
import org.yicun.internal.learn.network.Sequence;
import org.yicun.internal.learn.network.Shape;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.WindowFeatures;

/** Trains the tagger on tagged sentences, which need no trees. */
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

  /** The accuracy of the trained model on the dev set, or 0 if there is none. */
  private double devAccuracy;

  /** Reads and packs at least one sentence, and the silver sentences of the options. */
  public TaggerTrainer(
      List<Sentence> train, TrainingOptions options, Mode mode, Progress progress) {
    this.train = train;
    this.options = options;
    this.mode = mode;
    this.progress = progress;
    this.layers = TaughtLayers.of(train, mode);
    CharacterFolding folding =
        CharacterFolding.learn(train.stream().flatMap(s -> s.words().stream()).map(Word::form));
    List<List<Lexicon.Entry>> entries = train.stream().map(s -> entries(s, folding)).toList();
    this.keys = new WordKeys(folding, templates(mode), Lexicon.learn(entries));

    FeatureIds.Counter counter = new FeatureIds.Counter();
    this.gold = new TaggedExamples(keys.features().size(), options.vectors());
    this.silver = new TaggedExamples(keys.features().size(), options.vectors());
    Iterator<Lexicon> heldOut = Lexicon.heldOut(entries).iterator();
    layers.annotate(
        train::forEach,
        (words, taught) -> gold.add(words, taught, keys.with(heldOut.next()), counter));
    layers.annotate(
        options.silver()::forEach, (words, taught) -> silver.add(words, taught, keys, counter));
    this.ids = counter.keep(FEWEST_OCCURRENCES, MOST_FEATURES);
    this.inventory = TagInventory.learn(gold.distinctAnnotations());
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

  private static WindowFeatures templates(Mode mode) {
    TemplateFile file = new TemplateFile(TaggerTrainer.class, "templates.txt");
    List<String> templates = new ArrayList<>(file.group("word"));
    if (mode == Mode.UPOS_FROM_XPOS) {
      templates.addAll(file.group("given"));
    }
    return new WindowFeatures(templates, WordProperty.values());
  }

  /** Returns what a sentence adds to the lexicon of usual tags, which has the finer layer. */
  private List<Lexicon.Entry> entries(Sentence sentence, CharacterFolding folding) {
    List<Lexicon.Entry> entries = new ArrayList<>();
    for (Word word : sentence.words()) {
      String tag = layers.xpos() ? word.xpos() : word.upos();
      if (tag != null) {
        WordProperty.entries(folding.foldWord(word.form()), tag).forEach(entries::add);
      }
    }
    return entries;
  }

  /** Trains a model. The dev set, which may be empty, chooses the best epoch and is scored. */
  public TaggerModel train(List<Sentence> dev) {
    AnnotatedPieces heldOut = AnnotatedPieces.of(dev, layers);
    List<List<Word>> untagged = heldOut.words().stream().map(this::untagged).toList();
    List<Sequence> inputs =
        untagged.stream().map(s -> NetworkTagger.input(s, keys, ids, options.vectors())).toList();
    int epochs = options.network().epochsOr(options.passesOr(defaultEpochs()));
    NetworkTagger tagger =
        tagger(
            networkTrainer(epochs)
                .train(
                    gold,
                    silver,
                    dev.isEmpty()
                        ? null
                        : network ->
                            heldOut.score(tagger(network).tag(untagged, inputs)).overall()));
    TaggerModel model =
        new TaggerModel(
            options.manifest(train, Map.of("passes", epochs, "mode", mode)),
            tagger,
            layers.lemmas()
                ? Lemmatizer.train(train.stream().map(this::taught).toList(), options.seed())
                : null);
    if (!dev.isEmpty()) {
      List<List<Word>> tagged =
          tagger.tag(untagged, inputs).stream().map(model::addLemmas).toList();
      TaggingScores scores = heldOut.score(tagged);
      devAccuracy = scores.overall();
      progress.note("dev" + scores.report());
    }
    return model;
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
        NetworkTagger.output(inventory),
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
    return new NetworkTagger(inventory, keys, ids, network, options.vectors());
  }

  /** Returns a sentence as the tagger gets it. */
  private List<Word> untagged(List<Word> words) {
    boolean given = mode == Mode.UPOS_FROM_XPOS;
    return words.stream().map(w -> Word.of(w.form(), null, given ? w.xpos() : null)).toList();
  }

  /** Returns a sentence with only the tags that the lemmatizer will get from the tagger. */
  private List<Word> taught(Sentence sentence) {
    return sentence.words().stream()
        .map(
            word ->
                new Word(
                    word.form(),
                    layers.upos() ? word.upos() : null,
                    layers.xpos() ? word.xpos() : null,
                    word.lemma(),
                    word.features()))
        .toList();
  }

  /**
   * Tags the training sentences with errors like those on new text, for a parser to learn from.
   * Each sentence sees the lexicon of the others, and loses at random the share of its features at
   * which the accuracy falls to that on the dev set. This costs far less than training a tagger for
   * each fold.
   *
   * @param model what {@link #train} returned
   */
  public List<List<Word>> tagAsUnseen(TaggerModel model) {
    NetworkTagger tagger = (NetworkTagger) model.tagger();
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
