package org.yicun.internal.parser.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.learn.linear.NarrowWeights;
import org.yicun.internal.learn.linear.PackedWeights;
import org.yicun.internal.learn.linear.StoredWeights;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.parser.Calibrator;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.parser.HeldOut;
import org.yicun.internal.parser.ParseInput;
import org.yicun.internal.parser.ParseRequest;
import org.yicun.internal.parser.TextCalibrator;
import org.yicun.internal.parser.UniqueRelations;
import org.yicun.internal.parser.Vocabulary;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ParsedTree;

/**
 * A trained transition-based parser. The probability of a labelled transition is that of its move
 * times that of its label given the move, each from a maximum-entropy classifier. So the labels are
 * scored once for each word rather than once for each transition, and on fewer features.
 */
public final class TransitionModel implements DependencyModel {
  /** The most words that a model may look ahead. */
  public static final int MAX_LOOKAHEAD = 100;

  private final Vocabulary vocabulary;
  private final Cascade moves;
  private final Cascade labels;
  private final LabelRule rule;
  private final Calibrator calibrator;
  private final TextCalibrator textCalibrator;
  private final TransitionSystem system;
  private final int lookahead;
  private final WordEncoder encoder;

  /** How many labels a word's label sets tell apart. Format 1 counted labels modulo 64. */
  private final int labelSetBits;

  TransitionModel(
      Vocabulary vocabulary,
      Cascade moves,
      Cascade labels,
      int labelSetBits,
      UniqueRelations unique,
      Calibrator calibrator,
      TextCalibrator textCalibrator) {
    this.textCalibrator = textCalibrator;
    this.vocabulary = vocabulary;
    this.moves = moves;
    this.labels = labels;
    this.labelSetBits = labelSetBits;
    this.rule = new LabelRule(unique, vocabulary.arcLabels());
    this.calibrator = calibrator;
    this.system = moves.features().get(0).system();
    this.lookahead = moves.features().get(0).lookahead();
    this.encoder = new ClassifierFeatures(moves.features(), labels.features()).encoder(vocabulary);
  }

  /** Reads a model. */
  public static TransitionModel read(ModelInput in) {
    Vocabulary vocabulary = Vocabulary.read(in);
    TransitionSystem system =
        TransitionSystems.named(in.readString())
            .orElseThrow(() -> in.corrupt("its transition system is unknown"));
    int lookahead = in.readCount(MAX_LOOKAHEAD);
    int labelCount = vocabulary.arcLabels().size();
    Function<List<String>, TransitionFeatures> compiler =
        templates -> new TransitionFeatures(templates, system, lookahead);
    Supplier<StoredWeights> moveWeights = () -> NarrowWeights.read(in);
    Supplier<StoredWeights> labelWeights = () -> PackedWeights.read(in, labelCount);
    if (in.version() == 1) {
      TransitionFeatures forMoves = compiler.apply(in.readStrings());
      TransitionFeatures forLabels = compiler.apply(in.readStrings());
      return new TransitionModel(
          vocabulary,
          new Cascade(List.of(forMoves), List.of(moveWeights.get()), 0),
          new Cascade(List.of(forLabels), List.of(labelWeights.get()), 0),
          Math.min(Long.SIZE, labelCount),
          UniqueRelations.NONE,
          Calibrator.RAW,
          TextCalibrator.NONE);
    }
    return new TransitionModel(
        vocabulary,
        Cascade.read(in, compiler, moveWeights),
        Cascade.read(in, compiler, labelWeights),
        in.readCount(labelCount),
        UniqueRelations.read(in),
        Calibrator.read(in, TransitionEvidence.SIZE),
        TextCalibrator.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    vocabulary.write(out);
    out.writeString(system.name());
    out.writeCount(lookahead);
    moves.write(out);
    labels.write(out);
    out.writeCount(labelSetBits);
    rule.unique().write(out);
    calibrator.write(out);
    textCalibrator.write(out);
  }

  @Override
  public List<List<ParsedTree>> search(List<ParseInput> batch, ParseRequest request) {
    Decisions decisions = decisions();
    List<List<ParsedTree>> parsed = new ArrayList<>(batch.size());
    for (ParseInput input : batch) {
      int size = input.words().size();
      TransitionEvidence evidence = request.confidence() ? new TransitionEvidence(size) : null;
      Arcs tree = parse(input, decisions, evidence);
      float[] confidence = null;
      if (evidence != null) {
        confidence = new float[size + 1];
        for (int word = 1; word <= size; word++) {
          confidence[word] = calibrator.probability(evidence.of(word, tree.head(word)));
        }
      }
      parsed.add(List.of(new ParsedTree(tree, confidence)));
    }
    return parsed;
  }

  private Arcs parse(ParseInput input, Decisions decisions, @Nullable TransitionEvidence evidence) {
    boolean free = input.given().count() == 0;
    FixedArcs fixed = free ? FixedArcs.NONE : new FixedArcs(input.fixed(), vocabulary.arcLabels());
    Configuration configuration =
        new Configuration(encoder.encode(input.words()), fixed, labelSetBits);
    GreedyParse parse =
        new GreedyParse(this, decisions, configuration, StepListener.NONE, evidence);
    if (!free) {
      parse.reserve(input.given());
    }
    return parse.finish();
  }

  /** Starts a parse that is given its words one at a time. */
  public GreedyParse start(StepListener listener) {
    Configuration empty = new Configuration(new EncodedWords(0), FixedArcs.NONE, labelSetBits);
    return new GreedyParse(this, decisions(), empty, listener, null);
  }

  private Decisions decisions() {
    return new Decisions(system, moves, labels, vocabulary.arcLabels().size());
  }

  /** Returns the same parser with its confidences fitted to held-out sentences. */
  TransitionModel calibrated(List<HeldOut.Sample> samples) {
    Decisions decisions = decisions();
    Calibrator.Examples examples = new Calibrator.Examples();
    for (HeldOut.Sample sample : samples) {
      TransitionEvidence evidence = new TransitionEvidence(sample.words().size());
      Arcs tree = parse(new ParseInput(sample.words()), decisions, evidence);
      for (int word = 1; word <= tree.size(); word++) {
        examples.add(evidence.of(word, tree.head(word)), sample.isRight(tree, word));
      }
    }
    return new TransitionModel(
        vocabulary, moves, labels, labelSetBits, rule.unique(), examples.fit(), textCalibrator);
  }

  @Override
  public TextCalibrator textCalibrator() {
    return textCalibrator;
  }

  @Override
  public TransitionModel with(TextCalibrator fitted) {
    return new TransitionModel(
        vocabulary, moves, labels, labelSetBits, rule.unique(), calibrator, fitted);
  }

  @Override
  public boolean isCalibrated() {
    return calibrator.isFitted();
  }

  /** Returns the transition system. */
  public TransitionSystem system() {
    return system;
  }

  /** Returns how many words past the pair in focus the features may read. */
  public int lookahead() {
    return lookahead;
  }

  @Override
  public ModelKind kind() {
    return ModelKind.ARC_EAGER;
  }

  @Override
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Returns the name of a label's number, and the root's label for -1. */
  String labelName(int label) {
    return label < 0 ? vocabulary.rootLabel() : vocabulary.arcLabels().get(label);
  }

  LabelRule rule() {
    return rule;
  }

  WordEncoder encoder() {
    return encoder;
  }
}
