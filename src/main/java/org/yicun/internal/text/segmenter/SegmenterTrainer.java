package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
  private static final int PASSES = 10;

  /** The sentences in one sample of the tokenizer, in a script without spaces. */
  private static final int TOKEN_CONTEXT = 2;

  private final TrainingOptions options;
  private final Progress progress;
  private final int passes;
  private final TemplateFile templates = new TemplateFile(SegmenterTrainer.class, "templates.txt");
  private final TrainingText text;

  /** Whether most words have no space between them, as in Chinese. */
  private final boolean unspaced;

  /** The classes of tokens. Learning the tags along with unspaced words helps to find the words. */
  private final List<String> classes;

  private SegmenterTrainer(List<Sentence> train, TrainingOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
    this.passes = options.passesOr(PASSES);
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
        trainer("tokens", tokenTask(), samples).train(templates.group("spaced"), List.of(), passes);
    return new Tokenizer(classes.size(), chunks, labeller);
  }

  private List<Sample> chunkSamples(Part part, DoubtfulChunks chunks) {
    List<Passage.Piece> pieces = part.passage().pieces();
    Graphemes graphemes = new Graphemes(part.passage().text(), Passage.cover(pieces));
    int[] states = states(pieces, graphemes);
    return chunks.inDoubt(graphemes, part.heldOut()).stream()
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
    Labeller labeller =
        trainer("tokens", tokenTask(), samples(text.gold(), p -> sentenceSamples(p, vectors)))
            .withSilver(samples(text.silver(), part -> sentenceSamples(part, null)))
            .withSilverNetwork(student)
            .train(
                templates.group("unspaced"),
                vectors == null && !student ? List.of() : templates.group("unspaced-network"),
                passes);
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

  /**
   * Silver text has few boundaries that are hard, so it gets no more passages than the treebank.
   */
  private SentenceSplitter trainSplitter() {
    OutsideVectors vectors = unspaced ? null : options.vectors();
    int step = 1 + text.silver().size() / text.gold().size();
    List<Part> silver =
        IntStream.iterate(0, i -> i < text.silver().size(), i -> i + step)
            .mapToObj(text.silver()::get)
            .toList();
    List<Sample> gold = samples(text.gold(), part -> passageSample(part, vectors));
    return new SentenceSplitter(
        trainer("sentences", SentenceSplitter.TASK, gold)
            .withSilver(samples(silver, part -> passageSample(part, null)))
            .train(
                templates.group(unspaced ? "unspaced-sentences" : "sentences"),
                unspaced ? List.of() : templates.group("sentences-network"),
                passes));
  }

  private static List<Sample> passageSample(Part part, @Nullable OutsideVectors vectors) {
    Passage passage = part.passage();
    ZoneTokens zone = new ZoneTokens(passage.text(), Passage.spans(passage.pieces()));
    return List.of(
        new Sample(
            TokenProperty.table(zone, CharacterFolding.NONE, part.heldOut(), vectors),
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
            .train(templates.group("words"), List.of(), passes));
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
