package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.feature.TemplateFile;
import org.yicun.internal.learn.Parallel;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.text.labeller.Labeller;
import org.yicun.internal.text.labeller.LabellerTrainer;
import org.yicun.internal.text.labeller.LabellerTrainer.Sample;
import org.yicun.internal.text.labeller.Task;
import org.yicun.internal.text.segmenter.TrainingText.Part;

/** Trains the segmenter on the words, the spacing and the paragraphs of a treebank. */
public final class SegmenterTrainer {
  private static final int PASSES = 8;
  private static final int UNSPACED_PASSES = 10;

  /** The most weights of each CRF, and the most embeddings of each network. */
  private static final int TOKEN_WEIGHTS = 25_000;

  private static final int UNSPACED_TOKEN_WEIGHTS = 600_000;
  private static final int SENTENCE_WEIGHTS = 25_000;
  private static final int WORD_WEIGHTS = 15_000;
  private static final int CHARACTER_EMBEDDINGS = 22_000;
  private static final int TOKEN_EMBEDDINGS = 8000;

  /** The sentence splitter's CRF and its network learn from at most so many words of silver. */
  private static final int SILVER_FOR_CRF = 300_000;

  private static final int SILVER_FOR_NETWORK = 2_000_000;

  /** See {@link SentenceSplitter#margin}. */
  private static final float MARGIN = 5;

  /** The sentences in one sample of the tokenizer, in a script without spaces. */
  private static final int TOKEN_CONTEXT = 2;

  private final TrainingOptions options;
  private final Progress progress;
  private final int passes;
  private final TemplateFile templates = new TemplateFile(SegmenterTrainer.class, "templates.txt");
  private final TrainingText text;
  private final Set<Convention> conventions;
  private final WordLists words;

  /** Whether most words have no space between them, as in Chinese. */
  private final boolean unspaced;

  /** The classes of tokens. Learning the tags along with unspaced words helps to find the words. */
  private final List<String> classes;

  private SegmenterTrainer(List<Sentence> train, TrainingOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
    this.text = TrainingText.of(train, options.silver());
    List<Passage> passages = text.goldPassages();
    List<String> tags =
        passages.stream().flatMap(p -> p.pieces().stream()).map(Passage.Piece::tag).toList();
    if (tags.isEmpty()) {
      throw train.get(0).error("the treebank has no word with a visible character");
    }
    List<String> distinct = tags.stream().distinct().sorted().toList();
    this.unspaced = 2 * passages.stream().mapToLong(Passage::touching).sum() > tags.size();
    this.classes =
        unspaced && distinct.size() <= SegmenterModel.MOST_CLASSES ? distinct : List.of("");
    this.passes = options.passesOr(unspaced ? UNSPACED_PASSES : PASSES);
    WordLists lists = new WordLists(options.language(), Set.of());
    this.conventions = ConventionCheck.learn(text, lists);
    this.words = lists.following(conventions);
  }

  /** Rebuilds a treebank's text, with a blank line between its paragraphs. */
  public static String runningText(List<Sentence> treebank) {
    return String.join("\n\n", Passage.of(treebank).stream().map(Passage::text).toList());
  }

  /** Trains a model on at least one sentence; the dev set, which may be empty, is only scored. */
  public static SegmenterModel train(
      List<Sentence> train, List<Sentence> dev, TrainingOptions options, Progress progress) {
    if (Spacing.of(train) == Spacing.GUESSED) {
      progress.note(
          "the treebank records its spacing neither by SpaceAfter=No nor by # text, so the"
              + " segmenter learns from spacing that is guessed from the punctuation");
    }
    SegmenterTrainer trainer = new SegmenterTrainer(train, options, progress);
    SegmenterModel.Learned learned =
        new SegmenterModel.Learned(
            options.manifest(train, Map.of("passes", trainer.passes)),
            trainer.text.folding(),
            trainer.text.lexicon(),
            trainer.conventions,
            trainer.unspaced ? trainer.trainOnSentences() : trainer.trainOnChunks(),
            trainer.trainSplitter(),
            trainer.trainGrouper());
    SegmenterModel model = new SegmenterModel(learned, true, options.vectors());
    if (!dev.isEmpty()) {
      progress.note(SegmenterScores.of(model, dev));
    }
    return model;
  }

  /** Silver text that was cut at its spaces has nothing to teach this tokenizer but its words. */
  private Tokenizer trainOnChunks() {
    DoubtfulChunks chunks = DoubtfulChunks.learn(text.goldPassages());
    List<Sample> samples = samples(text.gold(), part -> chunkSamples(part, chunks));
    Labeller labeller =
        trainer("tokens", tokenTask(), samples)
            .train(templates.group("spaced"), TOKEN_WEIGHTS, passes);
    return new Tokenizer(classes.size(), chunks, labeller);
  }

  private List<Sample> chunkSamples(Part part, DoubtfulChunks chunks) {
    List<Passage.Piece> pieces = part.passage().pieces();
    Graphemes graphemes = new Graphemes(part.passage().text(), Passage.cover(pieces));
    int[] states = states(pieces, graphemes);
    return chunks.inDoubt(graphemes, part.heldOut(), new Boundaries()).stream()
        .map(
            chunk ->
                new Sample(
                    Tokenizer.table(graphemes, chunk, true, part.heldOut(), null),
                    Arrays.copyOfRange(states, chunk.begin(), chunk.end())))
        .toList();
  }

  private Tokenizer trainOnSentences() {
    OutsideVectors vectors = options.vectors();
    // Silver text is enough for a network to learn characters without an encoder.
    boolean student = vectors == null && !text.silver().isEmpty();
    List<Sample> silver = samples(text.silver(), part -> sentenceSamples(part, null));
    LabellerTrainer trainer =
        trainer("tokens", tokenTask(), samples(text.gold(), p -> sentenceSamples(p, vectors)))
            .withSilver(silver);
    if (student || vectors != null) {
      trainer.withNetwork(
          templates.group("unspaced-network"),
          LabellerTrainer.WIDE,
          student ? CHARACTER_EMBEDDINGS : Integer.MAX_VALUE,
          student ? silver : List.of());
    }
    Labeller labeller = trainer.train(templates.group("unspaced"), UNSPACED_TOKEN_WEIGHTS, passes);
    return new Tokenizer(classes.size(), null, labeller);
  }

  private List<Sample> sentenceSamples(Part part, @Nullable OutsideVectors vectors) {
    List<Sample> samples = new ArrayList<>();
    for (int first = 0; first < part.passage().sentences().size(); first += TOKEN_CONTEXT) {
      List<Passage.Piece> pieces = part.passage().pieces(first, first + TOKEN_CONTEXT);
      Graphemes graphemes = new Graphemes(part.passage().text(), Passage.cover(pieces));
      Span all = new Span(0, graphemes.size());
      samples.add(
          new Sample(
              Tokenizer.table(graphemes, all, false, part.heldOut(), vectors),
              states(pieces, graphemes)));
    }
    return samples;
  }

  private Task tokenTask() {
    return new SpanStates(classes.size()).task(GraphemeProperty.values());
  }

  /** A grapheme belongs to the piece in which it begins. */
  private int[] states(List<Passage.Piece> pieces, Graphemes graphemes) {
    IntStream.Builder states = IntStream.builder();
    int next = 0;
    for (Passage.Piece piece : pieces) {
      int end = graphemes.indexAt(piece.span().end());
      SpanStates.of(end - next, Math.max(0, classes.indexOf(piece.tag()))).forEach(states);
      next = end;
    }
    return states.build().toArray();
  }

  /** Silver teaches the network too, unless an encoder does. A sentence of one word does not. */
  private SentenceSplitter trainSplitter() {
    OutsideVectors vectors = unspaced ? null : options.vectors();
    List<Part> silver =
        evenly(
            text.silver().stream().filter(part -> part.passage().pieces().size() > 1).toList(),
            unspaced ? size(text.gold()) : SILVER_FOR_NETWORK);
    List<Sample> gold = samples(text.gold(), part -> passageSample(part, vectors));
    LabellerTrainer trainer =
        trainer("sentences", SentenceSplitter.TASK, gold)
            .withSilver(samples(evenly(silver, SILVER_FOR_CRF), part -> passageSample(part, null)));
    if (!unspaced) {
      trainer.withNetwork(
          templates.group("sentences-network"),
          vectors == null ? LabellerTrainer.NARROW : LabellerTrainer.WIDE,
          TOKEN_EMBEDDINGS,
          vectors == null ? samples(silver, part -> passageSample(part, null)) : List.of());
    }
    return new SentenceSplitter(
        trainer.train(
            templates.group(unspaced ? "unspaced-sentences" : "sentences"),
            SENTENCE_WEIGHTS,
            passes),
        unspaced || vectors != null ? 0 : MARGIN);
  }

  private static long size(List<Part> parts) {
    return parts.stream()
        .flatMap(part -> part.passage().sentences().stream())
        .mapToLong(List::size)
        .sum();
  }

  /** Returns passages from all over a text, with about so many pieces in all. */
  private static List<Part> evenly(List<Part> parts, long pieces) {
    double share = Math.min(1, (double) pieces / Math.max(1, size(parts)));
    return IntStream.range(0, parts.size())
        .filter(i -> (int) ((i + 1) * share) > (int) (i * share))
        .mapToObj(parts::get)
        .toList();
  }

  private List<Sample> passageSample(Part part, @Nullable OutsideVectors vectors) {
    Passage passage = part.passage();
    ZoneTokens zone = new ZoneTokens(passage.text(), Passage.spans(passage.pieces()));
    return List.of(
        new Sample(
            TokenProperty.table(zone, words, CharacterFolding.NONE, part.heldOut(), vectors),
            passage.sentences().stream().flatMapToInt(s -> SpanStates.of(s.size(), 0)).toArray()));
  }

  private @Nullable WordGrouper trainGrouper() {
    WordProposals proposals = WordProposals.learn(text.goldPassages());
    if (!proposals.hasMultiwordTokens() && !proposals.hasSpacedWords()) {
      return null;
    }
    return new WordGrouper(
        proposals,
        trainer("words", WordGrouper.TASK, WordGrouper.samples(proposals, text))
            .train(templates.group("words"), WORD_WEIGHTS, passes));
  }

  private LabellerTrainer trainer(String name, Task task, List<Sample> samples) {
    return new LabellerTrainer(name, task, samples, options, progress);
  }

  /** Makes the samples on all threads, since an encoder is slow. */
  private List<Sample> samples(List<Part> parts, Function<Part, List<Sample>> maker) {
    List<List<Sample>> made = new ArrayList<>(Collections.nCopies(parts.size(), List.of()));
    try (Parallel parallel = new Parallel(options.threads())) {
      parallel.run(parts.size(), i -> made.set(i, maker.apply(parts.get(i))));
    }
    return made.stream().flatMap(List::stream).toList();
  }
}
