package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.learn.network.Network;
import org.yicun.internal.learn.network.PositionScorer;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.tagset.Tagset;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.Spelling;

/**
 * A trained tagger. It gives words their UPOS, XPOS, morphological features and lemmas, as far as
 * its treebank had them, and never replaces a value that a word has.
 */
public final class TaggerModel implements Model {
  /** A longer sentence is tagged in pieces, which bounds the memory. */
  static final int LONGEST_PIECE = 1000;

  private final Manifest manifest;
  private final Tagger tagger;
  private final @Nullable LemmaModel lemmatizer;
  private final @Nullable UsualFeatures usualFeatures;

  TaggerModel(
      Manifest manifest,
      Tagger tagger,
      @Nullable LemmaModel lemmatizer,
      @Nullable UsualFeatures usualFeatures) {
    this.usualFeatures = usualFeatures;
    this.manifest = manifest;
    this.tagger = tagger;
    this.lemmatizer = lemmatizer;
  }

  /** Reads a model. */
  public static TaggerModel read(ModelInput in) {
    Manifest manifest = Manifest.read(in);
    if (in.version() == 1) {
      return new TaggerModel(manifest, CrfTagger.read(in), null, null);
    }
    Tagger tagger = in.readCount(1) == 0 ? CrfTagger.read(in) : NetworkTagger.read(in);
    return new TaggerModel(
        manifest,
        tagger,
        in.readCount(1) == 0 ? null : LemmaModel.read(in),
        UsualFeatures.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    manifest.write(out);
    out.writeCount(tagger instanceof CrfTagger ? 0 : 1);
    tagger.write(out);
    out.writeCount(lemmatizer == null ? 0 : 1);
    if (lemmatizer != null) {
      lemmatizer.write(out);
    }
    UsualFeatures.write(usualFeatures, out);
  }

  /** Tells whether the model adds UPOS to words that already have their XPOS. */
  public boolean needsXpos() {
    return tagger.needsXpos();
  }

  /** Tells whether the treebank had a form, in any letter case. Silver text does not count. */
  public boolean knows(String form) {
    int key = new Spelling(tagger.folding().foldWord(form)).key();
    return tagger.lexicon().classOf(key) != Lexicon.UNKNOWN;
  }

  /** Tells whether the model gives XPOS. */
  public boolean writesXpos() {
    return tagger.pairs().stream().anyMatch(pair -> !pair.xpos().isEmpty());
  }

  /** Tells whether the model gives lemmas. */
  public boolean writesLemmas() {
    return lemmatizer != null;
  }

  /** Tells whether the model gives morphological features. */
  public boolean writesFeatures() {
    return tagger instanceof NetworkTagger network && network.inventory().hasFeatures();
  }

  /** Fills in what the words of one sentence lack. */
  public List<Word> tag(List<Word> words) {
    return tagAll(List.of(words)).get(0);
  }

  /** Does the same for a batch, which is faster. A sentence's tags do not depend on its batch. */
  public List<List<Word>> tagAll(List<List<Word>> sentences) {
    List<List<Word>> pieces = sentences.stream().flatMap(s -> pieces(s).stream()).toList();
    return join(tagger.tag(pieces, this::addLemmas), sentences);
  }

  /**
   * Analyses words that someone else has tagged. The result has the model's own value in every
   * layer, and keeps to the given tags as far as the model knows them, from whichever field.
   */
  public List<List<Word>> analyse(List<List<Word>> sentences) {
    Tagset coarse = tagset(TagPair::upos);
    Tagset fine = tagset(TagPair::xpos);
    UnaryOperator<Word> read =
        word ->
            Word.of(
                word.form(),
                find(coarse, word.upos(), word.xpos()),
                needsXpos() ? word.xpos() : find(fine, word.xpos(), word.upos()));
    List<List<Word>> known = sentences.stream().map(s -> s.stream().map(read).toList()).toList();
    UsualFeatures usual = usualFeatures;
    Predicate<List<Word>> isSettled =
        words -> usual != null && words.stream().allMatch(word -> word.upos() != null);
    Iterator<List<Word>> others =
        tagAll(known.stream().filter(isSettled.negate()).toList()).iterator();
    return known.stream()
        .map(
            words ->
                usual == null || !isSettled.test(words)
                    ? others.next()
                    : addLemmas(
                        words.stream()
                            .map(w -> new Word(w.form(), w.upos(), null, null, usual.of(w)))
                            .toList(),
                        LemmaModel.ScriptScores.NONE))
        .toList();
  }

  private Tagset tagset(Function<TagPair, String> layer) {
    return new Tagset(
        tagger.pairs().stream().map(layer).filter(t -> !t.isEmpty()).distinct().toList());
  }

  private static @Nullable String find(
      Tagset tagset, @Nullable String field, @Nullable String other) {
    String found = tagset.find(field);
    return found != null || field != null ? found : tagset.find(other);
  }

  /** Returns the width of the network's states for a parser, and from now on keeps them for it. */
  public int offerStates() {
    network().cache().want();
    return network().network().width();
  }

  /**
   * Returns the states of each sentence's words, after a state of zeros for its root. Those of a
   * sentence that was just tagged are not computed again.
   */
  public List<float[]> states(List<List<Word>> sentences) {
    return network().states(sentences);
  }

  boolean hasNetwork() {
    return tagger instanceof NetworkTagger;
  }

  /** Returns the network, for training to go on from. */
  public Network<PositionScorer.Scores> weights() {
    return network().network();
  }

  @Nullable LemmaModel lemmas() {
    return lemmatizer;
  }

  @Nullable UsualFeatures usualFeatures() {
    return usualFeatures;
  }

  NetworkTagger network() {
    if (tagger instanceof NetworkTagger network) {
      return network;
    }
    throw new IllegalArgumentException("a parser is stacked on a tagger that has no network");
  }

  /** Cuts a list into pieces of 1 to {@link #LONGEST_PIECE} items. */
  static <T> List<List<T>> pieces(List<T> items) {
    List<List<T>> pieces = new ArrayList<>(1);
    for (int from = 0; from < items.size(); from += LONGEST_PIECE) {
      pieces.add(items.subList(from, Math.min(items.size(), from + LONGEST_PIECE)));
    }
    return pieces;
  }

  /** Joins pieces into sentences as long as the ones that they were cut from. */
  static List<List<Word>> join(List<List<Word>> pieces, List<List<Word>> originals) {
    Iterator<List<Word>> next = pieces.iterator();
    List<List<Word>> sentences = new ArrayList<>(originals.size());
    for (List<Word> original : originals) {
      List<Word> words = new ArrayList<>(original.size());
      while (words.size() < original.size()) {
        words.addAll(next.next());
      }
      sentences.add(words);
    }
    return sentences;
  }

  private List<Word> addLemmas(List<Word> words, LemmaModel.ScriptScores scripts) {
    if (lemmatizer == null) {
      return words;
    }
    List<Word> spelled = words.stream().map(word -> spelled(word, tagger.folding())).toList();
    List<Word> complete = new ArrayList<>(words.size());
    for (Word word : words) {
      String lemma =
          word.lemma() != null ? word.lemma() : lemmatizer.lemma(spelled, complete.size(), scripts);
      complete.add(new Word(word.form(), word.upos(), word.xpos(), lemma, word.features()));
    }
    return complete;
  }

  /** Returns a word with its form in the spelling that lemmas are made from. */
  static Word spelled(Word word, CharacterFolding folding) {
    String form = folding.spelling(word.form());
    return form.equals(word.form())
        ? word
        : new Word(form, word.upos(), word.xpos(), word.lemma(), word.features());
  }

  @Override
  public String encoderChecksum() {
    return tagger instanceof NetworkTagger network ? network.network().encoderChecksum() : "";
  }

  @Override
  public TaggerModel with(OutsideVectors vectors) {
    return tagger instanceof NetworkTagger network && !encoderChecksum().isEmpty()
        ? new TaggerModel(manifest, network.with(vectors), lemmatizer, usualFeatures)
        : this;
  }

  @Override
  public ModelKind kind() {
    return ModelKind.TAGGER;
  }

  @Override
  public Manifest manifest() {
    return manifest;
  }

  /** Returns the XPOS tags, and the UPOS tags of the words that get no XPOS. */
  @Override
  public List<String> labels() {
    return tagger.pairs().stream()
        .map(pair -> pair.xpos().isEmpty() ? pair.upos() : pair.xpos())
        .distinct()
        .sorted()
        .toList();
  }
}
