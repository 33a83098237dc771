package org.yicun.internal.parser.highorder;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.yicun.data.Word;
import org.yicun.internal.feature.Attribute;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.parser.DependencyStep;
import org.yicun.internal.parser.ParseInput;
import org.yicun.internal.parser.ParseRequest;
import org.yicun.internal.parser.ParsingStep;
import org.yicun.internal.parser.TextCalibrator;
import org.yicun.internal.parser.Vocabulary;
import org.yicun.internal.parser.highorder.LongSentences.Piece;
import org.yicun.internal.parser.highorder.SentenceChart.Scored;
import org.yicun.internal.parser.highorder.SentenceChart.Settings;
import org.yicun.internal.step.Search;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.tagger.TaggerModel;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ParsedTree;

/**
 * A trained high-order parser. A tree's score is equation 1, where S_single also holds the first
 * pass's log probabilities of the head and the label, times a weight.
 */
public final class HighOrderModel implements DependencyModel {
  /** The most words in one chart. A longer sentence is parsed in pieces. */
  static final int LONGEST_PIECE = 300;

  /** The same without pruning, where the scored parts grow with the cube of the length. */
  private static final int LONGEST_UNPRUNED_PIECE = 100;

  private final Vocabulary vocabulary;
  private final FirstPass firstPass;
  private final LinearModel linear;
  private final Tuning tuning;
  private final Search search;
  private final Settings settings;
  private final WordEncoder encoder;
  private final int[] baseLabels;

  HighOrderModel(
      Vocabulary vocabulary,
      FirstPass firstPass,
      LinearModel linear,
      Tuning tuning,
      Search search) {
    this.vocabulary = vocabulary;
    this.firstPass = firstPass;
    this.linear = linear;
    this.tuning = tuning;
    this.search = search;
    this.settings =
        new Settings(
            search, search.beam(), Pruning.at(tuning.threshold()), tuning.firstPassWeight());
    this.baseLabels = vocabulary.baseLabelNumbers();
    this.encoder = encoder(vocabulary, firstPass, linear.features());
  }

  static WordEncoder encoder(Vocabulary vocabulary, FirstPass firstPass, PartFeatures features) {
    Set<Attribute> used = features.attributes();
    used.addAll(firstPass.inputs().attributes());
    return new WordEncoder(vocabulary.wordClasses(), used);
  }

  /**
   * Reads a model, and asks for its pipeline's tagger if it was trained with that as one network.
   */
  public static HighOrderModel read(ModelInput in, Supplier<TaggerModel> ofPipeline) {
    Vocabulary vocabulary = Vocabulary.read(in);
    FirstPass firstPass = FirstPass.read(in, vocabulary.arcLabels().size(), ofPipeline);
    float firstPassWeight = in.readFloat();
    LinearModel linear = LinearModel.read(in, vocabulary.arcLabels().size());
    return new HighOrderModel(
        vocabulary, firstPass, linear, Tuning.read(in, firstPassWeight), Search.PARSING);
  }

  @Override
  public void write(ModelOutput out) {
    write(out, false);
  }

  /** Returns the file for a pipeline, which holds any {@link #tagger} itself. */
  public byte[] toBytesForPipeline() {
    return ModelFile.encode(kind().toString(), out -> write(out, true));
  }

  /** Returns the tagger with which it shares a network, if it does. */
  public Optional<TaggerModel> tagger() {
    return Optional.ofNullable(firstPass.tagger());
  }

  private void write(ModelOutput out, boolean isInPipeline) {
    vocabulary.write(out);
    firstPass.write(out, isInPipeline);
    out.writeFloat(tuning.firstPassWeight());
    linear.write(out);
    tuning.write(out);
  }

  /** Returns a parser that shares this one's weights and searches differently. */
  public HighOrderModel with(Search other) {
    return new HighOrderModel(vocabulary, firstPass, linear, tuning, other);
  }

  @Override
  public HighOrderModel with(OutsideVectors vectors) {
    return new HighOrderModel(vocabulary, firstPass.with(vectors), linear, tuning, search);
  }

  HighOrderModel with(Tuning other) {
    return new HighOrderModel(vocabulary, firstPass, linear, other, search);
  }

  /** Returns the parser with another weight for the first pass, which prunes even at 0. */
  public HighOrderModel withFirstPassWeight(float weight) {
    return with(tuning.withWeight(weight));
  }

  /** Returns the parser without its tuned threshold: it drops only hopeless heads. */
  public HighOrderModel withWidePruning() {
    return with(tuning.withThreshold(0));
  }

  /** Returns the parser that gives the first pass's best tree, without the linear model. */
  public HighOrderModel firstPassAlone() {
    return new HighOrderModel(
        vocabulary,
        firstPass,
        linear.withoutWeights(),
        tuning.withWeight(1),
        new Search(1, Search.LIMIT, 1, 1));
  }

  @Override
  public ParsingStep parsing(StepOptions options) {
    return new DependencyStep(with(options.search()), options);
  }

  @Override
  public List<List<ParsedTree>> search(List<ParseInput> batch, ParseRequest request) {
    Predicate<ParseInput> isSimple =
        input -> request.trees() == 1 && input.words().size() <= longestPiece();
    Iterator<ParsedTree> simple =
        afterFirstPass(
                batch.stream().filter(isSimple).toList(),
                (input, scored) -> {
                  ChartTree tree = bestTree(input, scored, request.confidence());
                  return tree.parsed(request.confidence() ? tuning.calibrator() : null);
                })
            .iterator();
    List<List<ParsedTree>> trees = new ArrayList<>(batch.size());
    for (ParseInput input : batch) {
      trees.add(isSimple.test(input) ? List.of(simple.next()) : searchPieces(input, request));
    }
    return trees;
  }

  private int longestPiece() {
    boolean prunesMuch = search.heads() > 0 && search.heads() * search.beam() <= 200;
    return prunesMuch ? LONGEST_PIECE : LONGEST_UNPRUNED_PIECE;
  }

  /** Runs the first pass on sentences that each fit one chart, and hands each to a function. */
  <R> List<R> afterFirstPass(List<ParseInput> batch, BiFunction<ParseInput, Scored, R> then) {
    List<FirstPass.Input> inputs = batch.stream().map(input -> encode(input.words())).toList();
    return firstPass.score(
        inputs,
        (i, first) ->
            then.apply(
                batch.get(i), new Scored(inputs.get(i).encoded(), batch.get(i).fixed(), first)));
  }

  private FirstPass.Input encode(List<Word> words) {
    return new FirstPass.Input(words, encoder.encode(words));
  }

  /** Returns the best tree of a sentence that fits one chart. */
  ChartTree bestTree(ParseInput input, Scored sentence, boolean withEvidence) {
    return chart(sentence, settings, withEvidence)
        .best()
        .under(tuning.rule(), input, vocabulary.arcLabels());
  }

  private SentenceChart chart(Scored sentence, Settings how, boolean withEvidence) {
    return new SentenceChart(vocabulary, linear, sentence, how, withEvidence ? baseLabels : null);
  }

  /** Finds any number of trees of a sentence of any length. */
  private List<ParsedTree> searchPieces(ParseInput input, ParseRequest request) {
    boolean confidence = request.confidence();
    List<Piece> pieces =
        LongSentences.parse(
            input.words(),
            input.fixed(),
            longestPiece(),
            (words, fixed) ->
                withChart(
                    words, fixed, settings, confidence, chart -> chart.detachedTrees(1).get(0)));
    Function<List<ChartTree>, ChartTree> join =
        parts ->
            LongSentences.join(input.words().size(), pieces, parts)
                .under(tuning.rule(), input, vocabulary.arcLabels());
    ChartTree best = join.apply(pieces.stream().map(Piece::best).toList());
    ParsedTree first = best.parsed(confidence ? tuning.calibrator() : null);
    RankedTrees.Charts charts =
        (words, fixed, wider) ->
            withChart(words, fixed, wider, confidence, chart -> chart.detachedTrees(wider.beam()));
    List<ParsedTree> trees = new ArrayList<>(List.of(first));
    for (ChartTree other :
        new RankedTrees(input, pieces, charts, join).after(best, request.trees() - 1, settings)) {
      trees.add(other.parsedAfter(best, first.confidence()));
    }
    return trees;
  }

  private <R> R withChart(
      List<Word> words,
      Arcs fixed,
      Settings how,
      boolean withEvidence,
      Function<SentenceChart, R> then) {
    FirstPass.Input input = encode(words);
    return firstPass
        .score(
            List.of(input),
            (i, first) ->
                then.apply(chart(new Scored(input.encoded(), fixed, first), how, withEvidence)))
        .get(0);
  }

  /** Returns the heads that pruning leaves each word, to measure what it costs. */
  public int[][] candidateHeads(List<Word> words) {
    return withChart(words, Arcs.none(words.size()), settings, false, SentenceChart::heads);
  }

  @Override
  public String encoderChecksum() {
    return firstPass.encoderChecksum();
  }

  @Override
  public TextCalibrator textCalibrator() {
    return tuning.ofText();
  }

  @Override
  public HighOrderModel with(TextCalibrator fitted) {
    return with(tuning.with(fitted));
  }

  @Override
  public boolean isCalibrated() {
    return tuning.calibrator().isFitted();
  }

  @Override
  public ModelKind kind() {
    return ModelKind.HIGH_ORDER;
  }

  @Override
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  FirstPass firstPass() {
    return firstPass;
  }

  LinearModel linear() {
    return linear;
  }

  Tuning tuning() {
    return tuning;
  }
}
