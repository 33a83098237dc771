package org.yicun.internal.text.segmenter;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
   * @param conventions those that it follows, which are none before format 3
   * @param grouper null if every piece is a token and a word
   */
  record Learned(
      Manifest manifest,
      CharacterFolding folding,
      Lexicon lexicon,
      Set<Convention> conventions,
      Tokenizer tokenizer,
      SentenceSplitter splitter,
      @Nullable WordGrouper grouper) {}

  private final Learned learned;
  private final boolean multiwordTokens;
  private final @Nullable OutsideVectors vectors;
  private final WordLists words;
  private final MultiwordRules rules;
  private final Tokenizer.Knowledge knowledge;

  SegmenterModel(Learned learned, boolean multiwordTokens, @Nullable OutsideVectors vectors) {
    this.learned = learned;
    this.multiwordTokens = multiwordTokens;
    this.vectors = vectors;
    this.words =
        learned.conventions().isEmpty()
            ? WordLists.beforeFormat3(language())
            : new WordLists(language(), learned.conventions());
    this.rules =
        new MultiwordRules(
            multiwordTokens && learned.grouper() != null ? words : words.following(Set.of()),
            learned.lexicon());
    this.knowledge =
        new Tokenizer.Knowledge(learned.folding(), learned.lexicon(), words, rules, vectors);
  }

  /** Reads a model. */
  public static SegmenterModel read(ModelInput in) {
    Manifest manifest = Manifest.read(in);
    int classes = in.readCount(MOST_CLASSES);
    in.require(classes > 0, "it has no states");
    Lexicon lexicon = Lexicon.read(in);
    Labeller tokens = Labeller.read(in, new SpanStates(classes).task(GraphemeProperty.values()));
    Labeller sentences = Labeller.read(in, SentenceSplitter.TASK);
    CharacterFolding folding = CharacterFolding.read(in);
    DoubtfulChunks chunks = readFlag(in) ? DoubtfulChunks.read(in) : null;
    WordGrouper grouper = readFlag(in) ? WordGrouper.read(in) : null;
    boolean multiwordTokens = readFlag(in);
    Set<Convention> conventions = EnumSet.noneOf(Convention.class);
    float margin = 0;
    if (in.version() > 2) {
      in.readStrings().forEach(name -> conventions.add(Convention.valueOf(name)));
      margin = in.readFloat();
      in.require(
          margin == 0 || (margin > 0 && sentences.encoderChecksum().isEmpty()),
          "its margin of doubt is out of range");
    }
    Learned learned =
        new Learned(
            manifest,
            folding,
            lexicon,
            conventions,
            new Tokenizer(classes, chunks, tokens),
            new SentenceSplitter(sentences, margin),
            grouper);
    return new SegmenterModel(learned, multiwordTokens, null);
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
    out.writeStrings(learned.conventions().stream().sorted().map(Convention::name).toList());
    out.writeFloat(learned.splitter().margin());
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
  public boolean readsNormalSpelling() {
    return !learned.conventions().isEmpty();
  }

  @Override
  public Optional<Hyphenation> hyphenation() {
    return readsNormalSpelling()
        ? Optional.of(new Hyphenation(words, this::isKnown, rules))
        : Optional.empty();
  }

  @Override
  public List<Span> tokens(String text, Span zone, List<Span> whole) {
    return Stretches.tokens(
        text, zone, whole, words, stretch -> cut(text, stretch, whole), this::isKnown);
  }

  private List<Span> cut(String text, Span stretch, List<Span> whole) {
    List<Span> pieces = learned.tokenizer().cut(text, stretch, whole, knowledge);
    return words.lacks(WordList.FREE)
        ? pieces
        : pieces.stream()
            .flatMap(
                piece ->
                    piece.within(whole).isEmpty() ? withoutFreeWord(text, piece) : Stream.of(piece))
            .toList();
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
            zone -> TokenProperty.table(zone, words, learned.folding(), learned.lexicon(), source));
  }

  @Override
  public List<CutToken> words(String text, List<Span> pieces) {
    WordGrouper grouper = learned.grouper();
    return grouper == null || !(multiwordTokens || grouper.proposals().hasSpacedWords())
        ? CutToken.plain(text, pieces)
        : grouper.group(text, pieces, multiwordTokens, learned.lexicon(), rules);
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
