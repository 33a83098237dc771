package org.yicun.internal.text.segmenter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.text.labeller.Labeller;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.Spelling;

/**
 * A trained segmenter. One labeller cuts graphemes into pieces, another cuts pieces into sentences,
 * and a third makes multiword tokens if the treebank has any.
 */
public final class SegmenterModel implements Model, TextSplitter {
  static final int MOST_CLASSES = 32;

  /**
   * What training has learned.
   *
   * @param grouper null if every piece is a token and a word
   */
  record Learned(
      Manifest manifest,
      CharacterFolding folding,
      Lexicon lexicon,
      Tokenizer tokenizer,
      SentenceSplitter splitter,
      @Nullable WordGrouper grouper) {}

  private final Learned learned;
  private final boolean multiwordTokens;
  private final @Nullable OutsideVectors vectors;
  private final WordLists words;

  SegmenterModel(Learned learned, boolean multiwordTokens, @Nullable OutsideVectors vectors) {
    this.learned = learned;
    this.multiwordTokens = multiwordTokens;
    this.vectors = vectors;
    this.words = new WordLists(learned.manifest().language());
  }

  /** Reads a model. */
  public static SegmenterModel read(ModelInput in) {
    Manifest manifest = Manifest.read(in);
    int classes = in.readCount(MOST_CLASSES);
    in.require(classes > 0, "it has no states");
    Lexicon lexicon = Lexicon.read(in);
    Labeller tokens = Labeller.read(in, new SpanStates(classes).task(GraphemeProperty.values()));
    SentenceSplitter splitter = new SentenceSplitter(Labeller.read(in, SentenceSplitter.TASK));
    CharacterFolding folding = CharacterFolding.read(in);
    DoubtfulChunks chunks = readFlag(in) ? DoubtfulChunks.read(in) : null;
    WordGrouper grouper = readFlag(in) ? WordGrouper.read(in) : null;
    Tokenizer tokenizer = new Tokenizer(classes, chunks, tokens);
    return new SegmenterModel(
        new Learned(manifest, folding, lexicon, tokenizer, splitter, grouper), readFlag(in), null);
  }

  /** Format 1 ends before the flags. */
  private static boolean readFlag(ModelInput in) {
    return in.version() > 1 && in.readCount(1) == 1;
  }

  @Override
  public void write(ModelOutput out) {
    learned.manifest().write(out);
    out.writeCount(learned.tokenizer().classes());
    learned.lexicon().write(out);
    learned.tokenizer().labeller().write(out);
    learned.splitter().labeller().write(out);
    learned.folding().write(out);
    DoubtfulChunks chunks = learned.tokenizer().chunks();
    out.writeCount(chunks == null ? 0 : 1);
    if (chunks != null) {
      chunks.write(out);
    }
    WordGrouper grouper = learned.grouper();
    out.writeCount(grouper == null ? 0 : 1);
    if (grouper != null) {
      grouper.write(out);
    }
    out.writeCount(multiwordTokens ? 1 : 0);
  }

  @Override
  public String language() {
    return manifest().language();
  }

  @Override
  public Optional<TextSplitter> makingMultiwordTokens() {
    boolean knows = learned.grouper() != null && learned.grouper().proposals().hasMultiwordTokens();
    return knows ? Optional.of(withMultiwordTokens(true)) : Optional.empty();
  }

  /**
   * Returns the same model, making multiword tokens or not. Without them, words that spell their
   * token are tokens of their own, and any other multiword token stays one word.
   */
  public SegmenterModel withMultiwordTokens(boolean wanted) {
    return wanted == multiwordTokens ? this : new SegmenterModel(learned, wanted, vectors);
  }

  @Override
  public List<Span> tokens(String text, Span zone) {
    return Stretches.tokens(text, zone, words, stretch -> cut(text, stretch), this::isKnown);
  }

  private List<Span> cut(String text, Span stretch) {
    List<Span> pieces =
        learned
            .tokenizer()
            .cut(text, stretch, learned.folding(), words, learned.lexicon(), vectors);
    return words.lacks(WordList.FREE)
        ? pieces
        : pieces.stream().flatMap(piece -> withoutFreeWord(text, piece)).toList();
  }

  /** A model that has read few orders and little dialogue glues "please" and "I" to the verb. */
  private Stream<Span> withoutFreeWord(String text, Span piece) {
    int end = Graphemes.endOf(text, piece.begin(), piece.end());
    if (end == piece.end()
        || !words.has(WordList.FREE, text.substring(piece.begin(), end))
        || words.hasStartOf(WordList.NOT_FREE, piece.form(text))
        || isKnown(piece.form(text))) {
      return Stream.of(piece);
    }
    int rest = Characters.skipGap(text, end, piece.end());
    return Stream.of(new Span(piece.begin(), end), new Span(rest, piece.end()));
  }

  private boolean isKnown(String form) {
    int key = new Spelling(learned.folding().fold(form)).key();
    return learned.lexicon().classOf(key) != Lexicon.UNKNOWN;
  }

  @Override
  public List<List<Span>> sentences(List<ZoneTokens> zones) {
    OutsideVectors source =
        learned.splitter().labeller().encoderChecksum().isEmpty() ? null : vectors;
    return learned
        .splitter()
        .split(
            zones,
            words,
            zone -> TokenProperty.table(zone, learned.folding(), learned.lexicon(), source));
  }

  @Override
  public List<CutToken> words(String text, List<Span> pieces) {
    WordGrouper grouper = learned.grouper();
    return grouper == null || !(multiwordTokens || grouper.proposals().hasSpacedWords())
        ? CutToken.plain(text, pieces)
        : grouper.group(text, pieces, multiwordTokens, learned.lexicon());
  }

  @Override
  public String encoderChecksum() {
    String ofTokenizer = learned.tokenizer().labeller().encoderChecksum();
    return ofTokenizer.isEmpty() ? learned.splitter().labeller().encoderChecksum() : ofTokenizer;
  }

  @Override
  public SegmenterModel with(OutsideVectors source) {
    return encoderChecksum().isEmpty()
        ? this
        : new SegmenterModel(learned, multiwordTokens, source);
  }

  @Override
  public ModelKind kind() {
    return ModelKind.SEGMENTER;
  }

  @Override
  public Manifest manifest() {
    return learned.manifest();
  }

  @Override
  public List<String> labels() {
    return List.of();
  }
}
